//! The page that an outside reviewer's link opens.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::events;
use super::filter::describe;
use crate::reports::reviewers::{self, Review};
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::state::State;
use crate::web::http::{headers, response};
use crate::web::view::{Chrome, Pager, browser, words};

#[derive(Template)]
#[template(path = "audit/review.html")]
struct ReviewPage {
    page: Chrome,
    review: Review,
    pager: Pager,
}

pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    let query = Form::from_query(&request);
    let paging = query.paging("after", events::EVENTS_PER_PAGE)?;
    let review = reviewers::review(
        &State::of(&request).services,
        query.get("token"),
        &headers::origin(&request),
        paging,
    )
    .await?;
    let pager = Pager::new(
        &Form::of([("token", query.get("token")), ("after", query.get("after"))]),
        "after",
        review.events.next,
    );
    response::page(&ReviewPage {
        page: Chrome { zone: review.inviter.zone(), ..Chrome::anonymous(&request) },
        review,
        pager,
    })
}

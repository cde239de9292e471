//! The page that an outside reviewer's link opens.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::events;
use super::filter::describe;
use crate::reports::reviewers::{self, Review};
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::state::AppState;
use crate::web::http::{headers, response};
use crate::web::view::{Layout, Pager, user_agent, wording};

#[derive(Template)]
#[template(path = "audit/review.html")]
struct ReviewPage {
    layout: Layout,
    review: Review,
    pager: Pager,
}

pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    let query = Form::from_query(&request);
    let paging = query.paging("after", events::EVENTS_PER_PAGE)?;
    let review = reviewers::review(
        &AppState::of(&request).services,
        query.get("token"),
        &headers::client_info(&request),
        paging,
    )
    .await?;
    let pager = Pager::new(
        &Form::of([("token", query.get("token")), ("after", query.get("after"))]),
        "after",
        review.events.next,
    );
    response::page(&ReviewPage {
        layout: Layout { zone: review.inviter.zone(), ..Layout::anonymous(&request) },
        review,
        pager,
    })
}

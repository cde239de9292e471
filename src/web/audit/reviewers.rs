//! Inviting an outside reviewer to a view, and that reviewer's page.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::{Section, events};
use crate::audit::Filter;
use crate::links::Link;
use crate::reports::reviewers::{self, Review};
use crate::types::error::Result;
use crate::web::http::form::{Form, once};
use crate::web::http::signed_in::SignedIn;
use crate::web::http::state::State;
use crate::web::http::{headers, response};
use crate::web::view::{Chrome, Pager, browser, words};

#[derive(Template)]
#[template(path = "activity/reviewers.html")]
struct ReviewersPage<'a> {
    page: Chrome,
    section: Section,
    form: &'a Form,
    view: Filter,
    live: Vec<(Link, Filter)>,
    new_link: Option<String>,
}

#[derive(Template)]
#[template(path = "activity/review.html")]
struct ReviewPage {
    page: Chrome,
    review: Review,
    pager: Pager,
}

fn describe(filter: &Filter, page: &Chrome) -> String {
    let narrowing = Filter { from: None, to: None, ..filter.clone() }.in_words().join(", ");
    let mut words = match narrowing.as_str() {
        "" => "all events of all accounts".to_owned(),
        _ => format!("the events with {narrowing}"),
    };
    for (label, time) in [("from", filter.from), ("up to", filter.to)] {
        words.extend(time.map(|time| format!(" {label} {}", page.time(&time))));
    }
    words
}

/// The view is in the query string, of this page and of its form's address.
fn view_of(user: &SignedIn) -> Result<Filter> {
    events::filter(user, &Form::from_query(&user.request))
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    page(&user, &Form::default(), None).await
}

pub async fn invite(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let invited = async {
        let link =
            reviewers::invite(&user.services, user.caller(), form.get("reviewer"), view_of(&user)?)
                .await?;
        page(&user, &Form::default(), Some(link)).await
    };
    match once::answer(&user, &form, invited).await {
        Err(error) => page(&user, &form.refused(error)?, None).await,
        answer => answer,
    }
}

pub async fn revoke(user: SignedIn) -> Result<HttpResponse> {
    reviewers::revoke(&user.services, user.caller(), user.id("link")?).await?;
    user.done("/admin/audit/reviewers", "The reviewer's link is revoked.")
}

async fn page(user: &SignedIn, form: &Form, new_link: Option<String>) -> Result<HttpResponse> {
    let live = reviewers::own(&user.services, &user.caller).await?;
    form.respond(&ReviewersPage {
        page: Chrome::with_session(&user.request),
        section: Section::of(user),
        form,
        view: view_of(user)?,
        live,
        new_link,
    })
}

pub async fn review(request: HttpRequest) -> Result<HttpResponse> {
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

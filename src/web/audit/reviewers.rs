//! The page for giving an outside reviewer a link to one view of the audit.

use actix_web::HttpResponse;
use askama::Template;

use super::filter::{describe, filter};
use super::section::Section;
use crate::audit::Filter;
use crate::links::Link;
use crate::reports::reviewers;
use crate::types::error::Result;
use crate::web::http::form::{Form, once};
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{Layout, wording};

#[derive(Template)]
#[template(path = "audit/reviewers.html")]
struct ReviewersPage<'a> {
    layout: Layout,
    section: Section,
    form: &'a Form,
    view: Filter,
    live: Vec<(Link, Filter)>,
    new_link: Option<String>,
}

/// The view is in the query string, of this page and of its form's address.
fn view_of(user: &SignedIn) -> Result<Filter> {
    filter(user, &Form::from_query(&user.request))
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
    reviewers::revoke(&user.services, user.caller(), user.path_id()?).await?;
    user.done("/admin/audit/reviewers", "The reviewer's link is revoked.")
}

async fn page(user: &SignedIn, form: &Form, new_link: Option<String>) -> Result<HttpResponse> {
    let live = reviewers::own(&user.services, &user.caller).await?;
    form.respond(&ReviewersPage {
        layout: Layout::with_session(&user.request),
        section: Section::all(user),
        form,
        view: view_of(user)?,
        live,
        new_link,
    })
}

use actix_web::HttpResponse;
use askama::Template;

use crate::app_links::{self, AppLink, AppLinkFilter};
use crate::links::lifecycle::Status;
use crate::platform::db::Paging;
use crate::types::error::{Error, Result};
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;
use crate::web::http::{response, route};
use crate::web::view::{self, ConfirmPage, Layout, Pager, wording};

#[derive(Template)]
#[template(path = "account/app_links.html")]
struct AppLinksPage<'a> {
    layout: Layout,
    form: &'a Form,
    rows: Vec<AppLink>,
    pager: Pager,
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    let query = Form::from_query(&user.request);
    let given = |name| Some(query.get(name).trim().to_owned()).filter(|value| !value.is_empty());
    let selection = AppLinkFilter {
        id: None,
        link_type: given("type"),
        user_id: given("user_id"),
        organization_id: given("organization_id"),
    };
    let found =
        app_links::list(&user.services, &user.caller, selection, query.paging("after", 50)?).await;
    let (rows, pager, form) = view::listing(query, found)?;
    form.respond(&AppLinksPage {
        layout: Layout::with_session(&user.request),
        form: &form,
        rows,
        pager,
    })
}

pub async fn ask_revoke(user: SignedIn) -> Result<HttpResponse> {
    let found = own(&user).await?;
    response::page(&ConfirmPage {
        layout: Layout::with_session(&user.request),
        question: "Revoke this app link?",
        subject: format!("{} to {}", found.metadata.link_type, found.payload.target_url),
        consequence: "It stops working at once. This cannot be undone.",
        button: "Revoke link",
        back: "/app-links".into(),
    })
}

pub async fn revoke(user: SignedIn) -> Result<HttpResponse> {
    let selection =
        AppLinkFilter { id: Some(own(&user).await?.link.id), ..AppLinkFilter::default() };
    app_links::revoke(&user.services, user.caller(), selection).await?;
    user.done("/app-links", "The link is revoked.")
}

async fn own(user: &SignedIn) -> Result<AppLink> {
    let selection = AppLinkFilter {
        id: Some(route::param(&user.request, "app_link").parse()?),
        ..AppLinkFilter::default()
    };
    app_links::list(&user.services, &user.caller, selection, Paging { cursor: None, limit: 1 })
        .await?
        .items
        .pop()
        .ok_or(Error::NotFound)
}

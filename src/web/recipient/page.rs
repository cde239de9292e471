//! The link's own page.

use std::ops::ControlFlow;
use std::sync::Arc;

use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::access::{LinkAccess, redirect};
use super::{cookies, link_route};
use crate::shares::opening::{AllowedRequest, ResolvedLink, Resource};
use crate::shares::{OpenedLink, VisibleContent};
use crate::types::error::{Error, Result};
use crate::types::share_kind::ShareKind;
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::http::response::see_other;
use crate::web::http::route;
use crate::web::http::state::AppState;
use crate::web::view::{Layout, Pager};

const FILES_PER_PAGE: usize = 50;

#[derive(Template)]
#[template(path = "recipient/content.html")]
struct ContentPage<'a> {
    layout: Layout,
    resolved: Arc<ResolvedLink>,
    /// The link's path from the host's root.
    here: String,
    content: VisibleContent,
    /// When this visit ends, if the link may not open again after it.
    last_chance: Option<Timestamp>,
    max_file_size: i64,
    pager: Pager,
    has_cookies: bool,
    form: &'a Form,
}

pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    let (services, query) = (&AppState::of(&request).services, Form::default());
    let is_probe = request.method() == Method::HEAD;
    LinkAccess::new(&request, Resource::Page)
        .enter(
            &query,
            async |allowed| check_storage(&request, allowed).await,
            async |mut opened_link, ()| {
                opened_link.record_view(services, is_probe).await?;
                if !is_probe {
                    opened_link.renew_if_run_out(services).await?;
                }
                match opened_link.resolved.share.target(&services.keys)? {
                    Some(target) => redirect(StatusCode::FOUND, &target),
                    None => Box::pin(content(&request, &opened_link, &query)).await,
                }
            },
        )
        .await
}

pub async fn open(request: HttpRequest, form: Result<Form>) -> Result<HttpResponse> {
    let (services, access) =
        (&AppState::of(&request).services, LinkAccess::new(&request, Resource::Page));
    let form = match form {
        Ok(form) => form,
        Err(error) => return access.refuse(Err(error)).await,
    };
    access
        .enter(
            &form,
            async |allowed| check_storage(&request, allowed).await,
            async |opened_link, ()| {
                opened_link.record_view(services, false).await?;
                // Never a 307, which would send the password on to the target.
                Ok(match opened_link.resolved.share.target(&services.keys)? {
                    Some(target) => redirect(StatusCode::SEE_OTHER, &target)?,
                    // The next request would have no visit, so this answer has to show the note.
                    None if cookies::are_blocked(&request, &form) => {
                        Box::pin(content(&request, &opened_link, &form)).await?
                    }
                    None => see_other(&request, &link_route(&request)),
                })
            },
        )
        .await
}

async fn check_storage(
    request: &HttpRequest,
    allowed: &AllowedRequest,
) -> Result<ControlFlow<HttpResponse>> {
    let services = &AppState::of(request).services;
    match allowed.check_storage(services, None).await {
        Ok(()) => Ok(ControlFlow::Continue(())),
        Err(error) => allowed.record_failure(services, error).await,
    }
}

/// Any other route or method under a token: a dead link answers alike there too.
pub async fn elsewhere(request: HttpRequest) -> Result<HttpResponse> {
    match LinkAccess::new(&request, Resource::Unknown).refuse(Err(Error::NotFound)).await {
        Err(Error::NotFound) => route::refuse_unrouted(&request),
        other => other,
    }
}

pub(super) async fn content(
    request: &HttpRequest,
    opened_link: &OpenedLink,
    form: &Form,
) -> Result<HttpResponse> {
    let (services, resolved, query) =
        (&AppState::of(request).services, &opened_link.resolved, Form::from_query(request));
    let content =
        opened_link.visible_content(services, query.paging("after", FILES_PER_PAGE)?).await?;
    let layout = Layout::for_recipient(request, resolved.owner.zone());
    let here = format!("{}{}", layout.root, link_route(request));
    let is_last_use =
        resolved.link.uses_left().is_some_and(|left| left <= i64::from(opened_link.has_opened));
    let visit_end = opened_link.visit.filter(|_| is_last_use).map(|visit| visit.expires_at);
    form.respond(&ContentPage {
        last_chance: visit_end
            .map(|end| resolved.link.expires_at.map_or(end, |expiry| expiry.min(end))),
        max_file_size: services.config.max_file_size,
        pager: Pager::new(&query.only("after"), "after", content.files.next),
        has_cookies: !cookies::are_blocked(request, form),
        resolved: resolved.clone(),
        layout,
        here,
        content,
        form,
    })
}

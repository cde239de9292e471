//! `/p/{token}` itself: the page with a share's content, or the redirect to its target.

use std::ops::ControlFlow;
use std::sync::Arc;

use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::access::LinkAccess;
use super::cookies;
use super::gate_form::GateForm;
use super::link_path::link_route;
use crate::shares::opening::{AllowedRequest, ResolvedLink, Resource};
use crate::shares::{OpenedLink, VisibleContent};
use crate::types::error::{Error, Result};
use crate::types::share_kind::ShareKind;
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::http::response::{redirect, see_other};
use crate::web::http::route;
use crate::web::http::state::AppState;
use crate::web::view::{Layout, Pager};

const FILES_PER_PAGE: usize = 50;

#[derive(Template)]
#[template(path = "recipient/content.html")]
struct ContentPage<'a> {
    layout: Layout,
    resolved: Arc<ResolvedLink>,
    /// The path of the link's page, with the instance's sub-path.
    link_path: String,
    content: VisibleContent,
    /// When this visit ends, if the link has no use left for another.
    last_visit_end: Option<Timestamp>,
    max_file_size: i64,
    pager: Pager,
    has_cookies: bool,
    /// Carries the error of a failed upload.
    upload_form: &'a Form,
}

/// What the visitor's browser does with cookies, as far as we know.
#[derive(PartialEq)]
pub(super) enum Cookies {
    Kept,
    Blocked,
}

/// A GET or HEAD. A guarded link shows its gate instead, unless a visit is under way.
pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    let services = &AppState::of(&request).services;
    let is_probe = request.method() == Method::HEAD;
    let prepare = async |allowed: &AllowedRequest| check_storage(&request, allowed).await;
    let respond = async |mut opened_link: OpenedLink, ()| {
        opened_link.record_view(services, is_probe).await?;
        if !is_probe {
            opened_link.extend_visit_if_expired(services).await?;
        }
        if let Some(target) = opened_link.resolved.share.target(&services.keys)? {
            return redirect(StatusCode::FOUND, &target);
        }
        Box::pin(render_content(&request, &opened_link, &Form::default(), Cookies::Kept)).await
    };
    let access = LinkAccess::new(&request, Resource::Page);
    access.serve(GateForm::from_headers(&request), prepare, respond).await
}

/// The POST of the gate's form.
pub async fn open(request: HttpRequest, form: Result<Form>) -> Result<HttpResponse> {
    let services = &AppState::of(&request).services;
    let access = LinkAccess::new(&request, Resource::Page);
    let gate_form = match form {
        Ok(form) => GateForm::parse(&request, &form),
        Err(error) => return access.respond_unless_dead(Err(error)).await,
    };
    let blocks_cookies = cookies::are_blocked(&request, &gate_form);
    let prepare = async |allowed: &AllowedRequest| check_storage(&request, allowed).await;
    let respond = async |opened_link: OpenedLink, ()| {
        opened_link.record_view(services, false).await?;
        if let Some(target) = opened_link.resolved.share.target(&services.keys)? {
            // Never a 307, which would send the password on to the target.
            return redirect(StatusCode::SEE_OTHER, &target);
        }
        if blocks_cookies {
            // The next request would not be part of the visit, so show the note right now.
            let form = Form::default();
            return Box::pin(render_content(&request, &opened_link, &form, Cookies::Blocked)).await;
        }
        Ok(see_other(&request, &link_route(&request)))
    };
    access.serve(gate_form, prepare, respond).await
}

/// Any other path or method under `/p/`. A dead link responds there as it does everywhere.
pub async fn unrouted(request: HttpRequest) -> Result<HttpResponse> {
    let access = LinkAccess::new(&request, Resource::Unknown);
    match access.respond_unless_dead(Err(Error::NotFound)).await {
        Err(Error::NotFound) => route::refuse_unrouted(&request),
        other => other,
    }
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

pub(super) async fn render_content(
    request: &HttpRequest,
    opened_link: &OpenedLink,
    upload_form: &Form,
    cookies: Cookies,
) -> Result<HttpResponse> {
    let services = &AppState::of(request).services;
    let query = Form::from_query(request);
    let paging = query.paging("after", FILES_PER_PAGE)?;
    let content = opened_link.visible_content(services, paging).await?;
    let layout = Layout::for_recipient(request, opened_link.resolved.owner.zone());
    upload_form.respond(&ContentPage {
        link_path: format!("{}{}", layout.root, link_route(request)),
        last_visit_end: last_visit_end(opened_link),
        max_file_size: services.config.max_file_size,
        pager: Pager::new(&query.only("after"), "after", content.files.next),
        has_cookies: cookies == Cookies::Kept,
        resolved: opened_link.resolved.clone(),
        layout,
        content,
        upload_form,
    })
}

fn last_visit_end(opened_link: &OpenedLink) -> Option<Timestamp> {
    let link = &opened_link.resolved.link;
    // `link` was read before this request spent its use.
    let uses_left = link.uses_left()? - i64::from(opened_link.spent_use);
    if uses_left > 0 {
        return None;
    }
    let visit_end = opened_link.visit?.expires_at;
    Some(link.expires_at.map_or(visit_end, |expiry| expiry.min(visit_end)))
}

//! The page before a guarded link.

use std::sync::Arc;

use actix_web::http::StatusCode;
use actix_web::http::header::{HeaderValue, WWW_AUTHENTICATE};
use actix_web::{HttpRequest, HttpResponse, ResponseError};
use askama::Template;

use super::{cookies, link_route};
use crate::shares::opening::{Challenge, ResolvedLink, Resource};
use crate::types::error::Result;
use crate::types::share_kind::ShareKind;
use crate::web::http::error::add_retry_after;
use crate::web::http::response::render;
use crate::web::http::{path, security_headers};
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "recipient/gate.html")]
struct GatePage {
    layout: Layout,
    resolved: Arc<ResolvedLink>,
    action: String,
    gate_key: String,
    asks_code: bool,
    problem: Option<String>,
}

pub fn show(
    request: &HttpRequest,
    resolved: Arc<ResolvedLink>,
    resource: Resource,
    challenge: &Challenge,
) -> Result<HttpResponse> {
    let layout = Layout::for_recipient(request, resolved.owner.zone());
    let (status, problem) = match challenge {
        Challenge::Confirm
            if resource == Resource::Page && resolved.link.password_hash.is_none() =>
        {
            (StatusCode::OK, None)
        }
        Challenge::Confirm => (StatusCode::UNAUTHORIZED, None),
        Challenge::CookiesBlocked => {
            (StatusCode::BAD_REQUEST, Some(layout.translate("cookies-blocked")))
        }
        Challenge::PasswordMissing => {
            (StatusCode::UNAUTHORIZED, Some(layout.translate("password-missing")))
        }
        Challenge::PasswordWrong => {
            (StatusCode::UNAUTHORIZED, Some(layout.translate("password-wrong")))
        }
        Challenge::CodeSent(_) => (StatusCode::UNAUTHORIZED, None),
        Challenge::CodeWrong(_) => (StatusCode::UNAUTHORIZED, Some(layout.translate("code-wrong"))),
        Challenge::CodeExpired => (StatusCode::UNAUTHORIZED, Some(layout.translate("code-over"))),
        Challenge::Throttled(error) => {
            (error.status_code(), Some(error.translate(layout.language)))
        }
    };
    let route = path::link_as_requested(request).unwrap_or_else(|| link_route(request));
    let (kind, action) = (resolved.share.kind, format!("{}{route}", layout.root));
    let (gate_key, asks_code) = match challenge {
        Challenge::CodeSent(key) | Challenge::CodeWrong(key) => (key.clone(), true),
        _ => (crate::types::random::text(), false),
    };
    let mut response =
        render(status, &GatePage { layout, resolved, action, gate_key, asks_code, problem })?;
    if status == StatusCode::UNAUTHORIZED {
        // A scheme that browsers do not know, so that they show our page and no dialog.
        response.headers_mut().insert(WWW_AUTHENTICATE, HeaderValue::from_static("Postern-Link"));
    }
    if let Challenge::Throttled(error) = challenge {
        add_retry_after(&mut response, error);
    }
    if kind == ShareKind::Redirect {
        security_headers::allow_form_to_leave(response.headers_mut());
    } else {
        cookies::set_test_cookie(request, &mut response)?;
    }
    Ok(response)
}

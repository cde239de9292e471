//! The page before a guarded link.

use std::sync::Arc;

use actix_web::http::StatusCode;
use actix_web::http::header::{HeaderValue, WWW_AUTHENTICATE};
use actix_web::{HttpRequest, HttpResponse, ResponseError};
use askama::Template;

use super::{cookies, link_route};
use crate::shares::Kind;
use crate::shares::opening::{Hindrance, Offer, Want};
use crate::types::error::Result;
use crate::web::http::error::add_retry_after;
use crate::web::http::response::render;
use crate::web::http::{path, security_headers};
use crate::web::view::Chrome;

#[derive(Template)]
#[template(path = "recipient/gate.html")]
struct Gate {
    page: Chrome,
    offer: Arc<Offer>,
    action: String,
    gate_key: String,
    asks_code: bool,
    problem: Option<String>,
}

pub fn show(
    request: &HttpRequest,
    offer: Arc<Offer>,
    want: Want,
    hindrance: &Hindrance,
) -> Result<HttpResponse> {
    let page = Chrome::for_recipient(request, offer.sender.zone());
    let (status, problem) = match hindrance {
        Hindrance::NotAsked if want == Want::Page && offer.link.password_hash.is_none() => {
            (StatusCode::OK, None)
        }
        Hindrance::NotAsked => (StatusCode::UNAUTHORIZED, None),
        Hindrance::CookiesBlocked => (StatusCode::BAD_REQUEST, Some(page.say("cookies-blocked"))),
        Hindrance::PasswordMissing => {
            (StatusCode::UNAUTHORIZED, Some(page.say("password-missing")))
        }
        Hindrance::PasswordWrong => (StatusCode::UNAUTHORIZED, Some(page.say("password-wrong"))),
        Hindrance::CodeSent(_) => (StatusCode::UNAUTHORIZED, None),
        Hindrance::CodeWrong(_) => (StatusCode::UNAUTHORIZED, Some(page.say("code-wrong"))),
        Hindrance::CodeOver => (StatusCode::UNAUTHORIZED, Some(page.say("code-over"))),
        Hindrance::Throttled(error) => (error.status_code(), Some(error.say(page.language))),
    };
    let route = path::link_as_requested(request).unwrap_or_else(|| link_route(request));
    let (kind, action) = (offer.share.kind, format!("{}{route}", page.root));
    let (gate_key, asks_code) = match hindrance {
        Hindrance::CodeSent(key) | Hindrance::CodeWrong(key) => (key.clone(), true),
        _ => (crate::types::random::text(), false),
    };
    let mut response = render(status, &Gate { page, offer, action, gate_key, asks_code, problem })?;
    if status == StatusCode::UNAUTHORIZED {
        // A scheme that browsers do not know, so that they show our page and no dialog.
        response.headers_mut().insert(WWW_AUTHENTICATE, HeaderValue::from_static("Postern-Link"));
    }
    if let Hindrance::Throttled(error) = hindrance {
        add_retry_after(&mut response, error);
    }
    if kind == Kind::Redirect {
        security_headers::allow_form_to_leave(response.headers_mut());
    } else {
        cookies::set_test_cookie(request, &mut response)?;
    }
    Ok(response)
}

//! The two cookies under `/p/`. Each is sent only to its own link.

use actix_web::http::header::{ACCEPT, SET_COOKIE};
use actix_web::{HttpRequest, HttpResponse};

use super::token_text;
use crate::links::Token;
use crate::links::visits::{self, Visit};
use crate::types::error::{Error, Result};
use crate::types::id::VisitId;
use crate::web::http::form::Form;
use crate::web::http::state::AppState;
use crate::web::http::{headers, path};

const VISIT: &str = "postern_visit";
/// The gate sets it, to learn before a use is spent whether the browser keeps cookies.
const TEST: &str = "postern_gate";

/// From a genuine cookie. The visit may be over.
pub fn visit_id(request: &HttpRequest, token: &Token) -> Option<VisitId> {
    visits::read_cookie(&AppState::of(request).services.keys, token, request.cookie(VISIT)?.value())
}

pub fn with_visit(
    request: &HttpRequest,
    mut response: HttpResponse,
    visit: Option<(Visit, Token)>,
) -> Result<HttpResponse> {
    if let Some((visit, token)) = visit {
        let value = visits::cookie(&AppState::of(request).services.keys, &token, visit.id);
        set(request, &mut response, VISIT, &value)?;
    }
    Ok(response)
}

pub fn set_test_cookie(request: &HttpRequest, response: &mut HttpResponse) -> Result<()> {
    set(request, response, TEST, "1")
}

/// Only a browser that sends the gate's own form is expected to have the cookie. A script needs none.
pub fn are_blocked(request: &HttpRequest, form: &Form) -> bool {
    let is_browser =
        headers::header(request, ACCEPT).is_some_and(|types| types.contains("text/html"));
    form.has("expects_cookie") && is_browser && request.cookie(TEST).is_none()
}

fn set(request: &HttpRequest, response: &mut HttpResponse, name: &str, value: &str) -> Result<()> {
    let url = &AppState::of(request).services.config.public_url;
    let secure = if url.is_https() { "; Secure" } else { "" };
    // `Strict` would withhold it when a web mail's link is clicked.
    let start =
        [name, "=", value, "; HttpOnly; SameSite=Lax", secure, "; Path=", url.prefix()].concat();
    // A second click in the same mail asks for the same damaged address.
    let for_damaged =
        path::link_as_requested(request).map(|route| [&start, route.as_str()].concat());
    for cookie in [[&start, "/p/", token_text(request)].concat()].into_iter().chain(for_damaged) {
        response.headers_mut().append(SET_COOKIE, cookie.try_into().map_err(Error::internal)?);
    }
    Ok(())
}

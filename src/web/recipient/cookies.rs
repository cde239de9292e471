//! The two cookies under `/p/`. Their path limits each to its own link.

use actix_web::http::header::{ACCEPT, SET_COOKIE};
use actix_web::{HttpRequest, HttpResponse};

use super::gate_form::GateForm;
use super::link_path::token_text;
use crate::links::Token;
use crate::links::visits::{self, Visit};
use crate::types::error::{Error, Result};
use crate::types::id::VisitId;
use crate::web::http::state::AppState;
use crate::web::http::{headers, path};

/// Holds the signed id of the visit, so that further requests spend no use.
const VISIT_COOKIE: &str = "postern_visit";
/// Set by the gate, to learn whether the browser keeps cookies before a use is spent.
const TEST_COOKIE: &str = "postern_gate";

/// The id in the visit cookie, if its signature is valid. The visit may be over.
pub fn visit_id(request: &HttpRequest, token: &Token) -> Option<VisitId> {
    let cookie = request.cookie(VISIT_COOKIE)?;
    visits::read_cookie(&AppState::of(request).services.keys, token, cookie.value())
}

pub fn set_visit_cookie(
    request: &HttpRequest,
    response: &mut HttpResponse,
    token: &Token,
    visit: Visit,
) -> Result<()> {
    let value = visits::cookie(&AppState::of(request).services.keys, token, visit.id);
    set(request, response, VISIT_COOKIE, &value)
}

pub fn set_test_cookie(request: &HttpRequest, response: &mut HttpResponse) -> Result<()> {
    set(request, response, TEST_COOKIE, "1")
}

/// Whether a browser sent the gate's form back without the test cookie. Scripts need no cookies.
pub fn are_blocked(request: &HttpRequest, gate_form: &GateForm) -> bool {
    let is_browser =
        headers::header(request, ACCEPT).is_some_and(|types| types.contains("text/html"));
    gate_form.expects_cookie && is_browser && request.cookie(TEST_COOKIE).is_none()
}

fn set(request: &HttpRequest, response: &mut HttpResponse, name: &str, value: &str) -> Result<()> {
    let url = &AppState::of(request).services.config.public_url;
    let secure = if url.is_https() { "; Secure" } else { "" };
    // With `SameSite=Strict`, browsers would not send it when the link is clicked in web mail.
    let without_route =
        [name, "=", value, "; HttpOnly; SameSite=Lax", secure, "; Path=", url.prefix()].concat();
    append(response, [&without_route, "/p/", token_text(request)].concat())?;
    // If the mail has damaged the link, a second click requests the same damaged path.
    if let Some(damaged_route) = path::link_as_requested(request) {
        append(response, [&without_route, damaged_route.as_str()].concat())?;
    }
    Ok(())
}

fn append(response: &mut HttpResponse, cookie: String) -> Result<()> {
    response.headers_mut().append(SET_COOKIE, cookie.try_into().map_err(Error::internal)?);
    Ok(())
}

//! What a handler can ask about the route of its request.

use actix_web::http::{Method, header};
use actix_web::{HttpRequest, HttpResponse};

use super::state::AppState;
use crate::types::error::{Error, Result};

/// What stands in the path where its route has `{name}`, or else the empty text.
pub fn param<'a>(request: &'a HttpRequest, name: &str) -> &'a str {
    AppState::of(request).routes.param(request.path(), name).unwrap_or_default()
}

/// Stands in for the path in logs, since a path may hold a token.
pub fn pattern(request: &HttpRequest) -> &'static str {
    let routes = &AppState::of(request).routes;
    routes.find(request).map_or("", |position| routes.specs()[position].pattern)
}

/// A 405 if the path has a route for other methods, and else a 404.
pub fn refuse_unrouted(request: &HttpRequest) -> Result<HttpResponse> {
    let methods = AppState::of(request).routes.methods_for(request.path());
    let mut allowed: Vec<&str> = methods.map(Method::as_str).collect();
    if allowed.contains(&"GET") {
        allowed.push("HEAD");
    }
    if allowed.is_empty() {
        return Err(Error::NotFound);
    }
    let mut response = HttpResponse::from_error(Error::WrongMethod);
    response
        .headers_mut()
        .insert(header::ALLOW, allowed.join(", ").parse().map_err(Error::internal)?);
    Ok(response)
}

//! What a handler can ask about the route of its request.

use actix_web::http::{Method, header};
use actix_web::{HttpRequest, HttpResponse};

use super::state::AppState;
use crate::types::error::{Error, Result};
use crate::types::id::{
    AccountId, ApiKeyId, DeliveryId, FileId, Id, LinkId, OrganizationId, ShareId, SignInId,
    WebhookId,
};

/// The value of the path parameter `{name}`. Empty if the route has none.
pub fn param<'a>(request: &'a HttpRequest, name: &str) -> &'a str {
    AppState::of(request).routes.param(request.path(), name).unwrap_or_default()
}

/// The route's pattern. It is logged instead of the path, which may hold a token.
pub fn pattern(request: &HttpRequest) -> &'static str {
    let routes = &AppState::of(request).routes;
    routes.find(request).map_or("", |position| routes.specs()[position].pattern)
}

/// Responds with 405 if the path has a route for other methods, and else with 404.
pub fn refuse_unrouted(request: &HttpRequest) -> Result<HttpResponse> {
    let methods = AppState::of(request).routes.methods_for(request.path());
    let mut allowed: Vec<&str> = methods.map(Method::as_str).collect();
    if allowed.contains(&"GET") {
        allowed.push("HEAD");
    }
    if allowed.is_empty() {
        return Err(Error::NotFound);
    }
    let allow = allowed.join(", ").parse().map_err(Error::internal)?;
    let mut response = HttpResponse::from_error(Error::WrongMethod);
    response.headers_mut().insert(header::ALLOW, allow);
    Ok(response)
}

/// An id that routes take as the parameter `{PARAM}`.
pub trait PathId: Id {
    const PARAM: &str;
}

impl PathId for AccountId {
    const PARAM: &str = "account";
}

impl PathId for ApiKeyId {
    const PARAM: &str = "key";
}

impl PathId for DeliveryId {
    const PARAM: &str = "delivery";
}

impl PathId for FileId {
    const PARAM: &str = "file";
}

impl PathId for LinkId {
    const PARAM: &str = "link";
}

impl PathId for OrganizationId {
    const PARAM: &str = "organization";
}

impl PathId for ShareId {
    const PARAM: &str = "share";
}

impl PathId for SignInId {
    const PARAM: &str = "sign_in";
}

impl PathId for WebhookId {
    const PARAM: &str = "webhook";
}

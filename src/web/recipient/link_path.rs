//! The `/p/{token}` at the start of a request's path.

use actix_web::HttpRequest;

/// The token as it stands in the path. It may be malformed.
pub fn token_text(request: &HttpRequest) -> &str {
    request.path().split('/').nth(2).unwrap_or_default()
}

/// The route of the link's page. It repeats the request's text, so call this only after the token
/// has been found in the database.
pub fn link_route(request: &HttpRequest) -> String {
    format!("/p/{}", token_text(request))
}

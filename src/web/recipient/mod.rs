//! Everything under `/p/`. The token is the only identity here: no session is read.

mod access;
mod cookies;
pub mod download;
mod gate;
pub mod page;
pub mod upload;

use actix_web::HttpRequest;

/// The route of the link's page. Call it only for a token that was found.
fn link_route(request: &HttpRequest) -> String {
    format!("/p/{}", token_text(request))
}

fn token_text(request: &HttpRequest) -> &str {
    request.path().split('/').nth(2).unwrap_or_default()
}

//! Helpers for rendering pages.

pub mod browser;
pub mod chart;
mod chrome;
mod confirm;
mod pager;
pub mod qr;
pub mod words;

use actix_web::http::StatusCode;
use actix_web::http::header::LOCATION;
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

pub use chrome::Chrome;
pub use confirm::Confirm;
pub use pager::Pager;

use super::state::State;
use crate::error::{Error, Result};

pub fn render(status: StatusCode, page: &impl Template) -> Result<HttpResponse> {
    let html = page.render().map_err(Error::internal)?;
    Ok(HttpResponse::build(status).content_type("text/html; charset=utf-8").body(html))
}

pub fn show(page: &impl Template) -> Result<HttpResponse> {
    render(StatusCode::OK, page)
}

pub fn see_other(request: &HttpRequest, route: &str) -> HttpResponse {
    let path = State::of(request).instance.config.public_url.path(route);
    HttpResponse::SeeOther().insert_header((LOCATION, path)).finish()
}

/// A query string with its question mark. Empty values are left out.
pub fn query<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let pairs = pairs.into_iter().filter(|(_, value)| !value.is_empty());
    format!(
        "?{}",
        url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()
    )
}

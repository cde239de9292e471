//! Helpers for rendering pages.

pub mod browser;
pub mod chart;
mod chrome;
mod confirm;
mod gone;
mod pager;
pub mod qr;
pub mod words;

pub use chrome::Chrome;
pub use confirm::Confirm;
pub use gone::GonePages;
pub use pager::Pager;

use actix_web::body::MessageBody;
use actix_web::http::StatusCode;
use actix_web::http::header::{CONTENT_TYPE, HeaderValue, LOCATION};
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;
use bytes::Bytes;

use super::state::State;
use crate::types::error::{Error, Result};

pub fn render(status: StatusCode, page: &impl Template) -> Result<HttpResponse> {
    Ok(html(status, page.render().map_err(Error::internal)?.into()))
}

pub fn html(status: StatusCode, page: Bytes) -> HttpResponse {
    let mut response = HttpResponse::with_body(status, page.boxed());
    response
        .headers_mut()
        .insert(CONTENT_TYPE, HeaderValue::from_static("text/html; charset=utf-8"));
    response
}

pub fn show(page: &impl Template) -> Result<HttpResponse> {
    render(StatusCode::OK, page)
}

pub fn see_other(request: &HttpRequest, route: &str) -> HttpResponse {
    let path = State::of(request).services.config.public_url.path(route);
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

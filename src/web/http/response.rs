//! Responses that are not errors: a rendered template, or a redirect.

use actix_web::body::MessageBody;
use actix_web::http::StatusCode;
use actix_web::http::header::{CONTENT_TYPE, HeaderValue, LOCATION};
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;
use bytes::Bytes;

use super::state::AppState;
use crate::types::error::{Error, Result};

pub fn render(status: StatusCode, page: &impl Template) -> Result<HttpResponse> {
    let rendered = page.render().map_err(Error::internal)?;
    Ok(html(status, rendered.into()))
}

pub fn html(status: StatusCode, page: Bytes) -> HttpResponse {
    let mut response = HttpResponse::with_body(status, page.boxed());
    response
        .headers_mut()
        .insert(CONTENT_TYPE, HeaderValue::from_static("text/html; charset=utf-8"));
    response
}

pub fn page(page: &impl Template) -> Result<HttpResponse> {
    render(StatusCode::OK, page)
}

/// Redirects to one of our own routes.
pub fn see_other(request: &HttpRequest, route: &str) -> HttpResponse {
    let path = AppState::of(request).services.config.public_url.path(route);
    HttpResponse::SeeOther().insert_header((LOCATION, path)).finish()
}

/// Redirects to a full URL, which may be on another site.
pub fn redirect(status: StatusCode, url: &str) -> Result<HttpResponse> {
    let mut response = HttpResponse::new(status);
    response.headers_mut().insert(LOCATION, url.parse().map_err(Error::internal)?);
    Ok(response)
}

/// A query string with its question mark. Empty values are left out.
pub fn query<'a>(pairs: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
    let pairs = pairs.into_iter().filter(|(_, value)| !value.is_empty());
    let encoded = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
    format!("?{encoded}")
}

/// Returns `next` if it is a route of this instance, and else the dashboard. This keeps the sign-in
/// page from redirecting to another site.
pub fn local_route(next: &str) -> &str {
    let path = next.split('?').next().unwrap_or_default();
    let is_local = path.starts_with('/')
        && !path.contains("//")
        && path.chars().all(|c| c.is_ascii_alphanumeric() || "/-_".contains(c))
        && next.chars().all(|c| c.is_ascii_graphic());
    if is_local { next } else { "/dashboard" }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_local_route_stays_under_our_sub_path(next in r"(/|\\|\.\.|%2e|\t|@|:|\?|a|https){0,7}") {
            let ours = url::Url::parse("https://postern.example/share/login").unwrap();
            for prefix in ["", "/share"] {
                let reached = ours.join(&format!("{prefix}{}", local_route(&next))).unwrap();
                let home = format!("https://postern.example{prefix}/");
                prop_assert!(reached.as_str().starts_with(&home));
            }
        }
    }
}

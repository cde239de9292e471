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
    Ok(html(status, page.render().map_err(Error::internal)?.into()))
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

pub fn see_other(request: &HttpRequest, route: &str) -> HttpResponse {
    let path = AppState::of(request).services.config.public_url.path(route);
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

/// Keeps the sign-in page from sending people on to another site.
pub fn local_route(next: &str) -> &str {
    let path = next.split('?').next().unwrap_or_default();
    let is_own = path.starts_with('/')
        && !path.contains("//")
        && path.chars().all(|c| c.is_ascii_alphanumeric() || "/-_".contains(c))
        && next.chars().all(|c| c.is_ascii_graphic());
    if is_own { next } else { "/dashboard" }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn the_way_on_stays_under_our_sub_path(next in r"(/|\\|\.\.|%2e|\t|@|:|\?|a|https){0,7}") {
            let ours = url::Url::parse("https://postern.example/share/login").unwrap();
            for prefix in ["", "/share"] {
                let reached = ours.join(&format!("{prefix}{}", local_route(&next))).unwrap();
                let home = format!("https://postern.example{prefix}/");
                prop_assert!(reached.as_str().starts_with(&home));
            }
        }
    }
}

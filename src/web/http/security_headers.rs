//! The security headers of every response.

use actix_web::HttpResponse;
use actix_web::body::{BodySize, MessageBody};
use actix_web::http::StatusCode;
use actix_web::http::header::{self, HeaderMap, HeaderName, HeaderValue};

const POLICY: &str = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'";

static ALWAYS: [(HeaderName, HeaderValue); 4] = [
    (header::CACHE_CONTROL, HeaderValue::from_static("no-store")),
    (header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff")),
    (header::CROSS_ORIGIN_RESOURCE_POLICY, HeaderValue::from_static("same-origin")),
    (HeaderName::from_static("x-robots-tag"), HeaderValue::from_static("noindex, nofollow")),
];

/// Browsers do not render a redirect, so there these would only add a third to its size.
static UNLESS_REDIRECT: [(HeaderName, HeaderValue); 3] = [
    (header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(POLICY)),
    (header::X_FRAME_OPTIONS, HeaderValue::from_static("DENY")),
    (
        header::PERMISSIONS_POLICY,
        HeaderValue::from_static("camera=(), geolocation=(), microphone=()"),
    ),
];

/// Over plain HTTP, browsers ignore these and log a warning.
static HTTPS_ONLY: [(HeaderName, HeaderValue); 2] = [
    (header::STRICT_TRANSPORT_SECURITY, HeaderValue::from_static("max-age=31536000")),
    (header::CROSS_ORIGIN_OPENER_POLICY, HeaderValue::from_static("same-origin")),
];

/// A header that the handler has set itself is left as it is.
pub fn add_security_headers(response: &mut HttpResponse, has_token: bool, is_https: bool) {
    let is_redirect = matches!(response.status(), StatusCode::FOUND | StatusCode::SEE_OTHER)
        && response.body().size() == BodySize::ZERO;
    // `no-referrer` makes forms send `Origin: null`, so it is used only where the URL has a token.
    let referrer_policy = if has_token { "no-referrer" } else { "same-origin" };
    let headers = response.headers_mut();
    add_missing(headers, &ALWAYS);
    add_missing(headers, &[(header::REFERRER_POLICY, HeaderValue::from_static(referrer_policy))]);
    if !is_redirect {
        add_missing(headers, &UNLESS_REDIRECT);
    }
    if is_https {
        add_missing(headers, &HTTPS_ONLY);
    }
}

fn add_missing(headers: &mut HeaderMap, defaults: &[(HeaderName, HeaderValue)]) {
    for (name, value) in defaults {
        if !headers.contains_key(name) {
            headers.insert(name.clone(), value.clone());
        }
    }
}

/// For a page whose form redirects to another site. Browsers apply `form-action` to redirects too.
pub fn allow_form_to_leave(headers: &mut HeaderMap) {
    let policy = POLICY.trim_end_matches("; form-action 'self'");
    headers.insert(header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(policy));
}

//! The security headers of every response.

use actix_web::HttpResponse;
use actix_web::body::{BodySize, MessageBody};
use actix_web::http::StatusCode;
use actix_web::http::header::{self, HeaderMap, HeaderName, HeaderValue};

const POLICY: &str = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'";

pub fn add_security_headers(response: &mut HttpResponse, has_token: bool, is_https: bool) {
    static ALWAYS: [(HeaderName, HeaderValue); 4] = [
        (header::CACHE_CONTROL, HeaderValue::from_static("no-store")),
        (header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff")),
        (header::CROSS_ORIGIN_RESOURCE_POLICY, HeaderValue::from_static("same-origin")),
        (HeaderName::from_static("x-robots-tag"), HeaderValue::from_static("noindex, nofollow")),
    ];
    // A browser makes no document of a redirect, so there these would only add a third to its size.
    static FOR_DOCUMENTS: [(HeaderName, HeaderValue); 3] = [
        (header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(POLICY)),
        (header::X_FRAME_OPTIONS, HeaderValue::from_static("DENY")),
        (
            header::PERMISSIONS_POLICY,
            HeaderValue::from_static("camera=(), geolocation=(), microphone=()"),
        ),
    ];
    // Browsers ignore these over plain HTTP, and complain.
    static OVER_TLS: [(HeaderName, HeaderValue); 2] = [
        (header::STRICT_TRANSPORT_SECURITY, HeaderValue::from_static("max-age=31536000")),
        (header::CROSS_ORIGIN_OPENER_POLICY, HeaderValue::from_static("same-origin")),
    ];
    // Under `no-referrer` a form sends `Origin: null`, so it is kept to where tokens are.
    let referrer = if has_token { "no-referrer" } else { "same-origin" };
    let referrer = (header::REFERRER_POLICY, HeaderValue::from_static(referrer));
    let is_redirect = matches!(response.status(), StatusCode::FOUND | StatusCode::SEE_OTHER)
        && response.body().size() == BodySize::ZERO;
    let defaults = ALWAYS
        .iter()
        .chain([&referrer])
        .chain(FOR_DOCUMENTS.iter().filter(|_| !is_redirect))
        .chain(OVER_TLS.iter().filter(|_| is_https));
    let headers = response.headers_mut();
    for (name, value) in defaults {
        if !headers.contains_key(name) {
            headers.insert(name.clone(), value.clone());
        }
    }
}

/// For a page whose form ends at another site: `form-action` would block every hop after ours.
pub fn allow_form_to_leave(headers: &mut HeaderMap) {
    let policy = POLICY.trim_end_matches("; form-action 'self'");
    headers.insert(header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(policy));
}

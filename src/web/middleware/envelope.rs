//! What happens around every request: the sub-path, error pages, security headers and the log.

use std::time::Instant;

use actix_web::body::{BoxBody, MessageBody};
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::http::Uri;
use actix_web::http::header::{self, HeaderMap, HeaderName, HeaderValue};
use actix_web::middleware::Next;

use crate::web::connection::Connection;
use crate::web::state::State;
use crate::web::{error, router};

const POLICY: &str = "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; \
    connect-src 'self'; base-uri 'none'; frame-ancestors 'none'; form-action 'self'";

pub async fn envelope(
    mut request: ServiceRequest,
    next: Next<BoxBody>,
) -> actix_web::Result<ServiceResponse> {
    let began = Instant::now();
    let connection = Connection::of(request.request());
    connection.iter().for_each(Connection::request_began);
    strip_prefix(&mut request);
    let mut response = next.call(request).await?;
    if let Some(cause) = response.response().error() {
        let mut dressed = error::dress(response.request(), response.status(), cause);
        for (name, value) in
            response.headers().iter().filter(|(name, _)| *name != header::CONTENT_TYPE)
        {
            dressed.headers_mut().append(name.clone(), value.clone());
        }
        response = response.into_response(dressed);
    }
    connection
        .iter()
        .for_each(|connection| connection.response_began(response.response().body().size()));
    let request = response.request();
    State::of(request).metrics.count(response.status(), began.elapsed());
    tracing::debug!(
        method = %request.method(),
        route = router::pattern(request),
        status = response.status().as_u16(),
        ms = began.elapsed().as_millis() as u64,
        "request"
    );
    let (has_token, is_https) = (
        request.path().starts_with("/p/"),
        State::of(request).instance.config.public_url.is_https(),
    );
    add_security_headers(response.headers_mut(), has_token, is_https);
    Ok(response)
}

/// A proxy may pass the sub-path on or take it off; both work.
fn strip_prefix(request: &mut ServiceRequest) {
    let prefix = State::of(request.request()).instance.config.public_url.prefix();
    let whole = request.uri().path_and_query().map_or("/", |whole| whole.as_str());
    let rest = match whole.strip_prefix(prefix) {
        _ if prefix.is_empty() => return,
        Some(rest) if rest.starts_with('/') => rest.to_owned(),
        Some(rest) if rest.is_empty() || rest.starts_with('?') => format!("/{rest}"),
        _ => return,
    };
    if let Ok(uri) = Uri::builder().path_and_query(rest).build() {
        request.match_info_mut().get_mut().update(&uri);
        request.head_mut().uri = uri;
    }
}

fn add_security_headers(headers: &mut HeaderMap, has_token: bool, is_https: bool) {
    static ALWAYS: [(HeaderName, HeaderValue); 7] = [
        (header::CACHE_CONTROL, HeaderValue::from_static("no-store")),
        (header::CONTENT_SECURITY_POLICY, HeaderValue::from_static(POLICY)),
        (header::X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff")),
        (header::X_FRAME_OPTIONS, HeaderValue::from_static("DENY")),
        (header::CROSS_ORIGIN_RESOURCE_POLICY, HeaderValue::from_static("same-origin")),
        (
            header::PERMISSIONS_POLICY,
            HeaderValue::from_static("camera=(), geolocation=(), microphone=()"),
        ),
        (HeaderName::from_static("x-robots-tag"), HeaderValue::from_static("noindex, nofollow")),
    ];
    // Browsers ignore these over plain HTTP, and complain.
    static OVER_TLS: [(HeaderName, HeaderValue); 2] = [
        (header::STRICT_TRANSPORT_SECURITY, HeaderValue::from_static("max-age=31536000")),
        (header::CROSS_ORIGIN_OPENER_POLICY, HeaderValue::from_static("same-origin")),
    ];
    // Under `no-referrer` a form sends `Origin: null`, so it is kept to where tokens are.
    let referrer = if has_token { "no-referrer" } else { "same-origin" };
    let referrer = (header::REFERRER_POLICY, HeaderValue::from_static(referrer));
    for (name, value) in
        ALWAYS.iter().chain([&referrer]).chain(OVER_TLS.iter().filter(|_| is_https))
    {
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

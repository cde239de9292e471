//! What happens around every request: the sub-path, error pages, security headers and the log.

use std::time::Instant;

use actix_web::body::{BoxBody, MessageBody};
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::http::header;
use actix_web::middleware::Next;

use super::error_response;
use crate::web::http::connection::Connection;
use crate::web::http::security_headers::add_security_headers;
use crate::web::http::state::AppState;
use crate::web::http::{path, route};

pub async fn around_every_request(
    mut request: ServiceRequest,
    next: Next<BoxBody>,
) -> actix_web::Result<ServiceResponse> {
    let began = Instant::now();
    let connection = Connection::of(request.request());
    connection.iter().for_each(Connection::request_began);
    path::normalise(&mut request);
    let mut response = next.call(request).await?;
    if let Some(cause) = response.response().error() {
        let mut rendered =
            error_response::render_error(response.request(), response.status(), cause);
        for (name, value) in
            response.headers().iter().filter(|(name, _)| *name != header::CONTENT_TYPE)
        {
            rendered.headers_mut().append(name.clone(), value.clone());
        }
        response = response.into_response(rendered);
    }
    connection
        .iter()
        .for_each(|connection| connection.response_began(response.response().body().size()));
    let request = response.request();
    AppState::of(request).metrics.count(response.status(), began.elapsed());
    tracing::debug!(
        method = %request.method(),
        route = route::pattern(request),
        status = response.status().as_u16(),
        ms = began.elapsed().as_millis() as u64,
        "request"
    );
    let (has_token, is_https) = (
        request.path().starts_with("/p/"),
        AppState::of(request).services.config.public_url.is_https(),
    );
    add_security_headers(response.response_mut(), has_token, is_https);
    Ok(response)
}

//! Turns an error into a page, a problem document or a tus message, whichever suits the request.
//! An error's own text reaches a response only if it was written for users.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::types::error::Error;
use crate::types::language::{Language, Phrase};
use crate::web::api;
use crate::web::http::response::render;
use crate::web::http::transfer::tus;
use crate::web::http::{headers, route};
use crate::web::view::{GonePages, Layout};

#[derive(Template)]
#[template(path = "error.html")]
struct ErrorPage {
    layout: Layout,
    status: u16,
    heading: String,
    message: String,
    is_for_recipient: bool,
}

/// The answer to a request that failed with `cause`, which may be one of actix's own errors.
pub fn render_error(
    request: &HttpRequest,
    status: StatusCode,
    cause: &actix_web::Error,
) -> HttpResponse {
    let ours = cause.as_error::<Error>();
    if status.is_server_error() {
        let route = route::pattern(request);
        tracing::error!(error = %cause, method = %request.method(), route, "a request failed");
    }
    let is_for_program = request.path().starts_with(api::ROOT) || request.path() == "/metrics";
    // A dead link has one answer, whoever asks.
    if status == StatusCode::GONE && !is_for_program {
        return GonePages::of(request).answer(request);
    }
    let is_for_recipient = request.path().starts_with("/p/");
    let language = if is_for_recipient { headers::language(request) } else { Language::ENGLISH };
    let message = match ours {
        Some(error) => error.translate(language),
        None if status == StatusCode::NOT_FOUND => Error::NotFound.to_string(),
        None if status.is_client_error() => "This request could not be understood.".into(),
        None => Error::internal("").public_message(),
    };
    if is_for_program {
        return api::problem(request, status, ours.and_then(Error::field), message);
    }
    if tus::is_spoken_by(request) {
        return tus::response(status).content_type("text/plain; charset=utf-8").body(message);
    }
    let page = ErrorPage {
        layout: Layout { language, ..Layout::anonymous(request) },
        status: status.as_u16(),
        heading: Phrase::of("error-heading").code("status", status.as_u16()).translate(language),
        is_for_recipient,
        message,
    };
    render(status, &page).unwrap_or_else(|_| HttpResponse::new(status))
}

//! How an error looks to a client. No error's own text reaches a body unless it was written for one.

use actix_web::http::StatusCode;
use actix_web::http::header::{HeaderValue, RETRY_AFTER};
use actix_web::{HttpRequest, HttpResponse, ResponseError};
use askama::Template;

use super::state::State;
use super::transfer::tus;
use super::view::{Chrome, render};
use super::{api, client, router};
use crate::types::error::Error;
use crate::types::language::{Language, Phrase};

impl ResponseError for Error {
    fn status_code(&self) -> StatusCode {
        match self {
            Self::Invalid { .. } => StatusCode::UNPROCESSABLE_ENTITY,
            Self::TooLarge { .. } => StatusCode::PAYLOAD_TOO_LARGE,
            Self::Malformed(_) | Self::Interrupted => StatusCode::BAD_REQUEST,
            Self::Conflict(_) => StatusCode::CONFLICT,
            Self::Forbidden(_) => StatusCode::FORBIDDEN,
            Self::Unauthorized(_) => StatusCode::UNAUTHORIZED,
            Self::WrongMethod => StatusCode::METHOD_NOT_ALLOWED,
            Self::NotFound => StatusCode::NOT_FOUND,
            Self::Gone => StatusCode::GONE,
            Self::Throttled { .. } => StatusCode::TOO_MANY_REQUESTS,
            Self::DiskFull => StatusCode::INSUFFICIENT_STORAGE,
            Self::Busy | Self::Database(_) | Self::Storage(_) => StatusCode::SERVICE_UNAVAILABLE,
            Self::Damaged(_) | Self::Fatal(_) | Self::Internal(_) => {
                StatusCode::INTERNAL_SERVER_ERROR
            }
        }
    }

    /// Without a body: `dress` adds one that suits the request.
    fn error_response(&self) -> HttpResponse {
        let mut response = HttpResponse::new(self.status_code());
        add_retry_after(&mut response, self);
        response
    }
}

pub fn add_retry_after(response: &mut HttpResponse, error: &Error) {
    let seconds = match error {
        Error::Throttled { retry_after, .. } => *retry_after,
        Error::Busy | Error::Database(_) | Error::Storage(_) => 5,
        _ => return,
    };
    response.headers_mut().insert(RETRY_AFTER, HeaderValue::from(seconds));
}

#[derive(Template)]
#[template(path = "error.html")]
struct ErrorPage {
    page: Chrome,
    status: u16,
    heading: String,
    message: String,
    is_for_recipient: bool,
}

/// The answer to a request that failed with `cause`, which may be one of actix's own errors.
pub fn dress(request: &HttpRequest, status: StatusCode, cause: &actix_web::Error) -> HttpResponse {
    let ours = cause.as_error::<Error>();
    if status.is_server_error() {
        let route = router::pattern(request);
        tracing::error!(error = %cause, method = %request.method(), route, "a request failed");
    }
    let is_for_program = request.path().starts_with(api::ROOT) || request.path() == "/metrics";
    // A dead link has one answer, whoever asks.
    if status == StatusCode::GONE && !is_for_program {
        return State::of(request).gone_pages.answer(request);
    }
    let is_for_recipient = request.path().starts_with("/p/");
    let language = if is_for_recipient { client::language(request) } else { Language::ENGLISH };
    let message = match ours {
        Some(error) => error.say(language),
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
        page: Chrome { language, ..Chrome::anonymous(request) },
        status: status.as_u16(),
        heading: Phrase::of("error-heading").code("status", status.as_u16()).say(language),
        is_for_recipient,
        message,
    };
    render(status, &page).unwrap_or_else(|_| HttpResponse::new(status))
}

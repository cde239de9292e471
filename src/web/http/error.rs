//! The HTTP status and headers for each `Error`.

use actix_web::http::StatusCode;
use actix_web::http::header::{HeaderValue, RETRY_AFTER};
use actix_web::{HttpResponse, ResponseError};

use crate::types::error::Error;

const RETRY_UNAVAILABLE_AFTER_SECONDS: i64 = 5;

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

    /// Without a body: `middleware::error_response` adds one that suits the request.
    fn error_response(&self) -> HttpResponse {
        let mut response = HttpResponse::new(self.status_code());
        add_retry_after(&mut response, self);
        response
    }
}

pub fn add_retry_after(response: &mut HttpResponse, error: &Error) {
    let seconds = match error {
        Error::Throttled { retry_after, .. } => *retry_after,
        Error::Busy | Error::Database(_) | Error::Storage(_) => RETRY_UNAVAILABLE_AFTER_SECONDS,
        _ => return,
    };
    response.headers_mut().insert(RETRY_AFTER, HeaderValue::from(seconds));
}

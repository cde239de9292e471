//! The API's responses: lists, created resources and problem documents.

use std::time::Duration;

use actix_web::http::StatusCode;
use actix_web::http::header::{HeaderValue, WWW_AUTHENTICATE};
use actix_web::{HttpRequest, HttpResponse};
use serde::Serialize;
use utoipa::ToSchema;

use crate::accounts::idempotency;
use crate::platform::db::Page;
use crate::types::error::{Error, Result};
use crate::types::id::Cursor;
use crate::web::http::signed_in::SignedIn;
use crate::web::http::transfer::tus;
use crate::web::http::{body, headers};

/// How long a retry waits for the first request with its `Idempotency-Key` to finish.
const FIRST_REQUEST_TIMEOUT: Duration = Duration::from_secs(5);
pub const MAX_IDEMPOTENCY_KEY_LENGTH: usize = 255;

/// A page of a list, newest first.
#[derive(Serialize, ToSchema)]
pub struct List<T> {
    items: Vec<T>,
    /// The `cursor` of the next page.
    next: Option<Cursor>,
}

#[derive(Serialize, ToSchema)]
pub struct Revoked {
    /// How many links this call ended.
    pub revoked: usize,
}

/// An error, as in RFC 9457.
#[derive(Serialize, ToSchema)]
pub struct Problem {
    r#type: &'static str,
    title: &'static str,
    status: u16,
    detail: String,
    /// The field or parameter that is at fault.
    #[serde(skip_serializing_if = "Option::is_none")]
    field: Option<String>,
}

pub fn ok(value: impl Serialize) -> Result<HttpResponse> {
    Ok(HttpResponse::Ok().json(value))
}

pub fn list<T, U: Serialize>(
    page: Page<T>,
    convert: impl FnMut(T) -> Result<U>,
) -> Result<HttpResponse> {
    let items = page.items.into_iter().map(convert).collect::<Result<_>>()?;
    ok(List { items, next: page.next })
}

pub fn no_content() -> Result<HttpResponse> {
    Ok(HttpResponse::NoContent().finish())
}

pub fn problem(
    request: &HttpRequest,
    status: StatusCode,
    field: Option<&str>,
    message: String,
) -> HttpResponse {
    let mut response = if tus::is_tus_request(request) {
        tus::response(status)
    } else {
        HttpResponse::build(status)
    };
    if status == StatusCode::UNAUTHORIZED {
        response.insert_header((WWW_AUTHENTICATE, "Bearer"));
    }
    response.content_type("application/problem+json").json(Problem {
        r#type: "about:blank",
        title: status.canonical_reason().unwrap_or_default(),
        status: status.as_u16(),
        detail: field.map(|field| format!("{field}: {message}")).unwrap_or(message),
        field: field.map(str::to_owned),
    })
}

/// Responds with 201 and the result of `create`, which runs only once for an `Idempotency-Key`.
/// It runs to its end even if the client disconnects, since that client will retry.
///
/// A retry must have the same `request_body`.
pub async fn created<T: Serialize>(
    user: SignedIn,
    request_body: Vec<u8>,
    create: impl AsyncFnOnce(&SignedIn) -> Result<T> + 'static,
) -> Result<HttpResponse> {
    let task = async move {
        let create_json = async {
            let created = create(&user).await?;
            serde_json::to_string(&created).map_err(Error::internal)
        };
        once_per_key(&user, &request_body, create_json).await
    };
    let json = body::run_detached(task).await?;
    Ok(HttpResponse::Created().content_type("application/json").body(json))
}

async fn once_per_key(
    user: &SignedIn,
    request_body: &[u8],
    create_json: impl Future<Output = Result<String>>,
) -> Result<String> {
    let Some(header) = user.request.headers().get("idempotency-key") else {
        return create_json.await;
    };
    let key = parse_idempotency_key(header)?;
    let request = [format!("{}\n", user.request.uri()).as_bytes(), request_body].concat();
    let api_key = headers::bearer(&user.request).unwrap_or_default();
    let secrets = format!("{api_key} {key}");
    let json = idempotency::run_once(
        &user.services,
        &secrets,
        &request,
        FIRST_REQUEST_TIMEOUT,
        create_json,
    )
    .await?;
    let Some(json) = json else {
        let message = "A request with this Idempotency-Key is still running, or was interrupted and may or may not have succeeded.";
        return Err(Error::Conflict(message.into()));
    };
    Ok(json)
}

fn parse_idempotency_key(header: &HeaderValue) -> Result<&str> {
    match header.to_str() {
        Ok(key) if (1..=MAX_IDEMPOTENCY_KEY_LENGTH).contains(&key.len()) => Ok(key),
        _ => Err(Error::invalid("Idempotency-Key", "Use 1 to 255 ASCII characters.")),
    }
}

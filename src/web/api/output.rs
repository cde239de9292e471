//! Answers: lists, creations and problem documents.

use std::time::Duration;

use actix_web::http::StatusCode;
use actix_web::http::header::WWW_AUTHENTICATE;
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

/// For the first request with the same `Idempotency-Key` to end.
const PATIENCE: Duration = Duration::from_secs(5);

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
    ok(List { next: page.next, items: page.items.into_iter().map(convert).collect::<Result<_>>()? })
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
    let mut response = if tus::is_spoken_by(request) {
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

/// Answers 201 with what `create` makes, and only once for an `Idempotency-Key`. It runs to its
/// end if the client hangs up, since that client is the one that will ask again.
pub async fn created<T: Serialize>(
    user: SignedIn,
    request_body: Vec<u8>,
    create: impl AsyncFnOnce(&SignedIn) -> Result<T> + 'static,
) -> Result<HttpResponse> {
    let json = body::run_detached(async move {
        let create =
            async { serde_json::to_string(&create(&user).await?).map_err(Error::internal) };
        let Some(key) = user.request.headers().get("idempotency-key") else { return create.await };
        let key = key.to_str().ok().filter(|key| (1..=255).contains(&key.len()));
        let key =
            key.ok_or_else(|| Error::invalid("Idempotency-Key", "Use 1 to 255 ASCII characters."))?;
        let request = [format!("{}\n", user.request.uri()).as_bytes(), &request_body].concat();
        let secrets = format!("{} {key}", headers::bearer(&user.request).unwrap_or_default());
        let answer =
            idempotency::once(&user.services, &secrets, &request, PATIENCE, create).await?;
        answer.ok_or_else(|| Error::Conflict("A request with this Idempotency-Key is still running, or was cut off with its outcome unknown.".into()))
    });
    Ok(HttpResponse::Created().content_type("application/json").body(json.await?))
}

//! Every request that changes something must repeat the value in its session cookie.

use actix_session::SessionExt;
use actix_web::dev::{Payload, ServiceRequest};
use actix_web::http::header::{HOST, ORIGIN};
use actix_web::{HttpMessage, HttpRequest};
use bytes::{Bytes, BytesMut};
use futures_util::{StreamExt, stream};

use super::form::FormReader;
use super::form::saved::SavedForm;
use super::state::AppState;
use super::{body, headers, session};
use crate::accounts::Caller;
use crate::types::error::{Error, Result};
use crate::types::id::AccountId;

const HEADER: &str = "x-csrf-token";
/// The value is each form's first field, so only the start of a body is read here, also of one
/// that goes on for gigabytes.
const PEEKED_BYTES: usize = 1024;

/// Returns `None` if the request may go on. With `may_offer_again`, a form that the signed-in
/// account loaded before its last sign-in is returned, to be sent again. Anything else is an error.
pub async fn check(
    request: &mut ServiceRequest,
    may_offer_again: bool,
) -> Result<Option<SavedForm>> {
    if request.method().is_safe() {
        return Ok(None);
    }
    let given = match headers::header(request.request(), HEADER) {
        Some(value) => value.to_owned(),
        None => from_form(request).await?,
    };
    if session::is_csrf_value(&request.get_session(), &given) {
        return Ok(None);
    }
    let signed_in_as = request.extensions().get::<Caller>().map(Caller::id);
    if may_offer_again && signed_in_as.is_some() && author_of(request, &given) == signed_in_as {
        return read_whole(request).await.map(Some);
    }
    Err(Error::Forbidden(
        "This form has expired, or it came from another site. Go back, copy what you typed, and reload the page.".into(),
    ))
}

/// The form of a request without a sign-in, if an account filled it in and it holds any text.
pub async fn form_worth_keeping(request: &mut ServiceRequest) -> Result<Option<SavedForm>> {
    if request.method().is_safe() {
        return Ok(None);
    }
    let given = from_form(request).await?;
    if author_of(request, &given).is_none() {
        return Ok(None);
    }
    let saved = read_whole(request).await?;
    Ok((!saved.fields.is_empty()).then_some(saved))
}

/// The account that sent this form from one of our pages. A form from another site has none, so
/// it is never offered to be sent again.
fn author_of(request: &ServiceRequest, given: &str) -> Option<AccountId> {
    let request = request.request();
    if request.headers().contains_key(HEADER) || !is_from_our_page(request) {
        return None;
    }
    session::csrf_account(request, given)
}

fn is_from_our_page(request: &HttpRequest) -> bool {
    // Browsers name the origin of every form that they send.
    let Some(origin) = request.headers().get(ORIGIN) else { return true };
    let origin = origin.to_str().unwrap_or_default();
    let public_url = AppState::of(request).services.config.public_url.absolute("/");
    let host = origin.split_once("://").map(|(_, host)| host);
    host.is_some()
        && (public_url.starts_with(&format!("{origin}/")) || host == headers::header(request, HOST))
}

async fn read_whole(request: &mut ServiceRequest) -> Result<SavedForm> {
    let payload = request.take_payload();
    let mut reader =
        FormReader::new(request.request(), body::with_timeouts(request.request(), payload));
    reader.skip_files().await?;
    Ok(SavedForm::new(request.request(), &reader.form))
}

async fn from_form(request: &mut ServiceRequest) -> Result<String> {
    let mut payload = request.take_payload();
    let mut start = BytesMut::new();
    {
        let mut body = body::with_timeouts(request.request(), &mut payload);
        while start.len() < PEEKED_BYTES
            && let Some(piece) = body.next().await
        {
            start.extend_from_slice(&piece?);
        }
    }
    let start: Bytes = start.freeze();
    let peeked = stream::iter([Ok(start.clone())]).boxed_local();
    let value = FormReader::new(request.request(), peeked).peek("csrf").await;
    request.set_payload(Payload::from(stream::iter([Ok(start)]).chain(payload).boxed_local()));
    Ok(value)
}

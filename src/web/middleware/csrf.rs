//! Every request that changes something must repeat the value in its session cookie.

use actix_session::SessionExt;
use actix_web::HttpMessage;
use actix_web::dev::{Payload, ServiceRequest};
use bytes::{Bytes, BytesMut};
use futures_util::{StreamExt, stream};

use crate::error::{Error, Result};
use crate::keys::same_secret;
use crate::web::form::FormReader;
use crate::web::transfer::body;
use crate::web::{client, session};

/// The value is each form's first field, so only the start of a body is read here, also of one
/// that goes on for gigabytes.
const PEEKED_BYTES: usize = 1024;

pub async fn check(request: &mut ServiceRequest) -> Result<()> {
    if request.method().is_safe() {
        return Ok(());
    }
    let given = match client::header(request.request(), "x-csrf-token") {
        Some(value) => value.to_owned(),
        None => from_form(request).await?,
    };
    match session::csrf_value(&request.get_session()) {
        Some(expected) if same_secret(&expected, &given) => Ok(()),
        _ => Err(Error::Forbidden(
            "This form has expired, or it came from another site. Go back, copy what you typed, and reload the page.".into(),
        )),
    }
}

async fn from_form(request: &mut ServiceRequest) -> Result<String> {
    let mut payload = request.take_payload();
    let mut start = BytesMut::new();
    {
        let mut body = body::timely(request.request(), &mut payload);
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

//! Reads a request's input: its JSON body, its query string and the share in its path. Errors name
//! the field that is at fault.

use actix_web::dev::Payload;
use actix_web::{FromRequest, HttpRequest};
use chrono::TimeDelta;
use futures_util::future::LocalBoxFuture;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use serde_path_to_error::{Path, Segment};

use crate::links::Expiry;
use crate::platform::db::Paging;
use crate::shares::Share;
use crate::types::error::{Error, Result};
use crate::types::id::Cursor;
use crate::types::text;
use crate::types::time::Timestamp;
use crate::web::http::body;
use crate::web::http::memory_budget::MemoryBudget;
use crate::web::http::signed_in::SignedIn;

pub const DEFAULT_LIMIT: usize = 100;
pub const MAX_LIMIT: usize = 1000;
/// An error repeats what the client sent, so its parts are cut to these lengths.
const MAX_ERROR_FIELD_LENGTH: usize = 100;
const MAX_ERROR_MESSAGE_LENGTH: usize = 600;

/// The share in the path, if it is the caller's. The API hides drafts and deleted shares.
pub async fn own_share(user: &SignedIn) -> Result<Share> {
    let share = user.share().await?;
    if share.is_draft || share.deleted_at.is_some() {
        return Err(Error::NotFound);
    }
    Ok(share)
}

/// An unparsed body. A handler parses it only after checking the caller's access to the resource.
pub struct RawBody(pub Vec<u8>);

impl FromRequest for RawBody {
    type Error = Error;
    type Future = LocalBoxFuture<'static, Result<Self>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let mut pieces = body::with_timeouts(request, payload.take());
        Box::pin(async move {
            body::read_all(&mut pieces, &mut MemoryBudget::default()).await.map(Self)
        })
    }
}

impl RawBody {
    /// An empty body is an empty object.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T> {
        let bytes = match self.0.trim_ascii() {
            [] => b"{}",
            object @ [b'{', ..] => object,
            _ => return Err(Error::invalid("body", "Send a JSON object.")),
        };
        let mut json = serde_json::Deserializer::from_slice(bytes);
        let value = serde_path_to_error::deserialize(&mut json)
            .map_err(|error| field_error(error.path(), &error.inner().to_string()))?;
        json.end().map_err(|error| Error::invalid("body", error.to_string()))?;
        Ok(value)
    }
}

pub fn query<T: DeserializeOwned>(request: &HttpRequest) -> Result<T> {
    let pairs = url::form_urlencoded::parse(request.query_string().as_bytes());
    serde_path_to_error::deserialize(serde_urlencoded::Deserializer::new(pairs))
        .map_err(|error| field_error(error.path(), &error.inner().to_string()))
}

fn field_error(path: &Path, message: &str) -> Error {
    let field = match path.iter().next() {
        Some(Segment::Map { key }) => key,
        _ => field_in_message(message).unwrap_or("body"),
    };
    let field = text::truncate(field, MAX_ERROR_FIELD_LENGTH).to_owned();
    Error::invalid(field, text::truncate(message, MAX_ERROR_MESSAGE_LENGTH))
}

/// For a missing or repeated field, serde's path ends at the object. Only the message has the
/// field's name, in backticks.
fn field_in_message(message: &str) -> Option<&str> {
    if message.contains(" field `") { message.split('`').nth(1) } else { None }
}

/// With `#[serde(default)]`, tells a field that is `null` from one that was left out.
pub fn nullable<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Option<T>>, D::Error> {
    Option::deserialize(deserializer).map(Some)
}

/// Returns `None` if both fields were left out.
pub fn expiry(
    expires_in: Option<i64>,
    expires_at: Option<Option<Timestamp>>,
) -> Result<Option<Expiry>> {
    match (expires_in, expires_at) {
        (Some(_), Some(Some(_))) => {
            Err(Error::invalid("expires_in", "Give expires_in or expires_at, not both."))
        }
        (Some(seconds), _) => {
            let lifetime = TimeDelta::try_seconds(seconds.max(0)).unwrap_or(TimeDelta::MAX);
            Ok(Some(Expiry::In(lifetime)))
        }
        (None, Some(Some(time))) => Ok(Some(Expiry::At(time))),
        (None, Some(None)) => Ok(Some(Expiry::Never)),
        (None, None) => Ok(None),
    }
}

pub fn paging(limit: Option<usize>, cursor: Option<Cursor>) -> Result<Paging> {
    match limit.unwrap_or(DEFAULT_LIMIT) {
        limit @ 1..=MAX_LIMIT => Ok(Paging { cursor, limit }),
        _ => Err(Error::invalid("limit", "Give a number from 1 to 1,000.")),
    }
}

#[derive(Deserialize, utoipa::IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
pub struct PageQuery {
    pub limit: Option<usize>,
    pub cursor: Option<Cursor>,
}

impl PageQuery {
    pub fn paging(self) -> Result<Paging> {
        paging(self.limit, self.cursor)
    }
}

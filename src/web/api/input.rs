//! Reading JSON bodies and query strings, with errors that name the field.

use actix_web::dev::Payload;
use actix_web::{FromRequest, HttpRequest};
use chrono::TimeDelta;
use futures_util::future::LocalBoxFuture;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer};
use serde_path_to_error::{Path, Segment};

use crate::links::Expiry;
use crate::platform::db::Paging;
use crate::types::error::{Error, Result};
use crate::types::id::Cursor;
use crate::types::time::Timestamp;
use crate::web::http::body::{self, MemoryBudget};

const DEFAULT_LIMIT: usize = 100;
const MAX_LIMIT: usize = 1000;

/// A body that is parsed only once the handler knows that the caller may reach the thing.
pub struct Body(pub Vec<u8>);

impl FromRequest for Body {
    type Error = Error;
    type Future = LocalBoxFuture<'static, Result<Self>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        let mut pieces = body::with_timeouts(request, payload.take());
        Box::pin(async move {
            body::read_all(&mut pieces, &mut MemoryBudget::default()).await.map(Self)
        })
    }
}

impl Body {
    /// An empty body is an empty object.
    pub fn parse<T: DeserializeOwned>(&self) -> Result<T> {
        let bytes = match self.0.trim_ascii() {
            [] => b"{}",
            object @ [b'{', ..] => object,
            _ => return Err(Error::invalid("body", "Send a JSON object.")),
        };
        let mut json = serde_json::Deserializer::from_slice(bytes);
        let value = serde_path_to_error::deserialize(&mut json)
            .map_err(|error| named(error.path(), &error.inner().to_string()))?;
        json.end().map_err(|error| Error::invalid("body", error.to_string()))?;
        Ok(value)
    }
}

pub fn query<T: DeserializeOwned>(request: &HttpRequest) -> Result<T> {
    let pairs = url::form_urlencoded::parse(request.query_string().as_bytes());
    serde_path_to_error::deserialize(serde_urlencoded::Deserializer::new(pairs))
        .map_err(|error| named(error.path(), &error.inner().to_string()))
}

/// serde reports a missing or repeated field at the object, with its name in backticks.
fn named(path: &Path, message: &str) -> Error {
    let field = match path.iter().next() {
        Some(Segment::Map { key }) => key,
        _ if message.contains(" field `") => message.split('`').nth(1).unwrap_or("body"),
        _ => "body",
    };
    Error::invalid(
        crate::types::text::truncate(field, 100).to_owned(),
        crate::types::text::truncate(message, 600),
    )
}

/// With `#[serde(default)]`, tells a field that is `null` from one that was left out.
pub fn nullable<'de, T: Deserialize<'de>, D: Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<Option<T>>, D::Error> {
    Option::deserialize(deserializer).map(Some)
}

pub fn expiry(
    expires_in: Option<i64>,
    expires_at: Option<Option<Timestamp>>,
) -> Result<Option<Expiry>> {
    Ok(match (expires_in, expires_at) {
        (Some(_), Some(Some(_))) => {
            return Err(Error::invalid("expires_in", "Give expires_in or expires_at, not both."));
        }
        (Some(seconds), _) => {
            Some(Expiry::In(TimeDelta::try_seconds(seconds.max(0)).unwrap_or(TimeDelta::MAX)))
        }
        (None, time) => time.map(|time| time.map_or(Expiry::Never, Expiry::At)),
    })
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

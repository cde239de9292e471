//! Sends HTTP requests, classifies their errors, and retries them.

use std::time::Duration;

use reqwest::{Client, RequestBuilder, Response};
use serde_json::Value;

use crate::types::error::{Error, Result, explain};

const CONNECT_TIMEOUT: Duration = Duration::from_secs(15);
const JSON_TIMEOUT: Duration = Duration::from_secs(60);
/// With the delays below, enough to outlast a server restart of about two minutes.
const MAX_FAILURES: u32 = 16;
/// Doubled for each failure in a row without progress, up to 8 seconds.
const BASE_RETRY_DELAY: Duration = Duration::from_millis(250);
const MAX_DELAY_DOUBLINGS: u32 = 5;

pub enum RequestError {
    /// A retry may succeed.
    Transient(String),
    /// The status code and the server's reason.
    Refused(u16, String),
    /// Found by the client itself, such as a file that cannot be read.
    Local(Error),
}

impl From<reqwest::Error> for RequestError {
    fn from(error: reqwest::Error) -> Self {
        Self::Transient(explain(&error.without_url()))
    }
}

impl From<Error> for RequestError {
    fn from(error: Error) -> Self {
        Self::Local(error)
    }
}

impl From<RequestError> for Error {
    fn from(error: RequestError) -> Self {
        match error {
            RequestError::Transient(cause) => Self::Fatal(format!(
                "the server cannot be reached ({cause}); check its URL, and run this again"
            )),
            RequestError::Refused(status, reason) => {
                Self::Fatal(format!("the server responded with {status}: {reason}"))
            }
            RequestError::Local(error) => error,
        }
    }
}

pub fn client() -> Result<Client> {
    Client::builder()
        .redirect(reqwest::redirect::Policy::none())
        .connect_timeout(CONNECT_TIMEOUT)
        .user_agent(concat!("postern/", env!("CARGO_PKG_VERSION")))
        .build()
        .map_err(Error::internal)
}

/// Any status other than 2xx becomes an error.
pub async fn send(request: RequestBuilder) -> Result<Response, RequestError> {
    let response = request.send().await?;
    let status = response.status();
    match status.as_u16() {
        200..300 => Ok(response),
        408 | 502..=504 => Err(RequestError::Transient(status.to_string())),
        code => {
            let problem: Value = response.json().await.unwrap_or_default();
            let reason = problem["detail"].as_str().or(status.canonical_reason());
            Err(RequestError::Refused(code, reason.unwrap_or_default().to_owned()))
        }
    }
}

/// Like `send`, and parses the response as JSON.
pub async fn json(request: RequestBuilder) -> Result<Value, RequestError> {
    let response = send(request.timeout(JSON_TIMEOUT)).await?;
    Ok(response.json().await?)
}

/// Repeats `attempt` while it fails with a transient error. The count of failures starts over
/// whenever `progress` reaches a new high, so that a poor connection is not taken for a dead one.
pub async fn retry<T>(
    progress: impl Fn() -> u64,
    mut attempt: impl AsyncFnMut() -> Result<T, RequestError>,
) -> Result<T, RequestError> {
    let mut failures = 0;
    let mut furthest = progress();
    loop {
        match attempt().await {
            Err(RequestError::Transient(_)) if failures < MAX_FAILURES => {
                failures = if progress() > furthest { 0 } else { failures + 1 };
                furthest = furthest.max(progress());
                let delay = BASE_RETRY_DELAY * 2u32.pow(failures.min(MAX_DELAY_DOUBLINGS));
                tokio::time::sleep(delay).await;
            }
            outcome => return outcome,
        }
    }
}

/// A JSON string from the server, with control characters replaced to make it safe for a terminal.
pub fn printable(value: &Value) -> String {
    value.as_str().unwrap_or_default().replace(char::is_control, " ")
}

pub fn header(response: &Response, name: &str) -> Option<String> {
    let value = response.headers().get(name)?;
    value.to_str().ok().map(str::to_owned)
}

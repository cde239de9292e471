//! Requests to a server, and trying them again.

use std::time::Duration;

use reqwest::{Client, Method, RequestBuilder, Response};
use serde_json::Value;

use super::{Server, unusable};
use crate::types::error::{Error, Result};

/// With the pauses below, this waits out a restart of about two minutes.
const MOST_FAILURES: u32 = 16;

pub enum RequestError {
    /// Trying again may help.
    Passing(String),
    Refused(u16, String),
    Local(Error),
}

impl From<reqwest::Error> for RequestError {
    fn from(error: reqwest::Error) -> Self {
        Self::Passing(crate::types::error::explain(&error.without_url()))
    }
}

impl From<Error> for RequestError {
    fn from(error: Error) -> Self {
        Self::Local(error)
    }
}

impl From<RequestError> for Error {
    fn from(failure: RequestError) -> Self {
        match failure {
            RequestError::Passing(cause) => Self::Fatal(format!(
                "the server cannot be reached ({cause}); check its URL, and run this again"
            )),
            RequestError::Refused(status, reason) => {
                Self::Fatal(format!("the server answered {status}: {reason}"))
            }
            RequestError::Local(error) => error,
        }
    }
}

pub struct Api {
    client: Client,
    pub root: String,
    key: String,
}

impl Api {
    pub fn new(server: &Server) -> Result<Self> {
        let key = match (&server.api_key, &server.api_key_file) {
            (_, Some(file)) => std::fs::read_to_string(file).map_err(unusable(file))?,
            (Some(key), None) => key.clone(),
            (None, None) => return Err(Error::Fatal("POSTERN_API_KEY is not set; make a key on the API page or with `postern key create`".into())),
        };
        let url = crate::platform::config::PublicUrl::parse(&server.url);
        let url = url.ok_or_else(|| {
            Error::Fatal(
                "POSTERN_URL is not valid; give an address such as https://example.com".into(),
            )
        })?;
        Ok(Self { client: client()?, root: url.absolute("/api/v1"), key: key.trim().to_owned() })
    }

    pub fn request(&self, method: Method, route: &str) -> RequestBuilder {
        self.client.request(method, format!("{}{route}", self.root)).bearer_auth(&self.key)
    }
}

pub fn client() -> Result<Client> {
    let builder = Client::builder()
        .redirect(reqwest::redirect::Policy::none())
        .connect_timeout(Duration::from_secs(15));
    builder
        .user_agent(concat!("postern/", env!("CARGO_PKG_VERSION")))
        .build()
        .map_err(Error::internal)
}

pub async fn send(request: RequestBuilder) -> Result<Response, RequestError> {
    let answer = request.send().await?;
    match answer.status().as_u16() {
        200..300 => Ok(answer),
        408 | 502..=504 => Err(RequestError::Passing(answer.status().to_string())),
        status => {
            let fallback = answer.status().canonical_reason().unwrap_or_default().to_owned();
            let problem = answer.json::<Value>().await.unwrap_or_default();
            Err(RequestError::Refused(
                status,
                problem["detail"].as_str().map_or(fallback, str::to_owned),
            ))
        }
    }
}

pub async fn json(request: RequestBuilder) -> Result<Value, RequestError> {
    Ok(send(request.timeout(Duration::from_secs(60))).await?.json().await?)
}

/// Repeats `step` while the failure may pass. `progress` tells a slow line from a dead one.
pub async fn persist<T>(
    progress: impl Fn() -> u64,
    mut step: impl AsyncFnMut() -> Result<T, RequestError>,
) -> Result<T, RequestError> {
    let (mut failures, mut furthest) = (0, progress());
    loop {
        match step().await {
            Err(RequestError::Passing(_)) if failures < MOST_FAILURES => {
                failures = if progress() > furthest { 0 } else { failures + 1 };
                furthest = furthest.max(progress());
                tokio::time::sleep(Duration::from_millis(250 << failures.min(5))).await;
            }
            outcome => return outcome,
        }
    }
}

/// Text from the server, made safe for a terminal.
pub fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().replace(char::is_control, " ")
}

pub fn header(answer: &Response, name: &str) -> Option<String> {
    Some(answer.headers().get(name)?.to_str().ok()?.to_owned())
}

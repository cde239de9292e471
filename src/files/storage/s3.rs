//! Parts in an S3-compatible bucket.

use std::collections::HashMap;
use std::ops::Range;
use std::time::{Duration, Instant};

use bytes::Bytes;
use futures_util::{StreamExt, TryStreamExt, stream};
use object_store::aws::{AmazonS3, AmazonS3Builder, AmazonS3ConfigKey};
use object_store::path::Path;
use object_store::{ObjectStore, ObjectStoreExt, RetryConfig};
use tokio::sync::Mutex;

use super::Unremoved;
use crate::types::error::{Error, Result};

const PROBE_COUNTS_FOR: Duration = Duration::from_secs(1);

pub struct Bucket {
    store: AmazonS3,
    prefix: String,
    last_probe: Mutex<Option<(Instant, Result<()>)>>,
}

impl Bucket {
    pub fn open(bucket: &str, prefix: &str) -> Result<Self> {
        // Someone is waiting, so a 503 soon is better than minutes of retries.
        let retry = RetryConfig {
            max_retries: 3,
            retry_timeout: Duration::from_secs(10),
            ..RetryConfig::default()
        };
        let builder = builder_from_variables().with_bucket_name(bucket).with_retry(retry);
        // Plain HTTP is used only where the operator wrote an http:// endpoint.
        let store = builder.with_allow_http(true).build().map_err(|cause| {
            Error::Fatal(format!(
                "cannot use POSTERN_STORAGE_URL: {cause}; check the AWS_* variables"
            ))
        })?;
        Ok(Self { store, prefix: prefix.to_owned(), last_probe: Mutex::default() })
    }

    pub async fn put(&self, name: &str, blocks: Vec<Bytes>) -> Result<()> {
        self.store
            .put(&self.path(name), blocks.into_iter().collect())
            .await
            .map(drop)
            .map_err(failure)
    }

    pub async fn read(&self, name: &str, range: Range<u64>) -> Result<Bytes> {
        let path = self.path(name);
        let cause = match self.store.get_range(&path, range.clone()).await {
            Ok(bytes) => return Ok(bytes),
            Err(cause) => cause,
        };
        // A range past the end fails like any other request, so the object's size tells which.
        Err(match self.store.head(&path).await {
            Err(object_store::Error::NotFound { .. }) => {
                Error::Damaged(format!("part {name} is missing"))
            }
            Ok(object) if object.size < range.end => {
                Error::Damaged(format!("part {name} is too short"))
            }
            _ => failure(cause),
        })
    }

    pub async fn remove(&self, names: Vec<String>) -> Vec<Unremoved> {
        let mut left: HashMap<Path, String> =
            names.into_iter().map(|name| (self.path(&name), name)).collect();
        let paths: Vec<_> = left.keys().cloned().map(Ok).collect();
        let mut outcomes = self.store.delete_stream(stream::iter(paths).boxed());
        let mut cause = None;
        while let Some(outcome) = outcomes.next().await {
            match outcome {
                Ok(path) => drop(left.remove(&path)),
                Err(object_store::Error::NotFound { path, .. }) => {
                    drop(left.remove(&Path::from(path)))
                }
                // It may be about a whole request, and so name no object.
                Err(error) => cause = Some(failure(error).to_string()),
            }
        }
        let Some(cause) = cause else { return Vec::new() };
        left.into_values().map(|name| Unremoved { name, cause: cause.clone() }).collect()
    }

    /// One listing costs less than a request for each object.
    pub async fn lacking(&self, sizes: HashMap<String, u64>) -> Result<Vec<String>> {
        let mut unseen: HashMap<_, _> =
            sizes.into_iter().map(|(name, size)| ((self.path(&name), size), name)).collect();
        let mut objects = self.store.list(Some(&self.path("")));
        while let Some(object) = objects.try_next().await.map_err(failure)? {
            unseen.remove(&(object.location, object.size));
        }
        Ok(unseen.into_values().collect())
    }

    /// Anyone can ask for this and each request is billed, so an outcome counts for a moment.
    pub async fn check_writable(&self) -> Result<()> {
        let mut last = self.last_probe.lock().await;
        if let Some((_, outcome)) = last.as_ref().filter(|(at, _)| at.elapsed() < PROBE_COUNTS_FOR)
        {
            return outcome.clone();
        }
        let outcome = self.put("probe", vec![Bytes::from_static(b"probe")]).await;
        if outcome.is_ok() {
            // It always has this name, so one that stays does no harm.
            self.remove(vec!["probe".into()]).await;
        }
        *last = Some((Instant::now(), outcome.clone()));
        outcome
    }

    fn path(&self, name: &str) -> Path {
        Path::from(format!("{}/{name}", self.prefix))
    }
}

fn failure(cause: object_store::Error) -> Error {
    Error::Storage(cause.to_string())
}

/// An empty variable counts as none.
fn builder_from_variables() -> AmazonS3Builder {
    let variables = std::env::vars_os()
        .filter_map(|(name, value)| Some((name.into_string().ok()?, value.into_string().ok()?)));
    variables
        .filter(|(name, value)| name.starts_with("AWS_") && !value.is_empty())
        .filter_map(|(name, value)| {
            Some((name.to_lowercase().parse::<AmazonS3ConfigKey>().ok()?, value))
        })
        .fold(AmazonS3Builder::new(), |builder, (key, value)| builder.with_config(key, value))
}

//! Stores objects in an S3-compatible bucket.

use std::collections::HashMap;
use std::ops::Range;
use std::time::{Duration, Instant};

use bytes::Bytes;
use futures_util::{StreamExt, TryStreamExt, stream};
use object_store::aws::{AmazonS3, AmazonS3Builder, AmazonS3ConfigKey};
use object_store::path::Path;
use object_store::{ObjectStore, ObjectStoreExt, RetryConfig};
use tokio::sync::Mutex;

use super::failed_removal::FailedRemoval;
use crate::types::error::{Error, Result};

const PROBE_CACHE_DURATION: Duration = Duration::from_secs(1);

pub struct Bucket {
    store: AmazonS3,
    prefix: String,
    last_probe: Mutex<Option<Probe>>,
}

/// The result of a `check_writable`.
struct Probe {
    finished_at: Instant,
    outcome: Result<()>,
}

impl Bucket {
    pub fn open(bucket: &str, prefix: &str) -> Result<Self> {
        // A client is waiting, so a quick 503 is better than minutes of retries.
        let retry = RetryConfig {
            max_retries: 3,
            retry_timeout: Duration::from_secs(10),
            ..RetryConfig::default()
        };
        let builder = builder_from_env().with_bucket_name(bucket).with_retry(retry);
        // Plain HTTP is used only where the operator wrote an http:// endpoint.
        let store = builder.with_allow_http(true).build().map_err(|cause| {
            Error::Fatal(format!(
                "cannot use POSTERN_STORAGE_URL: {cause}; check the AWS_* variables"
            ))
        })?;
        Ok(Self { store, prefix: prefix.to_owned(), last_probe: Mutex::default() })
    }

    pub async fn put(&self, name: &str, blocks: Vec<Bytes>) -> Result<()> {
        let payload = blocks.into_iter().collect();
        self.store.put(&self.path(name), payload).await.map_err(storage_error)?;
        Ok(())
    }

    pub async fn read(&self, name: &str, range: Range<u64>) -> Result<Bytes> {
        let path = self.path(name);
        let cause = match self.store.get_range(&path, range.clone()).await {
            Ok(bytes) => return Ok(bytes),
            Err(cause) => cause,
        };
        // A range past the end fails like any other request, so ask for the object's size to tell
        // a damaged part from an unavailable storage.
        match self.store.head(&path).await {
            Err(object_store::Error::NotFound { .. }) => {
                Err(Error::Damaged(format!("part {name} is missing")))
            }
            Ok(object) if object.size < range.end => {
                Err(Error::Damaged(format!("part {name} is too short")))
            }
            _ => Err(storage_error(cause)),
        }
    }

    pub async fn remove(&self, names: Vec<String>) -> Vec<FailedRemoval> {
        let mut remaining: HashMap<Path, String> =
            names.into_iter().map(|name| (self.path(&name), name)).collect();
        let paths: Vec<_> = remaining.keys().cloned().map(Ok).collect();
        let mut outcomes = self.store.delete_stream(stream::iter(paths).boxed());
        let mut last_cause = None;
        while let Some(outcome) = outcomes.next().await {
            match outcome {
                Ok(path) => {
                    remaining.remove(&path);
                }
                Err(object_store::Error::NotFound { path, .. }) => {
                    remaining.remove(&Path::from(path));
                }
                // An error may concern a whole request and name no object, so the last one is
                // reported for every object that remains.
                Err(error) => last_cause = Some(storage_error(error).to_string()),
            }
        }
        let Some(cause) = last_cause else { return Vec::new() };
        remaining.into_values().map(|name| FailedRemoval { name, cause: cause.clone() }).collect()
    }

    /// Lists the bucket, which costs less than a request for each object.
    pub async fn find_damaged(&self, sizes: HashMap<String, u64>) -> Result<Vec<String>> {
        let mut unseen: HashMap<(Path, u64), String> =
            sizes.into_iter().map(|(name, size)| ((self.path(&name), size), name)).collect();
        let mut objects = self.store.list(Some(&self.path("")));
        while let Some(object) = objects.try_next().await.map_err(storage_error)? {
            unseen.remove(&(object.location, object.size));
        }
        Ok(unseen.into_values().collect())
    }

    /// Anyone can trigger this check and S3 bills each request, so the result is cached briefly.
    pub async fn check_writable(&self) -> Result<()> {
        let mut last_probe = self.last_probe.lock().await;
        if let Some(probe) = last_probe.as_ref()
            && probe.finished_at.elapsed() < PROBE_CACHE_DURATION
        {
            return probe.outcome.clone();
        }
        let outcome = self.put("probe", vec![Bytes::from_static(b"probe")]).await;
        if outcome.is_ok() {
            // A failed removal does no harm: the next probe overwrites the object.
            self.remove(vec!["probe".into()]).await;
        }
        *last_probe = Some(Probe { finished_at: Instant::now(), outcome: outcome.clone() });
        outcome
    }

    fn path(&self, name: &str) -> Path {
        Path::from(format!("{}/{name}", self.prefix))
    }
}

fn storage_error(cause: object_store::Error) -> Error {
    Error::Storage(cause.to_string())
}

/// Applies the `AWS_*` environment variables. An empty one counts as unset.
fn builder_from_env() -> AmazonS3Builder {
    let mut builder = AmazonS3Builder::new();
    for (name, value) in std::env::vars_os() {
        let (Some(name), Some(value)) = (name.to_str(), value.to_str()) else { continue };
        if !name.starts_with("AWS_") || value.is_empty() {
            continue;
        }
        if let Ok(key) = name.to_lowercase().parse::<AmazonS3ConfigKey>() {
            builder = builder.with_config(key, value);
        }
    }
    builder
}

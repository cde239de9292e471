//! Parts in an S3-compatible bucket.

use std::ops::Range;
use std::time::Duration;

use bytes::Bytes;
use futures_util::{StreamExt, TryStreamExt, stream};
use object_store::aws::{AmazonS3, AmazonS3Builder};
use object_store::path::Path;
use object_store::{ObjectStore, ObjectStoreExt, RetryConfig};

use crate::error::{Error, Result};

pub struct Bucket {
    store: AmazonS3,
    prefix: String,
}

impl Bucket {
    pub fn open(bucket: &str, prefix: &str) -> Result<Self> {
        // Someone is waiting, so a 503 soon is better than minutes of retries.
        let retry = RetryConfig {
            max_retries: 3,
            retry_timeout: Duration::from_secs(10),
            ..RetryConfig::default()
        };
        let builder = AmazonS3Builder::from_env().with_bucket_name(bucket).with_retry(retry);
        // Plain HTTP is used only where the operator wrote an http:// endpoint.
        let store = builder.with_allow_http(true).build().map_err(|cause| {
            Error::Fatal(format!(
                "cannot use POSTERN_STORAGE_URL: {cause}; check the AWS_* variables"
            ))
        })?;
        Ok(Self { store, prefix: prefix.to_owned() })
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

    pub async fn remove(&self, names: &[String]) -> Result<()> {
        let paths: Vec<_> = names.iter().map(|name| Ok(self.path(name))).collect();
        let outcomes =
            self.store.delete_stream(stream::iter(paths).boxed()).map(|outcome| match outcome {
                Ok(_) | Err(object_store::Error::NotFound { .. }) => Ok(()),
                Err(cause) => Err(failure(cause)),
            });
        outcomes.try_collect().await
    }

    /// Lists a prefix that holds nothing: unlike a missing object, a missing bucket then fails.
    pub async fn check(&self) -> Result<()> {
        self.store.list_with_delimiter(Some(&self.path("probe"))).await.map(drop).map_err(failure)
    }

    fn path(&self, name: &str) -> Path {
        Path::from(format!("{}/{name}", self.prefix))
    }
}

fn failure(cause: object_store::Error) -> Error {
    Error::Storage(cause.to_string())
}

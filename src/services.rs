//! `Services` is what handlers and commands work with. It adds two long-lived services to the
//! `Platform`, the file store and the batch writer, and dereferences to it.

use std::ops::Deref;
use std::sync::Arc;

use crate::files::FileStore;
use crate::links::BatchWriter;
use crate::links::lifecycle::Lifecycle;
use crate::outbox;
use crate::platform::Platform;
use crate::platform::config::Config;
use crate::types::error::Result;

#[derive(Clone)]
pub struct Services {
    platform: Arc<Platform>,
    pub files: FileStore,
    pub writer: Arc<BatchWriter>,
}

impl Services {
    /// The writer runs on the async runtime that this is called in.
    pub fn open(config: Config) -> Result<Self> {
        let platform = Platform::open(config)?;
        Ok(Self {
            files: FileStore::open(platform.clone())?,
            writer: BatchWriter::start(platform.clone()),
            platform,
        })
    }

    /// Starts sending mail and webhooks, on the current runtime.
    pub fn start_outbox(&self) {
        outbox::start::<Lifecycle>(self);
    }

    pub async fn check_ready(&self) -> Result<()> {
        self.read(|conn, _| crate::platform::db::ping(conn)).await?;
        self.files.storage.check_writable().await
    }
}

impl Deref for Services {
    type Target = Arc<Platform>;

    fn deref(&self) -> &Arc<Platform> {
        &self.platform
    }
}

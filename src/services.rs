//! `Services` is what handlers and commands work with. It adds two long-lived services to the
//! `Platform`, the file store and the batch writer, and dereferences to it.

use std::ops::Deref;
use std::sync::Arc;

use crate::files::FileStore;
use crate::links::BatchWriter;
use crate::links::lifecycle::Lifecycle;
use crate::outbox;
use crate::platform::config::Config;
use crate::platform::{Platform, db};
use crate::types::error::Result;

#[derive(Clone)]
pub struct Services {
    platform: Arc<Platform>,
    pub files: FileStore,
    pub writer: Arc<BatchWriter>,
}

impl Services {
    /// Also starts the batch writer, on the current async runtime.
    pub fn open(config: Config) -> Result<Self> {
        let platform = Platform::open(config)?;
        let files = FileStore::open(platform.clone())?;
        let writer = BatchWriter::start(platform.clone());
        Ok(Self { platform, files, writer })
    }

    /// Starts sending mail and webhooks, on the current runtime.
    pub fn start_outbox(&self) {
        outbox::start::<Lifecycle>(self);
    }

    /// Checks that the database responds and that the file storage is writable.
    pub async fn check_ready(&self) -> Result<()> {
        self.read(|conn, _| db::ping(conn)).await?;
        self.files.storage.check_writable().await
    }
}

impl Deref for Services {
    type Target = Arc<Platform>;

    fn deref(&self) -> &Arc<Platform> {
        &self.platform
    }
}

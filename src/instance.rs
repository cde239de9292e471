//! A running Postern: the base, the file storage and the batching writer.

use std::ops::Deref;
use std::sync::Arc;

use crate::base::Base;
use crate::config::Config;
use crate::files::Files;
use crate::links::Hits;
use crate::types::error::Result;

#[derive(Clone)]
pub struct Instance {
    base: Arc<Base>,
    pub files: Files,
    pub hits: Arc<Hits>,
}

impl Instance {
    /// The writer runs on the async runtime that this is called in.
    pub fn open(config: Config) -> Result<Self> {
        let base = Base::open(config)?;
        Ok(Self { files: Files::open(base.clone())?, hits: Hits::start(base.clone()), base })
    }

    pub async fn check_ready(&self) -> Result<()> {
        self.read(|conn, _| crate::db::ping(conn)).await?;
        self.files.storage.check_writable().await
    }
}

impl Deref for Instance {
    type Target = Arc<Base>;

    fn deref(&self) -> &Arc<Base> {
        &self.base
    }
}

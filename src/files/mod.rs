//! Encrypted file storage.
//!
//! A file is a row and a list of immutable parts. Every object in the storage is named by a row
//! from before its first byte is written: by `files.next_part` (which names two), then by `parts`, and at last by
//! `orphaned_parts`. So the sweep never has to guess what is garbage.

mod background_step;
mod buffer;
mod digest;
mod download;
mod file;
mod frames;
mod lookup;
mod name;
mod part;
pub mod quota;
mod receive;
mod removal;
pub mod restored;
mod stale;
mod storage;
mod sweep;
mod upload;
mod zip;

pub use download::{Download, DownloadReader};
pub use file::{File, Totals, UploadSource};
pub use name::{FileName, split_extension};
pub use part::Part;
pub use receive::{OnComplete, UploadMode};
pub use removal::{ABANDONED_AFTER, remove, remove_all_of_share};
pub use storage::Storage;
pub use sweep::unremovable;
pub use upload::{NewFile, publish};

use std::sync::Arc;

use tokio::sync::Semaphore;

use crate::platform::Platform;
use crate::types::error::Result;

#[derive(Clone)]
pub struct FileStore {
    platform: Arc<Platform>,
    pub storage: Arc<Storage>,
    lookup: Arc<lookup::FileLookup>,
    downloads: Arc<Semaphore>,
    uploads: Arc<Semaphore>,
}

impl FileStore {
    pub fn open(platform: Arc<Platform>) -> Result<Self> {
        let storage = Storage::open(&platform.config)?;
        // Each transfer holds a few buffers, so these bound memory. The next one gets a 503.
        let [downloads, uploads] = storage.most_transfers().map(Semaphore::new).map(Arc::new);
        let lookup = Arc::new(lookup::start(platform.clone()));
        Ok(Self { storage: Arc::new(storage), lookup, downloads, uploads, platform })
    }
}

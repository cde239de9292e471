//! Looks up single files for download. Concurrent look-ups are batched into one round trip to the
//! database.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::download::Download;
use super::file::File;
use crate::platform::Platform;
use crate::platform::db::{self, Batcher, Conn};
use crate::types::error::Result;
use crate::types::id::{FileId, ShareId};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FileKey {
    pub share_id: ShareId,
    /// `None` asks for the share's only file.
    pub file_id: Option<FileId>,
}

pub type FileLookup = Batcher<FileKey, Option<Download>>;

pub fn start(platform: Arc<Platform>) -> FileLookup {
    Batcher::start(move |keys: Vec<FileKey>| {
        platform.db.read_blocking(|conn| db::read_together(conn, |conn| find_all(conn, &keys)))
    })
}

/// Returns one result per key, in order. A repeated key is queried only once.
fn find_all(conn: &mut Conn, keys: &[FileKey]) -> Result<Vec<Option<Download>>> {
    let mut downloads = HashMap::new();
    for &key in keys {
        if let Entry::Vacant(entry) = downloads.entry(key) {
            entry.insert(find(conn, key)?);
        }
    }
    Ok(keys.iter().map(|key| downloads[key].clone()).collect())
}

fn find(conn: &mut Conn, key: FileKey) -> Result<Option<Download>> {
    let file = match key.file_id {
        Some(id) => File::find(conn, key.share_id, id)?,
        None => File::find_only(conn, key.share_id)?,
    };
    match file {
        Some(file) if file.published_at.is_some() => {
            let mut download = Download::file(&file);
            download.preload_parts(conn)?;
            Ok(Some(download))
        }
        _ => Ok(None),
    }
}

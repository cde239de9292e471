//! Looks up single files for download. Look-ups that wait together share one trip.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::{Download, File, FileStore};
use crate::platform::Platform;
use crate::platform::db::{self, Batcher, Conn};
use crate::types::error::Result;
use crate::types::id::{FileId, ShareId};

/// A share, and a file if one is named.
type FileKey = (ShareId, Option<FileId>);

pub(super) type FileLookup = Batcher<FileKey, Option<Download>>;

pub(super) fn start(platform: Arc<Platform>) -> FileLookup {
    Batcher::start(move |questions: Vec<FileKey>| {
        platform.db.read_blocking(|conn| db::read_together(conn, |conn| answer(conn, &questions)))
    })
}

impl FileStore {
    /// The published file with this id, or without an id the share's only one.
    pub async fn find_one(
        &self,
        share_id: ShareId,
        file_id: Option<FileId>,
    ) -> Result<Option<Download>> {
        self.lookup.submit((share_id, file_id))?.await
    }
}

fn answer(conn: &mut Conn, questions: &[FileKey]) -> Result<Vec<Option<Download>>> {
    let mut answers = HashMap::new();
    for &(share_id, file_id) in questions {
        if let Entry::Vacant(place) = answers.entry((share_id, file_id)) {
            let file = match file_id {
                Some(id) => File::find(conn, share_id, id)?,
                None => File::only(conn, share_id)?,
            };
            let published = file.filter(|file| file.published_at.is_some());
            place.insert(
                published.map(|file| Download::file(&file).with_first_parts(conn)).transpose()?,
            );
        }
    }
    Ok(questions.iter().map(|question| answers[question].clone()).collect())
}

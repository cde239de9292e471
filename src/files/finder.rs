//! Looks up single files for download. Look-ups that wait together share one trip.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::sync::Arc;

use super::{Download, File, Files};
use crate::platform::Platform;
use crate::platform::db::{self, Batcher, Conn};
use crate::types::error::Result;
use crate::types::id::Id;

/// A share, and a file if one is named.
type Question = (Id, Option<Id>);

pub(super) type Finder = Batcher<Question, Option<Download>>;

pub(super) fn start(platform: Arc<Platform>) -> Finder {
    Batcher::start(move |questions: Vec<Question>| {
        platform.db.read_here(|conn| db::together(conn, |conn| answer(conn, &questions)))
    })
}

impl Files {
    /// The published file with this id, or without an id the share's only one.
    pub async fn find_one(&self, share_id: Id, file_id: Option<Id>) -> Result<Option<Download>> {
        self.finder.submit((share_id, file_id))?.await
    }
}

fn answer(conn: &mut Conn, questions: &[Question]) -> Result<Vec<Option<Download>>> {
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

//! Which parts an instance needs, and words for those that it has lost.

use std::collections::BTreeSet;

use diesel::prelude::*;

use crate::files::Part;
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, parts};
use crate::types::error::Result;
use crate::types::id::{FileId, ShareId};

const FILES_NAMED: usize = 5;

/// Unfinished uploads are left out: they can be sent again.
pub fn parts_of_whole_files(conn: &mut Conn) -> Result<Vec<Part>> {
    let published = files::table.filter(files::published_at.is_not_null()).select(files::id);
    Ok(parts::table
        .filter(parts::file_id.eq_any(published))
        .select(Part::as_select())
        .load(conn)?)
}

pub fn files_of<'a>(parts: impl IntoIterator<Item = &'a Part>) -> BTreeSet<FileId> {
    parts.into_iter().map(|part| part.file_id).collect()
}

/// Names a few of these files, so that they can be found and deleted or sent again.
pub fn examples(conn: &mut Conn, file_ids: &BTreeSet<FileId>) -> Result<String> {
    let few = files::table.filter(files::id.eq_any(file_ids.iter().take(FILES_NAMED)));
    let found: Vec<(String, ShareId)> = few.select((files::name, files::share_id)).load(conn)?;
    let named: Vec<String> =
        found.iter().map(|(name, share)| format!("“{name}” in share {share}")).collect();
    Ok(named.join(", "))
}

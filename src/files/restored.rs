//! Gives a restored database objects of its own. `new_names` maps each old name to its new one.

use std::collections::HashMap;

use diesel::prelude::*;

use super::removal;
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, orphaned_parts, parts};
use crate::types::error::{Error, Result};
use crate::types::id::FileId;
use crate::types::time::Timestamp;

/// Commits before any object is written, so that the sweep finds what a failed restore leaves.
pub fn reserve_names(
    conn: &mut Conn,
    new_names: &HashMap<String, String>,
    now: Timestamp,
) -> Result<()> {
    removal::orphan(conn, new_names.values().cloned().collect(), now, now)
}

/// Unfinished uploads are dropped: they name the objects that the other instance writes next.
pub fn take_new_names(conn: &mut Conn, new_names: &HashMap<String, String>) -> Result<()> {
    let unfinished = files::table.filter(files::published_at.is_null());
    diesel::delete(parts::table.filter(parts::file_id.eq_any(unfinished.select(files::id))))
        .execute(conn)?;
    diesel::delete(unfinished).execute(conn)?;
    let rows: Vec<(FileId, i64, String)> =
        parts::table.select((parts::file_id, parts::start, parts::name)).load(conn)?;
    for (file_id, start, old_name) in rows {
        let new_name =
            new_names.get(&old_name).ok_or_else(|| Error::internal("a part has no new name"))?;
        diesel::update(parts::table.find((file_id, start)))
            .set(parts::name.eq(new_name))
            .execute(conn)?;
    }
    for new_name in new_names.values() {
        diesel::delete(orphaned_parts::table.find(new_name)).execute(conn)?;
    }
    Ok(())
}

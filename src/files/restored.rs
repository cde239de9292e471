//! Renames the parts in a restored database, so that it shares no object with the instance that
//! made the backup. `new_names` maps each old name to its new one.

use std::collections::HashMap;

use diesel::prelude::*;

use super::orphans;
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, orphaned_parts, parts};
use crate::types::error::{Error, Result};
use crate::types::id::FileId;
use crate::types::time::Timestamp;

/// Queues the new names as orphans. Commit this before writing any object, so that the sweep
/// removes whatever a failed restore leaves behind.
pub fn reserve_names(
    conn: &mut Conn,
    new_names: &HashMap<String, String>,
    now: Timestamp,
) -> Result<()> {
    orphans::queue(conn, new_names.values().cloned().collect(), now)
}

/// Renames the parts, and takes the new names off the sweep's queue.
pub fn apply_new_names(conn: &mut Conn, new_names: &HashMap<String, String>) -> Result<()> {
    delete_unfinished_uploads(conn)?;
    let rows: Vec<(FileId, i64, String)> =
        parts::table.select((parts::file_id, parts::start, parts::name)).load(conn)?;
    for (file_id, start, old_name) in rows {
        let new_name =
            new_names.get(&old_name).ok_or_else(|| Error::internal("a part has no new name"))?;
        let row = parts::table.find((file_id, start));
        diesel::update(row).set(parts::name.eq(new_name)).execute(conn)?;
    }
    for new_name in new_names.values() {
        diesel::delete(orphaned_parts::table.find(new_name)).execute(conn)?;
    }
    Ok(())
}

/// Their `next_part` names objects that the original instance may be about to write.
fn delete_unfinished_uploads(conn: &mut Conn) -> Result<()> {
    let unfinished = files::table.filter(files::published_at.is_null());
    let their_parts = parts::table.filter(parts::file_id.eq_any(unfinished.select(files::id)));
    diesel::delete(their_parts).execute(conn)?;
    diesel::delete(unfinished).execute(conn)?;
    Ok(())
}

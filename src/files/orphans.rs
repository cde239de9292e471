//! Queues objects that no file needs in `orphaned_parts`, for the sweep to remove.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::part::Part;
use crate::platform::db::Conn;
use crate::platform::db::bulk::insert_all;
use crate::platform::db::schema::orphaned_parts;
use crate::types::error::Result;
use crate::types::time::Timestamp;

/// A request whose upload was removed or taken over notices and stops writing well within this.
const LATE_WRITE_WINDOW: TimeDelta = TimeDelta::hours(1);

#[derive(Insertable, Queryable)]
#[diesel(table_name = orphaned_parts, treat_none_as_default_value = false)]
struct Orphan {
    name: String,
    remove_at: Timestamp,
    /// A late write may still create the object, so it is removed once more at this time.
    watch_until: Timestamp,
}

pub fn queue(conn: &mut Conn, names: Vec<String>, now: Timestamp) -> Result<()> {
    insert(conn, names, now, now)
}

/// Queues the objects that unfinished uploads may still be writing: each upload's `next_part` and
/// the part after it.
pub fn queue_unfinished(conn: &mut Conn, next_parts: Vec<String>, now: Timestamp) -> Result<()> {
    let names = next_parts.into_iter().flat_map(|name| [Part::name_after(&name), name]).collect();
    insert(conn, names, now, now + LATE_WRITE_WINDOW)
}

fn insert(
    conn: &mut Conn,
    names: Vec<String>,
    remove_at: Timestamp,
    watch_until: Timestamp,
) -> Result<()> {
    let orphans: Vec<_> =
        names.into_iter().map(|name| Orphan { name, remove_at, watch_until }).collect();
    Ok(insert_all!(conn, orphaned_parts::table, orphans)?)
}

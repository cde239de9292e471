//! Recipients' unfinished uploads that are no longer worth the room they hold.

use chrono::TimeDelta;
use diesel::prelude::*;

use crate::platform::db::Conn;
use crate::platform::db::computed::has_ended_visit;
use crate::platform::db::schema::{files, links, visits};
use crate::types::error::Result;
use crate::types::id::{FileId, LinkId, VisitId};
use crate::types::time::Timestamp;

/// After this much silence, an upload gives way to a new one of the same visit.
const LEFT_AFTER: TimeDelta = TimeDelta::minutes(15);

#[diesel::dsl::auto_type(no_type_alias)]
fn unfinished_with_visits() -> _ {
    let is_its_visit = files::visit_id.eq(visits::id.nullable()).and(visits::link_id.eq(links::id));
    files::table
        .inner_join(links::table)
        .inner_join(visits::table.on(is_its_visit))
        .filter(files::published_at.is_null())
}

/// Those that can never be resumed, because their visit was ended.
pub fn of_ended_visits(conn: &mut Conn) -> Result<Vec<FileId>> {
    Ok(unfinished_with_visits().filter(has_ended_visit()).select(files::id).load(conn)?)
}

/// Those of a link that give way if a new upload needs their room, each with its size, the
/// longest silent first. An upload of another visit does so only when that visit's time is over.
pub fn giving_way(
    conn: &mut Conn,
    link_id: LinkId,
    visit_id: Option<VisitId>,
    now: Timestamp,
) -> Result<Vec<(FileId, i64)>> {
    let was_left = files::visit_id
        .eq(visit_id)
        .and(files::sha256.is_null())
        .and(files::active_at.le(now - LEFT_AFTER));
    Ok(unfinished_with_visits()
        .filter(files::link_id.eq(link_id))
        .filter(was_left.or(visits::expires_at.le(now)).or(has_ended_visit()))
        .order(files::active_at)
        .select((files::id, files::size))
        .load(conn)?)
}

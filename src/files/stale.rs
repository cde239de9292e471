//! Finds recipients' unfinished uploads that take up space but are unlikely to be completed.

use chrono::TimeDelta;
use diesel::prelude::*;

use crate::platform::db::Conn;
use crate::platform::db::computed::has_ended_visit;
use crate::platform::db::schema::{files, links, visits};
use crate::types::error::Result;
use crate::types::id::{FileId, LinkId, VisitId};
use crate::types::time::Timestamp;

/// An upload that has been idle this long can be evicted by another upload of the same visit.
const EVICTABLE_AFTER: TimeDelta = TimeDelta::minutes(15);

#[derive(Queryable)]
pub struct StaleUpload {
    pub id: FileId,
    pub size: i64,
}

/// Returns the uploads that can never be resumed, because their visit was ended.
pub fn of_ended_visits(conn: &mut Conn) -> Result<Vec<FileId>> {
    Ok(unfinished_with_visits().filter(has_ended_visit()).select(files::id).load(conn)?)
}

/// Returns the link's uploads that may be removed to make space for one in `visit_id`, longest idle
/// first. Another visit's uploads qualify only once that visit has expired or was ended.
pub fn evictable(
    conn: &mut Conn,
    link_id: LinkId,
    visit_id: Option<VisitId>,
    now: Timestamp,
) -> Result<Vec<StaleUpload>> {
    let is_idle_in_this_visit = files::visit_id
        .eq(visit_id)
        .and(files::sha256.is_null())
        .and(files::active_at.le(now - EVICTABLE_AFTER));
    Ok(unfinished_with_visits()
        .filter(files::link_id.eq(link_id))
        .filter(is_idle_in_this_visit.or(visits::expires_at.le(now)).or(has_ended_visit()))
        .order(files::active_at)
        .select((files::id, files::size))
        .load(conn)?)
}

#[diesel::dsl::auto_type(no_type_alias)]
fn unfinished_with_visits() -> _ {
    let is_its_visit = files::visit_id.eq(visits::id.nullable()).and(visits::link_id.eq(links::id));
    files::table
        .inner_join(links::table)
        .inner_join(visits::table.on(is_its_visit))
        .filter(files::published_at.is_null())
}

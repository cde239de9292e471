//! Records an event when a link has expired, for the timeline and for webhooks. Access does not
//! depend on this: each request compares the expiry with the clock.

use diesel::dsl::not;
use diesel::prelude::*;

use super::Link;
use crate::audit::{self, Action, ClientInfo, Event};
use crate::platform::Platform;
use crate::platform::db::schema::links;
use crate::platform::db::{self, Conn, Lock};
use crate::types::error::Result;
use crate::types::id::LinkId;
use crate::types::time::Timestamp;

const BATCH_SIZE: i64 = 500;

/// Handles one batch of newly expired links, and returns the size of the batch.
pub fn record_due(conn: &mut Conn, platform: &Platform, now: Timestamp) -> Result<usize> {
    db::lock(conn, Lock::Expiries)?;
    let due = links::table.filter(not(links::expiry_noted).and(links::expires_at.le(now)));
    let ids: Vec<LinkId> = due.select(links::id).limit(BATCH_SIZE).load(conn)?;
    let mut expired = Link::lock_all(conn, &ids)?;
    expired
        .retain(|link| link.lifecycle().has_ended_by_expiry(now) && link.purpose.is_for_owners());
    diesel::update(due.filter(links::id.eq_any(&ids)))
        .set(links::expiry_noted.eq(true))
        .execute(conn)?;
    let events: Vec<Event> = expired
        .iter()
        .map(|link| Event::new(now, Action::LinkExpired, link.subject(), &ClientInfo::default()))
        .collect();
    audit::record(conn, platform, &events)?;
    Ok(ids.len())
}

/// Marks all expired links as handled, without events. Used after a restore, because the instance
/// that made the backup has already reported them.
pub fn skip_all_due(conn: &mut Conn, now: Timestamp) -> Result<()> {
    db::lock(conn, Lock::Expiries)?;
    let due = links::table.filter(not(links::expiry_noted).and(links::expires_at.le(now)));
    diesel::update(due).set(links::expiry_noted.eq(true)).execute(conn)?;
    Ok(())
}

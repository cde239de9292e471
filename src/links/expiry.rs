//! Records that links have expired, for the timeline and for webhooks. Access does not wait for it.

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

/// Takes some of the links whose time has come, and says how many.
pub fn record_due(conn: &mut Conn, platform: &Platform, now: Timestamp) -> Result<usize> {
    db::lock(conn, Lock::Expiries)?;
    let due = links::table.filter(not(links::expiry_noted).and(links::expires_at.le(now)));
    let ids: Vec<LinkId> = due.select(links::id).limit(500).load(conn)?;
    let mut expired = Link::lock_all(conn, &ids)?;
    expired
        .retain(|link| link.lifecycle().has_ended_by_expiry(now) && link.purpose.is_for_owners());
    diesel::update(due.filter(links::id.eq_any(&ids)))
        .set(links::expiry_noted.eq(true))
        .execute(conn)?;
    let event =
        |link: &Link| Event::new(now, Action::LinkExpired, link.subject(), &ClientInfo::default());
    audit::record(conn, platform, &expired.iter().map(event).collect::<Vec<_>>())?;
    Ok(ids.len())
}

/// For a restored instance: the one that made the backup has told of these expiries already.
pub fn skip_all_due(conn: &mut Conn, now: Timestamp) -> Result<()> {
    db::lock(conn, Lock::Expiries)?;
    let due = links::table.filter(not(links::expiry_noted).and(links::expires_at.le(now)));
    diesel::update(due).set(links::expiry_noted.eq(true)).execute(conn)?;
    Ok(())
}

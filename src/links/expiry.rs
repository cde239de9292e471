//! Records that links have expired, for the timeline and for webhooks. Access does not wait for it.

use diesel::dsl::not;
use diesel::prelude::*;

use super::{Link, Purpose};
use crate::audit::{self, Action, Event, Origin};
use crate::base::Base;
use crate::clock::Timestamp;
use crate::db::schema::links;
use crate::db::{self, Conn};
use crate::error::Result;
use crate::id::Id;

/// Takes some of the links whose time has come, and says how many.
pub fn note(conn: &mut Conn, base: &Base, now: Timestamp) -> Result<usize> {
    db::lock(conn, "expiries")?;
    let due = links::table.filter(not(links::expiry_noted).and(links::expires_at.le(now)));
    let ids: Vec<Id> = due.select(links::id).limit(500).load(conn)?;
    let mut expired = Link::lock_all(conn, &ids)?;
    expired.retain(|link| link.has_expired(now));
    diesel::update(due.filter(links::id.eq_any(&ids)))
        .set(links::expiry_noted.eq(true))
        .execute(conn)?;
    let was_alive = |link: &&Link| link.revoked_at.is_none() && link.uses_left() != Some(0);
    let is_an_owners = |link: &&Link| link.share_id.is_some() || link.purpose == Purpose::App;
    let event =
        |link: &Link| Event::new(now, Action::LinkExpired, link.subject(), &Origin::default());
    audit::record(
        conn,
        base,
        &expired.iter().filter(was_alive).filter(is_an_owners).map(event).collect::<Vec<_>>(),
    )?;
    Ok(ids.len())
}

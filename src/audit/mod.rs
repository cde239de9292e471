//! The record of every attempt and every change.

mod action;
mod announce;
mod event;
mod flood;
mod origin;
mod search;

use diesel::prelude::*;

pub use action::Action;
pub use event::{Detail, Event, Subject};
pub use flood::FloodFolder;
pub use origin::Origin;
pub use search::{Entry, Filter, search};

use crate::clock::Timestamp;
use crate::db::bulk::insert_all;
use crate::db::{Conn, schema::audit_events};
use crate::error::Result;
use crate::id::Id;

/// Writes events in the caller's transaction, so that a change, its record and its webhooks
/// commit together.
pub fn record(conn: &mut Conn, events: &[Event]) -> Result<()> {
    insert_all!(conn, audit_events::table, events)?;
    announce::queue_webhooks(conn, events)
}

/// Removes some of the oldest events, if they are from before `limit`, and says how many.
pub fn prune(conn: &mut Conn, limit: Timestamp) -> Result<usize> {
    let oldest: Vec<(Id, Timestamp)> = audit_events::table
        .order(audit_events::id)
        .select((audit_events::id, audit_events::at))
        .limit(2000)
        .load(conn)?;
    let Some((last, _)) = oldest.iter().take_while(|(_, at)| *at < limit).last() else {
        return Ok(0);
    };
    Ok(diesel::delete(audit_events::table.filter(audit_events::id.le(last))).execute(conn)?)
}

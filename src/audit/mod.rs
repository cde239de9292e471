//! The record of every attempt and every change.

mod action;
pub mod chain;
mod client_info;
pub mod counts;
mod event;
mod flood;
mod index;
mod search;
mod webhooks;

pub use action::{Action, Outcome};
pub use client_info::ClientInfo;
pub use event::{Detail, Event, Subject};
pub use flood::RefusalAggregator;
pub use search::{EventWithNames, Filter, search};

use self::chain::SignedEvent;
use crate::platform::Platform;
use crate::platform::db::{self, BulkWrite, Conn};
use crate::types::error::Result;

/// Writes events in the caller's transaction, so that a change, its record and its webhooks
/// commit together.
pub fn record(conn: &mut Conn, platform: &Platform, events: &[Event]) -> Result<()> {
    record_with(conn, platform, events, Vec::new())
}

/// For events that share an action with those that webhooks tell of, but are not such news.
pub fn record_without_webhooks(
    conn: &mut Conn,
    platform: &Platform,
    events: &[Event],
) -> Result<()> {
    let signed = SignedEvent::all(conn, platform, events)?;
    db::write_rows(conn, [SignedEvent::rows(&signed)])
}

/// Like `record`, and writes the change itself in the same trip.
pub fn record_with(
    conn: &mut Conn,
    platform: &Platform,
    events: &[Event],
    change: Vec<BulkWrite>,
) -> Result<()> {
    let signed = SignedEvent::all(conn, platform, events)?;
    db::write_rows(conn, change.into_iter().chain([SignedEvent::rows(&signed)]))?;
    webhooks::queue_webhooks(conn, events)
}

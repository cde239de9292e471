//! The record of every attempt and every change.

mod action;
mod announce;
pub mod chain;
pub mod counts;
mod event;
mod flood;
mod origin;
mod search;
mod terms;

pub use action::{Action, Outcome};
pub use event::{Detail, Event, Subject};
pub use flood::FloodFolder;
pub use origin::Origin;
pub use search::{Entry, Filter, search};

use self::chain::Signed;
use crate::platform::Platform;
use crate::platform::db::{self, Conn, Rows};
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
    let signed = Signed::all(conn, platform, events)?;
    db::write_rows(conn, [Signed::rows(&signed)])
}

/// Like `record`, and writes the change itself in the same trip.
pub fn record_with(
    conn: &mut Conn,
    platform: &Platform,
    events: &[Event],
    change: Vec<Rows>,
) -> Result<()> {
    let signed = Signed::all(conn, platform, events)?;
    db::write_rows(conn, change.into_iter().chain([Signed::rows(&signed)]))?;
    announce::queue_webhooks(conn, events)
}

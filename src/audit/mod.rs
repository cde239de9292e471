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

use crate::base::Base;
use crate::db::Conn;
use crate::error::Result;
use chain::Stored;

/// Writes events in the caller's transaction, so that a change, its record and its webhooks
/// commit together.
pub fn record(conn: &mut Conn, base: &Base, events: &[Event]) -> Result<()> {
    if events.is_empty() {
        return Ok(());
    }
    Stored::append(conn, base, events)?;
    announce::queue_webhooks(conn, events)
}

//! Writes events to the log.

use super::chain::SignedEvent;
use super::{Event, webhooks};
use crate::platform::Platform;
use crate::platform::db::{self, BulkWrite, Conn};
use crate::types::error::Result;

/// Writes events in the caller's transaction, so that a change, its events and its webhooks
/// commit together.
pub fn record(conn: &mut Conn, platform: &Platform, events: &[Event]) -> Result<()> {
    record_with_change(conn, platform, events, Vec::new())
}

/// For events whose action usually triggers a webhook but must not this time, such as the use of
/// an account link.
pub fn record_without_webhooks(
    conn: &mut Conn,
    platform: &Platform,
    events: &[Event],
) -> Result<()> {
    let signed = SignedEvent::sign_all(conn, platform, events)?;
    db::write_rows(conn, [SignedEvent::rows(&signed)])
}

/// Like `record`, but also writes `change`, in the same round trip to the database as the events.
pub fn record_with_change(
    conn: &mut Conn,
    platform: &Platform,
    events: &[Event],
    change: Vec<BulkWrite>,
) -> Result<()> {
    let signed = SignedEvent::sign_all(conn, platform, events)?;
    let writes = change.into_iter().chain([SignedEvent::rows(&signed)]);
    db::write_rows(conn, writes)?;
    webhooks::queue_deliveries(conn, events)
}

//! Removes the old end of the chain.

use diesel::prelude::*;

use super::seal::{Checkpoint, Seal};
use crate::audit::{counts, index};
use crate::platform::Platform;
use crate::platform::db::schema::{audit_events as events, audit_seals as seals, instance};
use crate::platform::db::{self, Conn, Lock};
use crate::types::error::Result;
use crate::types::time::Timestamp;

const MOST_EVENTS_AT_ONCE: usize = 5000;

/// Removes some seals that are past the retention period, with their events. Says how many.
pub fn prune(conn: &mut Conn, platform: &Platform) -> Result<usize> {
    let limit = platform.clock.now() - platform.config.audit_retention;
    db::lock(conn, Lock::AuditChain)?;
    let oldest: Vec<Seal> =
        seals::table.order(seals::number).limit(500).select(Seal::as_select()).load(conn)?;
    let (mut anchor, mut pruned, mut removed) = (Checkpoint::anchor(conn, platform)?, 0, 0);
    for seal in oldest {
        // A seal whose date was changed to get it pruned does not chain, and stays as evidence.
        if removed >= MOST_EVENTS_AT_ONCE
            || seal.sealed_at >= limit
            || seal.clone().chained(platform, &anchor).mac != seal.mac
        {
            break;
        }
        for (first, last) in seal.runs()? {
            removed += diesel::delete(events::table.filter(events::id.between(first, last)))
                .execute(conn)?;
        }
        diesel::delete(seals::table.find(seal.number)).execute(conn)?;
        (anchor, pruned) = (seal.checkpoint(), pruned + 1);
    }
    if pruned > 0 {
        let lowest_left =
            events::table.select(diesel::dsl::min(events::id)).get_result::<Option<i64>>(conn)?;
        index::prune(conn, lowest_left.unwrap_or(anchor.last_event))?;
        counts::prune(conn, limit)?;
        anchor.save_as_anchor(conn, platform)?;
    }
    Ok(pruned)
}

/// If events have been pruned, the time from which the record is still whole.
pub fn kept_since(conn: &mut Conn, now: Timestamp) -> Result<Option<Timestamp>> {
    let anchor: Option<String> = instance::table.select(instance::audit_anchor).first(conn)?;
    if anchor.is_none() {
        return Ok(None);
    }
    let oldest = events::table.order(events::id).select(events::at).first(conn).optional()?;
    Ok(Some(oldest.unwrap_or(now)))
}

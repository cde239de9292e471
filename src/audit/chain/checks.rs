//! Looks for tampering in three passes: over the events, over the seals, and against a checkpoint
//! if one is given. Rows are read in pages, so memory use does not grow with the log.

use diesel::prelude::*;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::checkpoint::Checkpoint;
use super::seal::{Seal, number_in_mark};
use super::signed_event::{StoredEvent, UnreadableEvent};
use crate::audit::id_range::IdRange;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{audit_events as events, audit_seals as seals};
use crate::types::error::{Error, Result};
use crate::types::id::EventId;
use crate::types::time::Timestamp;

const EVENTS_PER_QUERY: usize = 4096;
const SEALS_PER_QUERY: i64 = 1000;

#[derive(Serialize, Deserialize)]
pub struct Verification {
    pub at: Timestamp,
    /// How many events passed their check.
    pub events: i64,
    /// How many seals passed their check.
    pub seals: i64,
    /// Describes the earliest break in the chain. `None` if the chain is intact.
    pub problem: Option<String>,
    /// The given checkpoint could not be checked, because the log has been pruned past it.
    #[serde(skip)]
    pub is_checkpoint_pruned: bool,
}

struct ChainProblem {
    /// Roughly where in the log it is, so that the earliest problem can be reported.
    event_id: i64,
    message: String,
}

pub fn check_all(
    conn: &mut Conn,
    platform: &Platform,
    checkpoint: Option<&Checkpoint>,
) -> Result<Verification> {
    let mut result = Verification {
        at: platform.clock.now(),
        events: 0,
        seals: 0,
        problem: None,
        is_checkpoint_pruned: false,
    };
    let anchor = match Checkpoint::load_anchor(conn, platform) {
        Ok(anchor) => anchor,
        Err(Error::Damaged(what)) => {
            result.problem = Some(format!("{what} was changed"));
            return Ok(result);
        }
        Err(error) => return Err(error),
    };

    let mut problems = Vec::new();
    problems.extend(check_events(conn, platform, &anchor, &mut result.events)?);
    problems.extend(check_seals(conn, platform, &anchor, &mut result.seals)?);
    if let Some(checkpoint) = checkpoint {
        if checkpoint.seal < anchor.seal {
            result.is_checkpoint_pruned = true;
        } else {
            problems.extend(check_checkpoint(conn, platform, &anchor, checkpoint)?);
        }
    }
    let earliest = problems.into_iter().min_by_key(|problem| problem.event_id);
    result.problem = earliest.map(|problem| problem.message);
    Ok(result)
}

/// Every event must have a valid MAC, and the seal that it follows must exist unless it was pruned.
fn check_events(
    conn: &mut Conn,
    platform: &Platform,
    anchor: &Checkpoint,
    passed: &mut i64,
) -> Result<Option<ChainProblem>> {
    let mut ids = IdRange { first: i64::MIN, last: i64::MAX };
    // Consecutive events mostly follow the same seal, which is then looked up only once.
    let mut checked_mark = 0;
    loop {
        let mut next_id = None;
        for row in StoredEvent::load(conn, ids, EVENTS_PER_QUERY)? {
            let stored = match row {
                Ok(stored) if stored.has_valid_mac(platform) => stored,
                Ok(StoredEvent { id, .. }) | Err(UnreadableEvent(id)) => {
                    let message = format!("{} was changed, moved or inserted", event_label(id.0));
                    return Ok(Some(ChainProblem { event_id: id.0, message }));
                }
            };
            let mark = stored.follows_seal;
            if mark != checked_mark && number_in_mark(mark) > anchor.seal {
                if let Some(problem) = check_followed_seal(conn, &stored)? {
                    return Ok(Some(problem));
                }
                checked_mark = mark;
            }
            *passed += 1;
            next_id = stored.id.0.checked_add(1);
        }
        let Some(next_id) = next_id else { return Ok(None) };
        ids.first = next_id;
    }
}

fn check_followed_seal(conn: &mut Conn, stored: &StoredEvent) -> Result<Option<ChainProblem>> {
    let number = number_in_mark(stored.follows_seal);
    let mark: Option<i64> = seals::table.find(number).select(seals::mark).first(conn).optional()?;
    if mark == Some(stored.follows_seal) {
        return Ok(None);
    }
    let event_id = stored.id.0;
    let message =
        format!("seal {number}, before {}, was removed or replaced", event_label(event_id));
    Ok(Some(ChainProblem { event_id, message }))
}

/// From the anchor on, every seal must follow the one before it, and still have all its events.
fn check_seals(
    conn: &mut Conn,
    platform: &Platform,
    anchor: &Checkpoint,
    passed: &mut i64,
) -> Result<Option<ChainProblem>> {
    let mut previous = anchor.clone();
    loop {
        let page: Vec<Seal> = seals::table
            .filter(seals::number.gt(previous.seal))
            .order(seals::number)
            .limit(SEALS_PER_QUERY)
            .select(Seal::as_select())
            .load(conn)?;
        if page.is_empty() {
            return Ok(None);
        }
        for seal in page {
            if let Some(problem) = check_seal_signature(platform, &seal, &previous) {
                return Ok(Some(problem));
            }
            if let Some(problem) = check_sealed_events(conn, &seal)? {
                return Ok(Some(problem));
            }
            previous = Checkpoint::of(&seal);
            *passed += 1;
        }
    }
}

fn check_seal_signature(
    platform: &Platform,
    seal: &Seal,
    previous: &Checkpoint,
) -> Option<ChainProblem> {
    let expected = seal.clone().signed_after(platform, previous.seal, &previous.mac);
    if seal.number == expected.number && seal.mark == expected.mark && seal.mac == expected.mac {
        return None;
    }
    let event_id = previous.last_event + 1;
    let event = event_label(event_id);
    let message = format!("seal {}, from {} on, was changed or removed", expected.number, event);
    Some(ChainProblem { event_id, message })
}

fn check_sealed_events(conn: &mut Conn, seal: &Seal) -> Result<Option<ChainProblem>> {
    let mut digest = Sha256::new();
    for (first, last) in seal.id_runs()? {
        let rows: Vec<(i64, Vec<u8>)> = events::table
            .filter(events::id.between(first, last))
            .order(events::id)
            .select((events::id, events::mac))
            .load(conn)?;
        let mut rows = rows.into_iter();
        for event_id in first..=last {
            match rows.next() {
                Some((id, mac)) if id == event_id => digest.update(mac),
                _ => {
                    let message = format!("{} was removed", event_label(event_id));
                    return Ok(Some(ChainProblem { event_id, message }));
                }
            }
        }
    }
    if digest.finalize()[..] == seal.digest {
        return Ok(None);
    }
    let message = format!("the events of seal {} are not those that were sealed", seal.number);
    Ok(Some(ChainProblem { event_id: seal.up_to, message }))
}

/// The checkpoint's seal must still be in the chain, or be the point where the chain starts.
fn check_checkpoint(
    conn: &mut Conn,
    platform: &Platform,
    anchor: &Checkpoint,
    checkpoint: &Checkpoint,
) -> Result<Option<ChainProblem>> {
    let number = checkpoint.seal;
    let seal = seals::table.find(number).select(Seal::as_select()).first(conn).optional()?;
    let newest = Checkpoint::newest(conn, platform)?;
    let message = match seal {
        Some(seal) if Checkpoint::of(&seal) == *checkpoint => return Ok(None),
        Some(_) => format!(
            "seal {number} does not match the checkpoint: the log was cut off or rewritten before {}",
            event_label(checkpoint.last_event)
        ),
        None if checkpoint == anchor || *checkpoint == Checkpoint::default() => return Ok(None),
        None => format!(
            "the log was cut off after {}: the checkpoint reaches seal {number} and {}",
            event_label(newest.last_event),
            event_label(checkpoint.last_event)
        ),
    };
    // Any problem within the log is reported ahead of this one.
    Ok(Some(ChainProblem { event_id: i64::MAX, message }))
}

/// Names an event by both spellings of its id: the database's and the API's.
fn event_label(id: i64) -> String {
    format!("event {id} (API id {})", EventId(id))
}

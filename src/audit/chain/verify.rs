//! Checks every event and every seal, in one snapshot and in flat memory.

use std::sync::Arc;

use chrono::TimeDelta;
use diesel::prelude::*;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::seal::{Checkpoint, MARK_BITS, Seal};
use super::stored::StoredEvent;
use crate::platform::Platform;
use crate::platform::db::schema::{audit_events as events, audit_seals as seals, instance};
use crate::platform::db::{self, Conn, IfRunning};
use crate::types::error::{Error, Result};
use crate::types::id::EventId;
use crate::types::time::Timestamp;

const VERIFIED_EVERY: TimeDelta = TimeDelta::days(1);

#[derive(Serialize, Deserialize)]
pub struct Verification {
    pub at: Timestamp,
    pub events: i64,
    pub seals: i64,
    /// The first place where the chain breaks.
    pub problem: Option<String>,
    /// The checkpoint that was given is older than all that is kept, so it says nothing.
    #[serde(skip)]
    pub is_checkpoint_pruned: bool,
}

/// The id near which something is wrong, and what.
type Break = (i64, String);

/// Also stores the result, for the admin's page. Gives nothing if it left the work to a
/// verification that is running already.
pub async fn verify(
    platform: &Arc<Platform>,
    checkpoint: Option<Checkpoint>,
    if_running: IfRunning,
) -> Result<Option<Verification>> {
    let for_reader = platform.clone();
    let check = move |conn: &mut Conn| check_all(conn, &for_reader, checkpoint.as_ref());
    let Some(result) = db::long_read(&platform.config.database, if_running, check).await? else {
        return Ok(None);
    };
    let keep = diesel::update(instance::table)
        .set(instance::last_verification.eq(serde_json::json!(result).to_string()));
    platform.write(move |conn, _| Ok(keep.execute(conn)?)).await?;
    Ok(Some(result))
}

pub fn last_verification(conn: &mut Conn) -> Result<Option<Verification>> {
    let json: Option<String> = instance::table.select(instance::last_verification).first(conn)?;
    Ok(json.and_then(|json| serde_json::from_str(&json).ok()))
}

pub async fn verify_if_due(platform: Arc<Platform>) {
    let verified = async {
        let last = platform.read(|conn, _| last_verification(conn)).await?;
        if last.is_some_and(|last| last.at > platform.clock.now() - VERIFIED_EVERY) {
            Ok(None)
        } else {
            verify(&platform, None, IfRunning::GiveUp).await.map(|result| result?.problem)
        }
    };
    match verified.await {
        Ok(None) => {}
        Ok(Some(problem)) => tracing::error!(problem, "the audit's chain is broken"),
        Err(error) => tracing::error!(%error, "the audit could not be verified"),
    }
}

fn check_all(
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
    let anchor = match Checkpoint::anchor(conn, platform) {
        Err(Error::Damaged(what)) => {
            return Ok(Verification { problem: Some(format!("{what} was changed")), ..result });
        }
        anchor => anchor?,
    };
    result.is_checkpoint_pruned =
        checkpoint.is_some_and(|checkpoint| checkpoint.seal < anchor.seal);
    let checkpoint = checkpoint.filter(|_| !result.is_checkpoint_pruned);
    let breaks = [
        check_events(conn, platform, &anchor, &mut result.events)?,
        check_seals(conn, platform, anchor.clone(), &mut result.seals)?,
        checkpoint
            .map(|checkpoint| check_checkpoint(conn, platform, &anchor, checkpoint))
            .transpose()?
            .flatten(),
    ];
    result.problem = breaks.into_iter().flatten().min_by_key(|(id, _)| *id).map(|(_, words)| words);
    Ok(result)
}

fn check_events(
    conn: &mut Conn,
    platform: &Platform,
    anchor: &Checkpoint,
    count: &mut i64,
) -> Result<Option<Break>> {
    let (mut next, mut known_mark) = (Some(i64::MIN), 0);
    while let Some(first) = next.take() {
        for row in StoredEvent::load(conn, first, i64::MAX, 4096)? {
            let stored = match row {
                Ok(stored) if stored.is_genuine(platform) => stored,
                Ok(StoredEvent { id, .. }) | Err(id) => {
                    return Ok(Some((
                        id.0,
                        format!("{} was changed, moved or inserted", event(id.0)),
                    )));
                }
            };
            let number = stored.follows_seal >> MARK_BITS;
            if stored.follows_seal != known_mark && number > anchor.seal {
                known_mark = stored.follows_seal;
                if seals::table.find(number).select(seals::mark).first::<i64>(conn).optional()?
                    != Some(known_mark)
                {
                    return Ok(Some((
                        stored.id.0,
                        format!(
                            "seal {number}, before {}, was removed or replaced",
                            event(stored.id.0)
                        ),
                    )));
                }
            }
            (*count, next) = (*count + 1, stored.id.0.checked_add(1));
        }
    }
    Ok(None)
}

fn check_seals(
    conn: &mut Conn,
    platform: &Platform,
    mut previous: Checkpoint,
    count: &mut i64,
) -> Result<Option<Break>> {
    loop {
        let rest = seals::table.filter(seals::number.gt(previous.seal)).order(seals::number);
        let page: Vec<Seal> = rest.limit(1000).select(Seal::as_select()).load(conn)?;
        if page.is_empty() {
            return Ok(None);
        }
        for seal in page {
            let expected = seal.clone().chained(platform, &previous);
            if (expected.number, expected.mark, &expected.mac)
                != (seal.number, seal.mark, &seal.mac)
            {
                let start = previous.last_event + 1;
                return Ok(Some((
                    start,
                    format!(
                        "seal {}, from {} on, was changed or removed",
                        expected.number,
                        event(start)
                    ),
                )));
            }
            if let Some(found) = check_contents(conn, &seal)? {
                return Ok(Some(found));
            }
            (previous, *count) = (seal.checkpoint(), *count + 1);
        }
    }
}

fn check_contents(conn: &mut Conn, seal: &Seal) -> Result<Option<Break>> {
    let mut digest = Sha256::new();
    for (first, last) in seal.runs()? {
        let run = events::table.filter(events::id.between(first, last)).order(events::id);
        let mut present =
            run.select((events::id, events::mac)).load::<(i64, Vec<u8>)>(conn)?.into_iter();
        for id in first..=last {
            match present.next() {
                Some((found, mac)) if found == id => digest.update(mac),
                _ => return Ok(Some((id, format!("{} was removed", event(id))))),
            }
        }
    }
    Ok((digest.finalize()[..] != seal.digest).then(|| {
        (seal.up_to, format!("the events of seal {} are not those that were sealed", seal.number))
    }))
}

fn check_checkpoint(
    conn: &mut Conn,
    platform: &Platform,
    anchor: &Checkpoint,
    checkpoint: &Checkpoint,
) -> Result<Option<Break>> {
    let seal =
        seals::table.find(checkpoint.seal).select(Seal::as_select()).first(conn).optional()?;
    let (number, newest) = (checkpoint.seal, Checkpoint::newest(conn, platform)?);
    let words = match seal {
        Some(seal) if seal.checkpoint() == *checkpoint => return Ok(None),
        None if checkpoint == anchor || *checkpoint == Checkpoint::default() => return Ok(None),
        None => format!(
            "the log was cut off after {}: the checkpoint reaches seal {number} and {}",
            event(newest.last_event),
            event(checkpoint.last_event)
        ),
        Some(_) => format!(
            "seal {number} is not the checkpoint's: the log was cut off or rewritten before {}",
            event(checkpoint.last_event)
        ),
    };
    Ok(Some((i64::MAX, words)))
}

/// As SQL shows it, and as the API does.
fn event(id: i64) -> String {
    format!("event {id} (API id {})", EventId(id))
}

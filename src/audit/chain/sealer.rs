//! Seals new events, and indexes and counts them in the same transaction.

use std::sync::Arc;
use std::time::Duration;

use diesel::prelude::*;
use sha2::{Digest, Sha256};

use super::gaps::{self, Gap};
use super::seal::{Checkpoint, Seal, sealed_up_to};
use super::stored::StoredEvent;
use crate::audit::counts::CountUpdate;
use crate::audit::index::IndexUpdate;
use crate::platform::Platform;
use crate::platform::db::schema::{audit_events, audit_seals};
use crate::platform::db::{self, BulkWrite, Conn, Lock};
use crate::types::error::Result;

const SEAL_EVERY: Duration = Duration::from_secs(1);
const MOST_IN_SEAL: i64 = 16_384;

/// Made without a lock, so that the write is short.
struct PreparedSeal {
    previous: Checkpoint,
    seal: Seal,
    postings: BulkWrite<'static>,
    tally: CountUpdate,
    is_full: bool,
}

pub async fn keep_sealing(platform: Arc<Platform>) {
    loop {
        if let Err(error) = catch_up(&platform).await {
            tracing::error!(%error, "events could not be sealed");
        }
        tokio::time::sleep(SEAL_EVERY).await;
    }
}

/// When this returns, all that was committed before the call is sealed.
pub async fn catch_up(platform: &Arc<Platform>) -> Result<()> {
    while let Some(draft) = platform.read(draft).await? {
        let is_full = draft.is_full;
        if platform.write(move |conn, platform| commit(conn, platform, draft)).await? && !is_full {
            break;
        }
    }
    Ok(())
}

pub fn unsealed(conn: &mut Conn) -> Result<i64> {
    Ok(audit_events::table
        .filter(audit_events::id.gt(sealed_up_to(conn)?))
        .count()
        .get_result(conn)?)
}

fn draft(conn: &mut Conn, platform: &Platform) -> Result<Option<PreparedSeal>> {
    let (previous, open_gaps): (_, Vec<Gap>) = match Seal::newest(conn)? {
        Some(seal) => (seal.checkpoint(), seal.read(&seal.open_gaps)?),
        None => (Checkpoint::anchor(conn, platform)?, Vec::new()),
    };
    let (mut ids, mut digest, mut postings, mut tally) =
        (Vec::new(), Sha256::new(), IndexUpdate::default(), CountUpdate::default());
    for (mut first, last) in open_gaps
        .iter()
        .map(|gap| (gap.first, gap.last))
        .chain([(previous.last_event + 1, i64::MAX)])
    {
        while (ids.len() as i64) < MOST_IN_SEAL {
            let rows = StoredEvent::load(conn, first, last, 1024)?;
            // A forged row is never sealed. It stays where it is, for `verify` to name.
            for stored in rows.iter().flatten().filter(|stored| stored.is_genuine(platform)) {
                ids.push(stored.id.0);
                digest.update(&stored.mac);
                postings.add(stored.id, &stored.event);
                tally.add(stored.id, &stored.event);
            }
            let Some(Ok(StoredEvent { id, .. }) | Err(id)) = rows.get(1023) else { break };
            first = id.0.saturating_add(1);
        }
    }
    let (Some(highest), now) = (ids.last(), platform.clock.now()) else { return Ok(None) };
    let seal = Seal {
        number: 0,
        mark: 0,
        sealed_at: now,
        up_to: previous.last_event.max(*highest),
        ids: serde_json::json!(gaps::as_runs(&ids)).to_string(),
        open_gaps: serde_json::json!(gaps::after_sealing(
            open_gaps,
            previous.last_event,
            &ids,
            now
        ))
        .to_string(),
        digest: digest.finalize().to_vec(),
        mac: Vec::new(),
    };
    Ok(Some(PreparedSeal {
        seal: seal.chained(platform, &previous),
        previous,
        postings: postings.into_rows(),
        tally,
        is_full: ids.len() as i64 >= MOST_IN_SEAL,
    }))
}

/// Says no if another node has sealed since the draft was made.
fn commit(conn: &mut Conn, platform: &Platform, draft: PreparedSeal) -> Result<bool> {
    db::lock(conn, Lock::AuditChain)?;
    if Checkpoint::newest(conn, platform)? != draft.previous {
        return Ok(false);
    }
    diesel::insert_into(audit_seals::table).values(&draft.seal).execute(conn)?;
    db::write_rows(conn, [draft.postings])?;
    draft.tally.save(conn).map(|()| true)
}

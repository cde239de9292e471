//! The sweep removes the objects that are queued in `orphaned_parts` from the storage.

use std::time::Duration;

use chrono::TimeDelta;
use diesel::prelude::*;

use super::storage::FailedRemoval;
use super::store::FileStore;
use crate::platform::db::Conn;
use crate::platform::db::schema::{instance, orphaned_parts as orphans};
use crate::types::error::Result;
use crate::types::time::Timestamp;

const OBJECTS_PER_BATCH: i64 = 500;
/// Shorter than the interval between clean-up rounds, so that the next round retries.
const RETRY_DELAY: TimeDelta = TimeDelta::seconds(5);
const QUICK_SWEEP_TIMEOUT: Duration = Duration::from_secs(3);

impl FileStore {
    /// An object that cannot be removed is logged and retried later, without blocking the others.
    pub async fn sweep(&self) -> Result<()> {
        let now = self.platform.clock.now();
        loop {
            let names = self.platform.read(move |conn, _| next_batch(conn, now)).await?;
            if names.is_empty() {
                return Ok(());
            }
            let failures = self.storage.remove(names.clone()).await?;
            self.platform.write(move |conn, _| record_outcome(conn, names, &failures, now)).await?;
        }
    }

    /// Sweeps now, but only briefly. The regular sweep removes whatever is left.
    pub async fn sweep_briefly(&self) {
        let outcome = tokio::time::timeout(QUICK_SWEEP_TIMEOUT, self.sweep()).await;
        if let Ok(Err(error)) = outcome {
            tracing::warn!(%error, "some parts could not be removed now, and are left for the next clean-up");
        }
    }

    /// Keeps the objects of removed files for a while, so that a running backup can read them.
    pub async fn pause_sweep(&self, duration: TimeDelta) -> Result<()> {
        let until = self.platform.clock.now() + duration;
        let pause = diesel::update(instance::table).set(instance::sweep_paused_until.eq(until));
        self.platform.write(move |conn, _| Ok(pause.execute(conn)?)).await?;
        Ok(())
    }

    /// A failure is only logged: the name is still in the database, so the sweep will get to it.
    pub(super) async fn try_remove_object(&self, name: String) {
        let outcome = self.storage.remove(vec![name]).await;
        let is_removed = outcome.is_ok_and(|failures| failures.is_empty());
        if !is_removed {
            tracing::warn!(
                "some parts could not be removed now, and are left for the next clean-up"
            );
        }
    }
}

/// Returns the queued objects whose last removal failed.
pub fn failed_removals(conn: &mut Conn) -> Result<Vec<FailedRemoval>> {
    let rows: Vec<(String, String)> = orphans::table
        .filter(orphans::last_failure.is_not_null())
        .select((orphans::name, orphans::last_failure.assume_not_null()))
        .load(conn)?;
    Ok(rows.into_iter().map(|(name, cause)| FailedRemoval { name, cause }).collect())
}

/// Returns the names of objects that are due for removal, or none while the sweep is paused.
fn next_batch(conn: &mut Conn, now: Timestamp) -> Result<Vec<String>> {
    let due = orphans::table.filter(orphans::remove_at.le(now));
    let names = due.select(orphans::name).limit(OBJECTS_PER_BATCH).load(conn)?;
    // The pause must be read after the names. A backup that starts later still takes its snapshot
    // after these objects were orphaned, so it does not need them.
    let paused_until: Option<Timestamp> =
        instance::table.select(instance::sweep_paused_until).first(conn)?;
    if paused_until.is_some_and(|until| until > now) {
        return Ok(Vec::new());
    }
    Ok(names)
}

fn record_outcome(
    conn: &mut Conn,
    mut names: Vec<String>,
    failures: &[FailedRemoval],
    now: Timestamp,
) -> Result<()> {
    for failure in failures {
        record_failure(conn, failure, now)?;
    }
    names.retain(|name| failures.iter().all(|failure| failure.name != *name));
    record_removed(conn, &names, now)
}

fn record_failure(conn: &mut Conn, failure: &FailedRemoval, now: Timestamp) -> Result<()> {
    let FailedRemoval { name, cause } = failure;
    let row = orphans::table.find(name);
    let is_first_failure =
        row.filter(orphans::last_failure.is_null()).count().get_result::<i64>(conn)? > 0;
    if is_first_failure {
        tracing::error!(
            object = name,
            cause,
            "an object could not be removed, and will be tried again"
        );
    }
    let retry = (orphans::remove_at.eq(now + RETRY_DELAY), orphans::last_failure.eq(cause));
    diesel::update(row).set(retry).execute(conn)?;
    Ok(())
}

/// Deletes the rows, except where a late write may still create the object. Those are scheduled
/// for a second removal.
fn record_removed(conn: &mut Conn, names: &[String], now: Timestamp) -> Result<()> {
    let rows = orphans::table.filter(orphans::name.eq_any(names));
    diesel::delete(rows.clone().filter(orphans::watch_until.le(now))).execute(conn)?;
    let second_removal =
        (orphans::remove_at.eq(orphans::watch_until), orphans::last_failure.eq(None::<String>));
    diesel::update(rows).set(second_removal).execute(conn)?;
    Ok(())
}

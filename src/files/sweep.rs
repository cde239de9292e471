//! Removes from the storage the objects that no file names any more.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::FileStore;
use super::storage::Unremoved;
use crate::platform::db::Conn;
use crate::platform::db::schema::{instance, orphaned_parts as orphans};
use crate::types::error::Result;
use crate::types::time::Timestamp;

const OBJECTS_AT_ONCE: i64 = 500;
/// Less than a round of clean-up, so the next round tries again.
const RETRY_AFTER: TimeDelta = TimeDelta::seconds(5);

impl FileStore {
    /// An object that cannot be removed is logged and left for later. It holds up no other.
    pub async fn sweep(&self) -> Result<()> {
        let now = self.platform.clock.now();
        loop {
            let names = self.platform.read(move |conn, _| due(conn, now)).await?;
            if names.is_empty() {
                return Ok(());
            }
            let unremoved = self.storage.remove(names.clone()).await?;
            self.platform.write(move |conn, _| note_outcome(conn, names, &unremoved, now)).await?;
        }
    }

    /// Keeps removed files' objects for a while, so that a running backup finds them.
    pub async fn pause_sweep(&self, span: TimeDelta) -> Result<()> {
        let pause = diesel::update(instance::table)
            .set(instance::sweep_paused_until.eq(self.platform.clock.now() + span));
        self.platform.write(move |conn, _| Ok(pause.execute(conn).map(drop)?)).await
    }

    /// Frees the space now if that is quick. The regular sweep does whatever is left.
    pub async fn sweep_soon(&self) {
        if let Ok(Err(error)) =
            tokio::time::timeout(std::time::Duration::from_secs(3), self.sweep()).await
        {
            tracing::warn!(%error, "parts are left for the next sweep");
        }
    }

    /// Each is named by a row too, so the sweep takes those that this leaves.
    pub(super) async fn remove_objects(&self, names: Vec<String>) {
        if !self.storage.remove(names).await.is_ok_and(|unremoved| unremoved.is_empty()) {
            tracing::warn!("parts are left for the next sweep");
        }
    }
}

/// The objects that the storage has refused to remove, each with its reason.
pub fn unremovable(conn: &mut Conn) -> Result<Vec<(String, String)>> {
    let failed = orphans::table.filter(orphans::last_failure.is_not_null());
    Ok(failed.select((orphans::name, orphans::last_failure.assume_not_null())).load(conn)?)
}

fn due(conn: &mut Conn, now: Timestamp) -> Result<Vec<String>> {
    let due = orphans::table.filter(orphans::remove_at.le(now));
    let names = due.select(orphans::name).limit(OBJECTS_AT_ONCE).load(conn)?;
    // Read second: a backup that began since has a snapshot without these names.
    let paused_until: Option<Timestamp> =
        instance::table.select(instance::sweep_paused_until).first(conn)?;
    Ok(if paused_until > Some(now) { Vec::new() } else { names })
}

fn note_outcome(
    conn: &mut Conn,
    mut names: Vec<String>,
    unremoved: &[Unremoved],
    now: Timestamp,
) -> Result<()> {
    for Unremoved { name, cause } in unremoved {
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
        diesel::update(row)
            .set((orphans::remove_at.eq(now + RETRY_AFTER), orphans::last_failure.eq(cause)))
            .execute(conn)?;
    }
    names.retain(|name| unremoved.iter().all(|failure| failure.name != *name));
    let removed = orphans::table.filter(orphans::name.eq_any(&names));
    diesel::delete(removed.clone().filter(orphans::watch_until.le(now))).execute(conn)?;
    diesel::update(removed)
        .set((
            orphans::remove_at.eq(orphans::watch_until),
            orphans::last_failure.eq(None::<String>),
        ))
        .execute(conn)?;
    Ok(())
}

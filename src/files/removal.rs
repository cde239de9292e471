//! Removes files. Deleting the rows destroys the parts' keys at once; the sweep removes the objects
//! later.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::content_lock::lock_content_of;
use super::store::FileStore;
use super::{orphans, stale};
use crate::platform::db::schema::{files, parts, shares};
use crate::platform::db::{self, Conn};
use crate::types::error::Result;
use crate::types::id::{FileId, ShareId};
use crate::types::time::Timestamp;

/// An unfinished upload that has been idle this long is removed.
pub const ABANDONED_AFTER: TimeDelta = TimeDelta::hours(24);
const FILES_PER_BATCH: usize = 500;
/// As an `idle_since`, this matches every upload, however recently it was active.
const END_OF_TIME: Timestamp = Timestamp(i64::MAX);

impl FileStore {
    /// Removes uploads, unless they have been published meanwhile.
    pub async fn discard(&self, ids: Vec<FileId>) -> Result<()> {
        self.remove_unpublished(ids, END_OF_TIME).await?;
        self.sweep_briefly().await;
        Ok(())
    }

    /// Removes the uploads that have been idle for too long, and those whose visit was ended.
    pub async fn remove_abandoned(&self) -> Result<()> {
        let idle_since = self.platform.clock.now() - ABANDONED_AFTER;
        let idle = files::table
            .filter(files::published_at.is_null().and(files::active_at.lt(idle_since)))
            .select(files::id);
        let idle_ids = self.platform.read(move |conn, _| Ok(idle.load(conn)?)).await?;
        self.remove_unpublished(idle_ids, idle_since).await?;

        let of_ended_visits = self.platform.read(|conn, _| stale::of_ended_visits(conn)).await?;
        self.remove_unpublished(of_ended_visits, END_OF_TIME).await
    }

    /// Skips files that have been published, or were active at or after `idle_since`.
    async fn remove_unpublished(&self, ids: Vec<FileId>, idle_since: Timestamp) -> Result<()> {
        for batch in ids.chunks(FILES_PER_BATCH) {
            let batch = batch.to_vec();
            self.platform
                .write(move |conn, platform| {
                    let removable = lock_unpublished(conn, batch, idle_since)?;
                    remove(conn, &removable, platform.clock.now())
                })
                .await?;
        }
        Ok(())
    }
}

/// Takes the owners' content locks, and returns the files that are still unpublished and idle.
fn lock_unpublished(
    conn: &mut Conn,
    ids: Vec<FileId>,
    idle_since: Timestamp,
) -> Result<Vec<FileId>> {
    db::lock_rights_shared(conn)?;
    let is_removable = files::id
        .eq_any(ids)
        .and(files::published_at.is_null())
        .and(files::active_at.lt(idle_since));
    let owners = files::table
        .inner_join(shares::table)
        .filter(is_removable.clone())
        .select(shares::owner_id);
    // Locked in order of id, so that two of these transactions cannot deadlock.
    for owner_id in owners.distinct().order(shares::owner_id).load(conn)? {
        lock_content_of(conn, owner_id)?;
    }
    Ok(files::table.filter(is_removable).select(files::id).load(conn)?)
}

pub fn remove_all_of_share(conn: &mut Conn, share_id: ShareId, now: Timestamp) -> Result<()> {
    let ids: Vec<FileId> =
        files::table.filter(files::share_id.eq(share_id)).select(files::id).load(conn)?;
    remove(conn, &ids, now)
}

/// The caller must hold the owner's content lock.
pub fn remove(conn: &mut Conn, ids: &[FileId], now: Timestamp) -> Result<()> {
    for batch in ids.chunks(FILES_PER_BATCH) {
        let part_rows = parts::table.filter(parts::file_id.eq_any(batch));
        let part_names = diesel::delete(part_rows).returning(parts::name).get_results(conn)?;
        orphans::queue(conn, part_names, now)?;

        let file_rows = files::table.filter(files::id.eq_any(batch));
        let next_parts: Vec<Option<String>> =
            diesel::delete(file_rows).returning(files::next_part).get_results(conn)?;
        orphans::queue_unfinished(conn, next_parts.into_iter().flatten().collect(), now)?;
    }
    Ok(())
}

//! Removing files. Their keys go with the rows, at once; the objects follow in the sweep.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::{FileStore, Part, quota, stale};
use crate::platform::db::bulk::insert_all;
use crate::platform::db::schema::{files, orphaned_parts, parts, shares};
use crate::platform::db::{self, Conn};
use crate::types::error::Result;
use crate::types::id::{FileId, ShareId};
use crate::types::time::Timestamp;

/// An unfinished upload that has been silent this long is removed.
pub const ABANDONED_AFTER: TimeDelta = TimeDelta::hours(24);
/// A writer that lost its upload notices well within this time.
const LATE_WRITERS_GONE_AFTER: TimeDelta = TimeDelta::hours(1);
const BATCH: usize = 500;

#[derive(Insertable, Queryable)]
#[diesel(table_name = orphaned_parts, treat_none_as_default_value = false)]
struct Orphan {
    name: String,
    remove_at: Timestamp,
    /// The object may yet appear, so it is removed once more at this time.
    watch_until: Timestamp,
}

/// The caller holds the owner's content lock.
pub fn remove(conn: &mut Conn, ids: &[FileId], now: Timestamp) -> Result<()> {
    for ids in ids.chunks(BATCH) {
        let their_parts = parts::table.filter(parts::file_id.eq_any(ids));
        let stored = diesel::delete(their_parts).returning(parts::name).get_results(conn)?;
        orphan(conn, stored, now, now)?;
        let rows = files::table.filter(files::id.eq_any(ids));
        let unfinished: Vec<Option<String>> =
            diesel::delete(rows).returning(files::next_part).get_results(conn)?;
        orphan_unfinished(conn, unfinished.into_iter().flatten().collect(), now)?;
    }
    Ok(())
}

pub fn remove_all_of_share(conn: &mut Conn, share_id: ShareId, now: Timestamp) -> Result<()> {
    let ids: Vec<FileId> =
        files::table.filter(files::share_id.eq(share_id)).select(files::id).load(conn)?;
    remove(conn, &ids, now)
}

pub(super) fn orphan_unfinished(conn: &mut Conn, names: Vec<String>, now: Timestamp) -> Result<()> {
    let begun = names.into_iter().flat_map(|name| [Part::name_after(&name), name]);
    orphan(conn, begun.collect(), now, now + LATE_WRITERS_GONE_AFTER)
}

pub(super) fn orphan(
    conn: &mut Conn,
    names: Vec<String>,
    remove_at: Timestamp,
    watch_until: Timestamp,
) -> Result<()> {
    let orphans: Vec<_> =
        names.into_iter().map(|name| Orphan { name, remove_at, watch_until }).collect();
    Ok(insert_all!(conn, orphaned_parts::table, orphans)?)
}

impl FileStore {
    /// Removes uploads, unless they have been published meanwhile.
    pub async fn discard(&self, ids: Vec<FileId>) -> Result<()> {
        self.remove_unpublished(ids, Timestamp(i64::MAX)).await?;
        self.sweep_soon().await;
        Ok(())
    }

    pub async fn remove_abandoned(&self) -> Result<()> {
        let silent_since = self.platform.clock.now() - ABANDONED_AFTER;
        let abandoned = files::table
            .filter(files::published_at.is_null().and(files::active_at.lt(silent_since)));
        let ids =
            self.platform.read(move |conn, _| Ok(abandoned.select(files::id).load(conn)?)).await?;
        self.remove_unpublished(ids, silent_since).await?;
        let of_ended_visits = self.platform.read(|conn, _| stale::of_ended_visits(conn)).await?;
        self.remove_unpublished(of_ended_visits, Timestamp(i64::MAX)).await
    }

    async fn remove_unpublished(&self, ids: Vec<FileId>, silent_since: Timestamp) -> Result<()> {
        for ids in ids.chunks(BATCH).map(<[FileId]>::to_vec) {
            self.platform
                .write(move |conn, platform| {
                    db::lock_rights_shared(conn)?;
                    let chosen = files::id
                        .eq_any(ids)
                        .and(files::published_at.is_null())
                        .and(files::active_at.lt(silent_since));
                    let owners = files::table
                        .inner_join(shares::table)
                        .filter(chosen.clone())
                        .select(shares::owner_id);
                    for owner_id in owners.distinct().order(shares::owner_id).load(conn)? {
                        quota::lock_content_of(conn, owner_id)?;
                    }
                    let ids: Vec<FileId> =
                        files::table.filter(chosen).select(files::id).load(conn)?;
                    remove(conn, &ids, platform.clock.now())
                })
                .await?;
        }
        Ok(())
    }
}

//! Removing files. Their keys go with the rows, at once; the objects follow in the sweep.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::{Files, Part, room};
use crate::clock::Timestamp;
use crate::db::bulk::insert_all;
use crate::db::schema::{files, instance, orphaned_parts, parts, shares};
use crate::db::{self, Conn};
use crate::error::Result;
use crate::id::Id;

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
pub fn remove(conn: &mut Conn, ids: &[Id], now: Timestamp) -> Result<()> {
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

pub fn remove_all_of_share(conn: &mut Conn, share_id: Id, now: Timestamp) -> Result<()> {
    let ids: Vec<Id> =
        files::table.filter(files::share_id.eq(share_id)).select(files::id).load(conn)?;
    remove(conn, &ids, now)
}

pub(super) fn orphan_unfinished(conn: &mut Conn, names: Vec<String>, now: Timestamp) -> Result<()> {
    let begun = names.into_iter().flat_map(|name| [Part::name_after(&name), name]);
    orphan(conn, begun.collect(), now, now + LATE_WRITERS_GONE_AFTER)
}

fn orphan(
    conn: &mut Conn,
    names: Vec<String>,
    remove_at: Timestamp,
    watch_until: Timestamp,
) -> Result<()> {
    let orphans: Vec<_> =
        names.into_iter().map(|name| Orphan { name, remove_at, watch_until }).collect();
    Ok(insert_all!(conn, orphaned_parts::table, orphans)?)
}

impl Files {
    /// Removes uploads, unless they have been published meanwhile.
    pub async fn discard(&self, ids: Vec<Id>) -> Result<()> {
        self.remove_unpublished(ids, Timestamp(i64::MAX)).await?;
        self.sweep_soon().await;
        Ok(())
    }

    pub async fn remove_abandoned(&self) -> Result<()> {
        let silent_since = self.base.clock.now() - ABANDONED_AFTER;
        let abandoned = files::table
            .filter(files::published_at.is_null().and(files::active_at.lt(silent_since)));
        let ids =
            self.base.read(move |conn, _| Ok(abandoned.select(files::id).load(conn)?)).await?;
        self.remove_unpublished(ids, silent_since).await
    }

    async fn remove_unpublished(&self, ids: Vec<Id>, silent_since: Timestamp) -> Result<()> {
        for ids in ids.chunks(BATCH).map(<[Id]>::to_vec) {
            self.base
                .write(move |conn, base| {
                    db::freeze_rights(conn)?;
                    let chosen = files::id
                        .eq_any(ids)
                        .and(files::published_at.is_null())
                        .and(files::active_at.lt(silent_since));
                    let owners = files::table
                        .inner_join(shares::table)
                        .filter(chosen.clone())
                        .select(shares::owner_id);
                    for owner_id in owners.distinct().order(shares::owner_id).load(conn)? {
                        room::lock_content_of(conn, owner_id)?;
                    }
                    let ids: Vec<Id> = files::table.filter(chosen).select(files::id).load(conn)?;
                    remove(conn, &ids, base.clock.now())
                })
                .await?;
        }
        Ok(())
    }

    /// Removes the objects that no file names any more.
    pub async fn sweep(&self) -> Result<()> {
        let now = self.base.clock.now();
        loop {
            let due = orphaned_parts::table
                .filter(orphaned_parts::remove_at.le(now))
                .select(orphaned_parts::name);
            let names: Vec<String> = self
                .base
                .read(move |conn, _| {
                    let names = due.limit(BATCH as i64).load(conn)?;
                    // Read second: a backup that began since has a snapshot without these names.
                    let paused_until: Option<Timestamp> =
                        instance::table.select(instance::sweep_paused_until).first(conn)?;
                    Ok(if paused_until > Some(now) { Vec::new() } else { names })
                })
                .await?;
            if names.is_empty() {
                return Ok(());
            }
            self.storage.remove(names.clone()).await?;
            self.base
                .write(move |conn, _| {
                    let removed = orphaned_parts::table.filter(orphaned_parts::name.eq_any(&names));
                    diesel::delete(removed.clone().filter(orphaned_parts::watch_until.le(now)))
                        .execute(conn)?;
                    diesel::update(removed)
                        .set(orphaned_parts::remove_at.eq(orphaned_parts::watch_until))
                        .execute(conn)?;
                    Ok(())
                })
                .await?;
        }
    }

    /// Keeps removed files' objects for a while, so that a running backup finds them.
    pub async fn pause_sweep(&self, span: TimeDelta) -> Result<()> {
        let pause = diesel::update(instance::table)
            .set(instance::sweep_paused_until.eq(self.base.clock.now() + span));
        self.base.write(move |conn, _| Ok(pause.execute(conn).map(drop)?)).await
    }

    /// Frees the space now if that is quick. The regular sweep does whatever is left.
    pub async fn sweep_soon(&self) {
        if let Ok(Err(error)) =
            tokio::time::timeout(std::time::Duration::from_secs(3), self.sweep()).await
        {
            tracing::warn!(%error, "parts are left for the next sweep");
        }
    }

    pub(super) async fn remove_objects(&self, names: Vec<String>) {
        if let Err(error) = self.storage.remove(names).await {
            tracing::warn!(%error, "parts are left for the next sweep");
        }
    }
}

//! When content and rows go, once nobody can reach them any more.

use chrono::TimeDelta;
use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::{Share, contents};
use crate::audit::{self, Action, ClientInfo, Event};
use crate::files::ABANDONED_AFTER;
use crate::links::expiry;
use crate::links::lifecycle::sql::is_over_by;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{self, links, shares};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::LinkId;
use crate::types::time::Timestamp;

/// Sent files outlive their last link by this, so that the owner can add another.
pub const GRACE_PERIOD: TimeDelta = TimeDelta::days(7);

const HAS_LINK: &str = "EXISTS (SELECT 1 FROM links WHERE links.share_id = shares.id)";

/// When this instance first ran after a restore. On that first run, this notes the time.
pub async fn restored_at(services: &Services) -> Result<Option<Timestamp>> {
    let marks = schema::instance::table
        .select((schema::instance::is_newly_restored, schema::instance::restored_at));
    let (is_newly_restored, restored_at) =
        services.read(move |conn, _| Ok(marks.first::<(bool, Option<Timestamp>)>(conn)?)).await?;
    if !is_newly_restored {
        return Ok(restored_at);
    }
    services
        .write(|conn, platform| {
            let now = platform.clock.now();
            expiry::skip_all_due(conn, now)?;
            let marks = (
                schema::instance::is_newly_restored.eq(false),
                schema::instance::restored_at.eq(now),
            );
            diesel::update(schema::instance::table).set(marks).execute(conn)?;
            Ok(Some(now))
        })
        .await
}

/// What was already out of reach when it was restored gets a grace period from then, notes too.
pub async fn destroy_unreachable(
    services: &Services,
    restored_at: Option<Timestamp>,
) -> Result<()> {
    let now = services.clock.now();
    let (notes, files) = (all_links_over_by(now), all_links_over_by(now - GRACE_PERIOD));
    let mut condition = format!(
        "destroyed_at IS NULL AND kind IN ('note', 'files') AND {HAS_LINK}
         AND CASE kind WHEN 'note' THEN {notes} ELSE {files} END"
    );
    if let Some(restored_at) = restored_at.filter(|time| *time + GRACE_PERIOD > now) {
        condition += &format!(" AND NOT ({})", all_links_over_by(restored_at));
    }
    for_each_share(services, condition, move |conn, platform, share| {
        contents::destroy(conn, share, now)?;
        audit::record(
            conn,
            platform,
            &[Event::new(now, Action::ContentDestroyed, share.subject(), &ClientInfo::default())],
        )
    })
    .await
}

pub async fn remove_abandoned_drafts(
    services: &Services,
    restored_at: Option<Timestamp>,
) -> Result<()> {
    let now = services.clock.now();
    if restored_at > Some(now - ABANDONED_AFTER) {
        return Ok(());
    }
    let Timestamp(since) = now - ABANDONED_AFTER;
    let condition = format!(
        "destroyed_at IS NULL AND kind = 'files' AND is_draft AND created_at < {since}
         AND NOT EXISTS (SELECT 1 FROM files WHERE files.share_id = shares.id AND files.active_at >= {since})"
    );
    for_each_share(services, condition, move |conn, _, share| erase(conn, share, now)).await
}

/// Removes the rows of what ended before the audit's retention period. That period governs
/// records only: no content goes here, and none goes sooner because of it.
pub async fn prune(services: &Services) -> Result<()> {
    let now = services.clock.now();
    let limit = now - services.config.audit_retention;
    let condition = format!(
        "destroyed_at IS NOT NULL AND COALESCE(deleted_at <= {}, TRUE) AND {}",
        limit.0,
        all_links_over_by(limit)
    );
    for_each_share(services, condition, move |conn, _, share| erase(conn, share, now)).await?;

    // A share's newest link stays with it, and so does any that its grace period is counted from.
    // Received files keep their link.
    let prunable = format!(
        "{} AND NOT EXISTS (SELECT 1 FROM files WHERE files.link_id = links.id) AND (links.share_id IS NULL OR ({}
            AND EXISTS (SELECT 1 FROM links AS newer WHERE newer.share_id = links.share_id AND newer.id > links.id)))",
        is_over_by(limit),
        is_over_by(now - GRACE_PERIOD)
    );
    let old = links::table.filter(sql::<Bool>(&prunable)).select(links::id);
    let ids: Vec<LinkId> = services.read(move |conn, _| Ok(old.load(conn)?)).await?;
    for ids in ids.chunks(500).map(<[LinkId]>::to_vec) {
        services
            .write(|conn, _| {
                Ok(diesel::delete(links::table.filter(links::id.eq_any(ids))).execute(conn)?)
            })
            .await?;
    }
    Ok(())
}

fn all_links_over_by(time: Timestamp) -> String {
    format!(
        "NOT EXISTS (SELECT 1 FROM links WHERE links.share_id = shares.id AND NOT {})",
        is_over_by(time)
    )
}

pub(super) fn erase(conn: &mut Conn, share: &Share, now: Timestamp) -> Result<()> {
    contents::destroy(conn, share, now)?;
    diesel::delete(links::table.filter(links::share_id.eq(share.id))).execute(conn)?;
    diesel::delete(shares::table.find(share.id)).execute(conn)?;
    Ok(())
}

/// Checks the condition again with each share locked: its owner may just have added a link.
async fn for_each_share(
    services: &Services,
    condition: String,
    act: impl Fn(&mut Conn, &Platform, &Share) -> Result<()> + Copy + Send + 'static,
) -> Result<()> {
    let due = shares::table.filter(sql::<Bool>(&condition)).select(Share::as_select());
    let mut first_failure = Ok(());
    for share in services.read(move |conn, _| Ok(due.load(conn)?)).await? {
        let still_due = shares::table.find(share.id).filter(sql::<Bool>(&condition)).count();
        let outcome = services
            .write(move |conn, platform| {
                let share = Share::lock(conn, share.id)?;
                if still_due.get_result::<i64>(conn)? == 1 {
                    act(conn, platform, &share)
                } else {
                    Ok(())
                }
            })
            .await;
        // Another node may have been quicker. One share's failure holds up no other.
        if outcome != Err(Error::NotFound) {
            first_failure = first_failure.and(outcome);
        }
    }
    first_failure
}

//! A visit begins when a browser opens a link. While it lasts, that browser can reload the page,
//! download and upload without spending another use.

use chrono::TimeDelta;
use diesel::dsl::{exists, not};
use diesel::prelude::*;

use super::{Link, Token, TokenHash};
use crate::files::{ABANDONED_AFTER, UploadSource};
use crate::platform::db::bulk::load_any;
use crate::platform::db::schema::{files, links, visits};
use crate::platform::db::{BulkWrite, Conn};
use crate::platform::keys::Keys;
use crate::types::error::Result;
use crate::types::id::{LinkId, VisitId};
use crate::types::time::Timestamp;

/// During a transfer, its visit is extended to this far ahead, so that the transfer can be resumed
/// if it is interrupted.
pub const RESUME_WINDOW: TimeDelta = TimeDelta::minutes(15);
const PRUNE_BATCH_SIZE: i64 = 2000;

#[derive(Debug, Clone, Copy, Queryable, Selectable)]
#[diesel(table_name = visits)]
pub struct Visit {
    pub id: VisitId,
    pub link_id: LinkId,
    /// The link's `visit_generation` when the visit began. Raising that ends the visit.
    pub generation: i64,
    pub expires_at: Timestamp,
}

pub(super) struct NewVisit {
    pub visit: Visit,
    pub gate_key_hash: Option<TokenHash>,
}

impl Visit {
    pub fn find(conn: &mut Conn, source: UploadSource) -> Result<Option<Self>> {
        let visit = visits::table.find((source.visit_id, source.link_id));
        Ok(visit.select(Self::as_select()).first(conn).optional()?)
    }

    pub fn source(self) -> UploadSource {
        UploadSource { link_id: self.link_id, visit_id: self.id }
    }

    /// Whether it was ended by an owner or an admin, as opposed to having expired.
    pub fn was_cut_short(self, link: &Link) -> bool {
        link.lifecycle().has_ended_visits_of(self.generation)
    }

    /// An expired visit still counts while it has an upload that can be resumed, so that the
    /// recipient can load the upload page again.
    pub fn is_under_way(self, conn: &mut Conn, link: &Link, now: Timestamp) -> Result<bool> {
        if self.was_cut_short(link) {
            return Ok(false);
        }
        if self.expires_at > now {
            return Ok(true);
        }
        let resumable = files::table
            .filter(files::link_id.eq(self.link_id).and(files::visit_id.eq(self.id)))
            .filter(files::published_at.is_null().and(files::active_at.gt(now - ABANDONED_AFTER)));
        let count: i64 = resumable.count().get_result(conn)?;
        Ok(count > 0)
    }
}

/// Returns the value of a visit's cookie. Its signature covers the token, so it is valid only
/// together with that token.
pub fn cookie(keys: &Keys, token: &Token, visit_id: VisitId) -> String {
    keys.sign_id(&cookie_context(token), visit_id)
}

pub fn read_cookie(keys: &Keys, token: &Token, cookie: &str) -> Option<VisitId> {
    keys.verify_signed_id(&cookie_context(token), cookie)
}

fn cookie_context(token: &Token) -> String {
    format!("visit of {}", token.expose())
}

pub(super) fn bulk_insert(visits: &[NewVisit]) -> BulkWrite<'_> {
    let rows = visits.iter().map(|NewVisit { visit, gate_key_hash }| {
        let gate_key_hash = gate_key_hash.as_ref().map(TokenHash::as_bytes);
        [
            visit.id.into(),
            visit.link_id.into(),
            visit.generation.into(),
            gate_key_hash.into(),
            visit.expires_at.into(),
        ]
    });
    BulkWrite::new(
        "INSERT INTO visits (id, link_id, generation, gate_key_hash, expires_at) {rows}",
        rows,
    )
}

/// Includes visits that have expired or been ended.
pub fn find_all(conn: &mut Conn, ids: &[VisitId]) -> Result<Vec<Visit>> {
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    Ok(load_any!(conn, visits::table.select(Visit::as_select()), visits::id, ids)?)
}

/// Returns the visit that an earlier submission of the same gate form began, if it still lasts.
pub fn find_by_gate_key(
    conn: &mut Conn,
    link: &Link,
    gate_key: TokenHash,
    now: Timestamp,
) -> Result<Option<Visit>> {
    let unexpired = visits::table
        .filter(visits::gate_key_hash.eq(gate_key).and(visits::link_id.eq(link.id)))
        .filter(visits::expires_at.gt(now));
    let found: Vec<Visit> = unexpired.select(Visit::as_select()).load(conn)?;
    Ok(found.into_iter().find(|visit| !visit.was_cut_short(link)))
}

/// Does nothing for a visit that has been ended meanwhile.
pub fn extend(conn: &mut Conn, visit: Visit, until: Timestamp) -> Result<()> {
    let link = Link::lock(conn, visit.link_id)?;
    if visit.was_cut_short(&link) {
        return Ok(());
    }
    let link_row = links::table.find(visit.link_id).filter(links::visits_until.lt(until));
    diesel::update(link_row).set(links::visits_until.eq(until)).execute(conn)?;
    let visit_row =
        visits::table.find((visit.id, visit.link_id)).filter(visits::expires_at.lt(until));
    diesel::update(visit_row).set(visits::expires_at.eq(until)).execute(conn)?;
    Ok(())
}

/// Deletes one batch of expired visits, and returns how many. A visit is kept while a client can
/// still resume one of its uploads or ask for its status.
pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<usize> {
    let belongs_to_visit = files::link_id
        .eq(visits::link_id.nullable())
        .and(files::visit_id.eq(visits::id.nullable()));
    let recent_upload =
        files::table.filter(belongs_to_visit).filter(files::active_at.gt(now - ABANDONED_AFTER));
    let prunable = visits::table.filter(visits::expires_at.le(now).and(not(exists(recent_upload))));
    let ids: Vec<VisitId> =
        prunable.select(visits::id).order(visits::id).limit(PRUNE_BATCH_SIZE).load(conn)?;
    let Some(last_id) = ids.last() else { return Ok(0) };
    Ok(diesel::delete(prunable.filter(visits::id.le(last_id))).execute(conn)?)
}

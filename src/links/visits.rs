//! A visit is one successful opening by one browser.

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

/// A running transfer keeps its visit at least this far from its end, so that it can be resumed.
pub const RESUME_WINDOW: TimeDelta = TimeDelta::minutes(15);

#[derive(Debug, Clone, Copy, Queryable, Selectable)]
#[diesel(table_name = visits)]
pub struct Visit {
    pub id: VisitId,
    pub link_id: LinkId,
    /// Its link's `visit_generation` when it began.
    pub generation: i64,
    pub expires_at: Timestamp,
}

pub(super) struct NewVisit {
    pub visit: Visit,
    pub gate_key_hash: Option<TokenHash>,
}

impl Visit {
    pub fn find(
        conn: &mut Conn,
        UploadSource { link_id, visit_id }: UploadSource,
    ) -> Result<Option<Self>> {
        Ok(visits::table
            .find((visit_id, link_id))
            .select(Self::as_select())
            .first(conn)
            .optional()?)
    }

    pub fn source(self) -> UploadSource {
        UploadSource { link_id: self.link_id, visit_id: self.id }
    }

    /// Whether it was ended by an owner or an admin, as opposed to having run out.
    pub fn is_ended(self, link: &Link) -> bool {
        link.lifecycle().has_ended_visits_of(self.generation)
    }

    /// An unfinished upload keeps its visit going, so that its page can be loaded again.
    pub fn is_under_way(self, conn: &mut Conn, link: &Link, now: Timestamp) -> Result<bool> {
        if self.is_ended(link) {
            return Ok(false);
        }
        if self.expires_at > now {
            return Ok(true);
        }
        let resumable = files::table
            .filter(files::link_id.eq(self.link_id).and(files::visit_id.eq(self.id)))
            .filter(files::published_at.is_null().and(files::active_at.gt(now - ABANDONED_AFTER)));
        Ok(resumable.count().get_result::<i64>(conn)? > 0)
    }
}

/// The value of a visit's cookie. It is bound to the token, and worthless without it.
pub fn cookie(keys: &Keys, token: &Token, visit_id: VisitId) -> String {
    keys.sign_id(&context(token), visit_id)
}

pub fn read_cookie(keys: &Keys, token: &Token, cookie: &str) -> Option<VisitId> {
    keys.verify_signed_id(&context(token), cookie)
}

fn context(token: &Token) -> String {
    format!("visit of {}", token.expose())
}

pub(super) fn rows(visits: &[NewVisit]) -> BulkWrite<'_> {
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

/// The visits with these ids, also those that are over.
pub fn find_all(conn: &mut Conn, ids: &[VisitId]) -> Result<Vec<Visit>> {
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    Ok(load_any!(conn, visits::table.select(Visit::as_select()), visits::id, ids)?)
}

/// The visit that this very gate form began, if it was sent before.
pub fn begun_by(
    conn: &mut Conn,
    link: &Link,
    gate_key: TokenHash,
    now: Timestamp,
) -> Result<Option<Visit>> {
    let running = visits::table
        .filter(visits::gate_key_hash.eq(gate_key).and(visits::link_id.eq(link.id)))
        .filter(visits::expires_at.gt(now));
    let found: Vec<Visit> = running.select(Visit::as_select()).load(conn)?;
    Ok(found.into_iter().find(|visit| !visit.is_ended(link)))
}

/// Does nothing for a visit that has been ended meanwhile.
pub fn prolong(conn: &mut Conn, visit: Visit, until: Timestamp) -> Result<()> {
    if visit.is_ended(&Link::lock(conn, visit.link_id)?) {
        return Ok(());
    }
    let link = links::table.find(visit.link_id).filter(links::visits_until.lt(until));
    diesel::update(link).set(links::visits_until.eq(until)).execute(conn)?;
    let row = visits::table.find((visit.id, visit.link_id)).filter(visits::expires_at.lt(until));
    diesel::update(row).set(visits::expires_at.eq(until)).execute(conn)?;
    Ok(())
}

/// Removes some visits that are over, and says how many. One stays while any of its uploads can
/// be resumed or asked about.
pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<usize> {
    let recent_upload = files::table
        .filter(
            files::link_id
                .eq(visits::link_id.nullable())
                .and(files::visit_id.eq(visits::id.nullable())),
        )
        .filter(files::active_at.gt(now - ABANDONED_AFTER));
    let over = visits::table.filter(visits::expires_at.le(now).and(not(exists(recent_upload))));
    let ids: Vec<VisitId> = over.select(visits::id).order(visits::id).limit(2000).load(conn)?;
    let Some(last) = ids.last() else { return Ok(0) };
    Ok(diesel::delete(over.filter(visits::id.le(last))).execute(conn)?)
}

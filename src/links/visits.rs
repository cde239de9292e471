//! A visit is one successful opening by one browser.

use chrono::TimeDelta;
use diesel::dsl::{exists, not};
use diesel::prelude::*;

use super::{Token, TokenHash};
use crate::clock::Timestamp;
use crate::db::bulk::load_any;
use crate::db::schema::{files, links, visits};
use crate::db::{Conn, Rows};
use crate::error::Result;
use crate::id::Id;
use crate::keys::Keys;

/// A running transfer keeps its visit at least this far from its end, so that it can be resumed.
pub const RESUME_WINDOW: TimeDelta = TimeDelta::minutes(15);

#[derive(Debug, Clone, Copy, Queryable, Selectable)]
#[diesel(table_name = visits)]
pub struct Visit {
    pub id: Id,
    pub link_id: Id,
    pub expires_at: Timestamp,
}

pub(super) struct NewVisit {
    pub id: Id,
    pub link_id: Id,
    pub gate_key_hash: Option<TokenHash>,
    pub expires_at: Timestamp,
}

/// The value of a visit's cookie. It is bound to the token, and worthless without it.
pub fn cookie(keys: &Keys, token: &Token, visit_id: Id) -> String {
    keys.ticket(&context(token), visit_id)
}

pub fn read_cookie(keys: &Keys, token: &Token, cookie: &str) -> Option<Id> {
    keys.read_ticket(&context(token), cookie)
}

fn context(token: &Token) -> String {
    format!("visit of {}", token.expose())
}

pub(super) fn rows(visits: &[NewVisit]) -> Rows<'_> {
    let rows = visits.iter().map(|NewVisit { id, link_id, gate_key_hash, expires_at }| {
        let gate_key_hash = gate_key_hash.as_ref().map(TokenHash::as_bytes);
        [(*id).into(), (*link_id).into(), gate_key_hash.into(), (*expires_at).into()]
    });
    Rows::new("INSERT INTO visits (id, link_id, gate_key_hash, expires_at) {rows}", rows)
}

pub fn under_way(conn: &mut Conn, ids: &[Id], now: Timestamp) -> Result<Vec<Visit>> {
    if ids.is_empty() {
        return Ok(Vec::new());
    }
    Ok(load_any!(
        conn,
        visits::table.filter(visits::expires_at.gt(now)).select(Visit::as_select()),
        visits::id,
        ids
    )?)
}

/// The visit that this very gate form began, if it was sent before.
pub fn begun_by(
    conn: &mut Conn,
    link_id: Id,
    gate_key: TokenHash,
    now: Timestamp,
) -> Result<Option<Visit>> {
    let found = visits::table
        .filter(visits::gate_key_hash.eq(gate_key).and(visits::link_id.eq(link_id)))
        .filter(visits::expires_at.gt(now));
    Ok(found.select(Visit::as_select()).first(conn).optional()?)
}

pub fn prolong(conn: &mut Conn, visit: Visit, until: Timestamp) -> Result<()> {
    let link = links::table.find(visit.link_id).filter(links::visits_until.lt(until));
    diesel::update(link).set(links::visits_until.eq(until)).execute(conn)?;
    let row = visits::table.find((visit.id, visit.link_id)).filter(visits::expires_at.lt(until));
    diesel::update(row).set(visits::expires_at.eq(until)).execute(conn)?;
    Ok(())
}

/// Ends a link's visits. Unfinished uploads can go on.
pub fn end_all(conn: &mut Conn, link_id: Id, now: Timestamp) -> Result<()> {
    let of_link = visits::table.filter(visits::link_id.eq(link_id).and(visits::expires_at.gt(now)));
    Ok(diesel::update(of_link).set(visits::expires_at.eq(now)).execute(conn).map(drop)?)
}

/// Removes some visits that are over, and says how many. One with an unfinished upload stays,
/// because resuming that upload takes the visit up again.
pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<usize> {
    let uploading = files::table
        .filter(files::published_at.is_null().and(files::visit_id.eq(visits::id.nullable())));
    let over = visits::table.filter(visits::expires_at.le(now).and(not(exists(uploading))));
    let ids: Vec<Id> = over.select(visits::id).order(visits::id).limit(2000).load(conn)?;
    let Some(last) = ids.last() else { return Ok(0) };
    Ok(diesel::delete(over.filter(visits::id.le(last))).execute(conn)?)
}

//! Revoking links and ending their visits. Callers check who may, and record the event.

use diesel::prelude::*;

use super::Link;
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, links};
use crate::types::error::Result;
use crate::types::id::{AccountId, LinkId};
use crate::types::time::Timestamp;

/// Keeps a statement within each database's limit on values.
const LINKS_AT_ONCE: usize = 1000;

#[derive(Default)]
pub struct Revocation {
    /// The links whose status is `revoked` from now on.
    pub revoked: Vec<Link>,
    /// The links that were over already, but may still have had a transfer.
    pub interrupted: Vec<Link>,
}

pub fn revoke(conn: &mut Conn, ids: &[LinkId], now: Timestamp) -> Result<Revocation> {
    let mut revocation = Revocation::default();
    for ids in sorted(ids).chunks(LINKS_AT_ONCE) {
        let locked = Link::lock_all(conn, ids)?;
        let uploading = with_unfinished_uploads(conn, ids)?;
        let mut revoked_ids = Vec::new();
        for link in locked {
            if link.lifecycle().becomes_revoked(now) {
                revoked_ids.push(link.id);
                revocation.revoked.push(link);
            } else if link.lifecycle().is_worth_revoking(now) || uploading.contains(&link.id) {
                revocation.interrupted.push(link);
            }
        }
        diesel::update(links::table.filter(links::id.eq_any(revoked_ids)))
            .set(links::revoked_at.eq(now))
            .execute(conn)?;
        diesel::update(
            links::table.filter(links::id.eq_any(ids).and(links::encrypted_token.is_not_null())),
        )
        .set(links::encrypted_token.eq(None::<Vec<u8>>))
        .execute(conn)?;
        end_visits_of_locked(conn, ids, now)?;
    }
    Ok(revocation)
}

/// Ends these links' visits for good, with their paused uploads and running transfers.
pub fn end_visits(conn: &mut Conn, ids: &[LinkId], now: Timestamp) -> Result<()> {
    for ids in sorted(ids).chunks(LINKS_AT_ONCE) {
        Link::lock_all(conn, ids)?;
        end_visits_of_locked(conn, ids, now)?;
    }
    Ok(())
}

pub fn end_visits_of_owner(conn: &mut Conn, owner_id: AccountId, now: Timestamp) -> Result<()> {
    let visited =
        links::table.filter(links::owner_id.eq(owner_id).and(links::visits_until.is_not_null()));
    let ids: Vec<LinkId> = visited.select(links::id).load(conn)?;
    end_visits(conn, &ids, now)
}

pub fn lock_all_of_owner(conn: &mut Conn, owner_id: AccountId) -> Result<()> {
    let ids: Vec<LinkId> =
        links::table.filter(links::owner_id.eq(owner_id)).select(links::id).load(conn)?;
    sorted(&ids).chunks(LINKS_AT_ONCE).try_for_each(|ids| Link::lock_all(conn, ids).map(drop))
}

/// Those of these links through which an upload has been begun and not finished.
pub fn with_unfinished_uploads(conn: &mut Conn, ids: &[LinkId]) -> Result<Vec<LinkId>> {
    let unfinished =
        files::table.filter(files::published_at.is_null().and(files::link_id.eq_any(ids)));
    Ok(unfinished.select(files::link_id.assume_not_null()).distinct().load(conn)?)
}

fn end_visits_of_locked(conn: &mut Conn, ids: &[LinkId], now: Timestamp) -> Result<()> {
    let visited = links::table.filter(links::id.eq_any(ids).and(links::visits_until.is_not_null()));
    diesel::update(visited.clone())
        .set(links::visit_generation.eq(links::visit_generation + 1))
        .execute(conn)?;
    diesel::update(visited.filter(links::visits_until.gt(now)))
        .set(links::visits_until.eq(now))
        .execute(conn)?;
    Ok(())
}

/// Links are locked in order of id, so that two transactions never wait for each other.
fn sorted(ids: &[LinkId]) -> Vec<LinkId> {
    let mut ids = ids.to_vec();
    ids.sort_unstable();
    ids
}

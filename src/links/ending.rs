//! Revokes links and ends their visits. The calling code checks permissions and records the event.

use diesel::prelude::*;

use super::Link;
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, links};
use crate::types::error::Result;
use crate::types::id::{AccountId, LinkId};
use crate::types::time::Timestamp;

/// Keeps a statement within each database's limit on bound values.
const CHUNK_SIZE: usize = 1000;

#[derive(Default)]
pub struct Revocation {
    /// The links whose status is `revoked` from now on.
    pub revoked: Vec<Link>,
    /// The links that had already ended, but may still have had a transfer. They keep their status.
    pub interrupted: Vec<Link>,
}

pub fn revoke(conn: &mut Conn, ids: &[LinkId], now: Timestamp) -> Result<Revocation> {
    let mut revocation = Revocation::default();
    for_each_locked_chunk(conn, ids, |conn, ids, locked| {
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
        erase_stored_tokens(conn, ids)?;
        end_visits_of_locked(conn, ids, now)
    })?;
    Ok(revocation)
}

/// Ends these links' visits permanently, along with their paused uploads and running transfers.
pub fn end_visits(conn: &mut Conn, ids: &[LinkId], now: Timestamp) -> Result<()> {
    for_each_locked_chunk(conn, ids, |conn, ids, _| end_visits_of_locked(conn, ids, now))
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
    for_each_locked_chunk(conn, &ids, |_, _, _| Ok(()))
}

/// Returns those of `ids` whose link has an unfinished upload.
pub fn with_unfinished_uploads(conn: &mut Conn, ids: &[LinkId]) -> Result<Vec<LinkId>> {
    let unfinished =
        files::table.filter(files::published_at.is_null().and(files::link_id.eq_any(ids)));
    Ok(unfinished.select(files::link_id.assume_not_null()).distinct().load(conn)?)
}

fn erase_stored_tokens(conn: &mut Conn, ids: &[LinkId]) -> Result<()> {
    let with_token =
        links::table.filter(links::id.eq_any(ids).and(links::encrypted_token.is_not_null()));
    diesel::update(with_token).set(links::encrypted_token.eq(None::<Vec<u8>>)).execute(conn)?;
    Ok(())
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

/// Locks the links a chunk at a time, and calls `action` with each chunk's ids and rows. They are
/// locked in order of id, so that two transactions cannot deadlock.
fn for_each_locked_chunk(
    conn: &mut Conn,
    ids: &[LinkId],
    mut action: impl FnMut(&mut Conn, &[LinkId], Vec<Link>) -> Result<()>,
) -> Result<()> {
    let mut ids = ids.to_vec();
    ids.sort_unstable();
    for chunk in ids.chunks(CHUNK_SIZE) {
        let locked = Link::lock_all(conn, chunk)?;
        action(conn, chunk, locked)?;
    }
    Ok(())
}

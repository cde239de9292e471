//! Moving shares from one account to another.

use diesel::prelude::*;

use crate::accounts::{Account, Actor};
use crate::audit::{self, Action, Subject};
use crate::links::{Link, end_visits};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{links, shares};
use crate::types::error::Result;
use crate::types::id::Id;
use crate::types::time::Timestamp;

/// Gives `to` the shares that `from` has in one organization, or outside any. Says how many.
/// The caller holds `db::lock_rights`.
pub fn hand_over(
    conn: &mut Conn,
    platform: &Platform,
    actor: &Actor,
    from: &Account,
    to: &Account,
    organization_id: Option<Id>,
    now: Timestamp,
) -> Result<usize> {
    let theirs = shares::table
        .filter(shares::owner_id.eq(from.id).and(shares::is_draft.eq(false)))
        .into_boxed();
    let theirs = match organization_id {
        Some(id) => theirs.filter(shares::organization_id.eq(id)),
        None => theirs.filter(shares::organization_id.is_null()),
    };
    let ids: Vec<Id> = theirs.select(shares::id).load(conn)?;
    for ids in ids.chunks(500) {
        diesel::update(shares::table.filter(shares::id.eq_any(ids)))
            .set((shares::owner_id.eq(to.id), shares::form_key.eq(None::<String>)))
            .execute(conn)?;
        let moved = |id: &Id| {
            let subject = Subject { owner_id: Some(from.id), share_id: Some(*id), link_id: None };
            actor
                .event(now, Action::ShareMoved, subject)
                .changing(vec![format!("from {} to {}", from.email, to.email)])
        };
        audit::record(conn, platform, &ids.iter().map(moved).collect::<Vec<_>>())?;
    }
    hand_over_links(conn, from, to, organization_id, now)?;
    Ok(ids.len())
}

/// In an organization, an account may have links to shares that are not its own.
fn hand_over_links(
    conn: &mut Conn,
    from: &Account,
    to: &Account,
    organization_id: Option<Id>,
    now: Timestamp,
) -> Result<()> {
    let theirs =
        links::table.inner_join(shares::table).filter(links::owner_id.eq(from.id)).into_boxed();
    let theirs = match organization_id {
        Some(id) => theirs.filter(shares::organization_id.eq(id)),
        None => theirs.filter(shares::organization_id.is_null()),
    };
    let ids: Vec<Id> = theirs.order(links::id).select(links::id).load(conn)?;
    for ids in ids.chunks(500) {
        Link::lock_all(conn, ids)?;
        diesel::update(links::table.filter(links::id.eq_any(ids)))
            .set(links::owner_id.eq(to.id))
            .execute(conn)?;
        if from.disabled_at.is_some() || to.disabled_at.is_some() {
            end_visits(conn, ids, now)?;
        }
    }
    Ok(())
}

//! Reading the audit. Callers decide whose events may be read.

use std::net::IpAddr;

use diesel::prelude::*;

use super::{Action, Event};
use crate::clock::Timestamp;
use crate::db::schema::{accounts, audit_events as events, links, shares};
use crate::db::{Conn, Page, Paging};
use crate::error::Result;
use crate::id::Id;

#[derive(Default)]
pub struct Filter {
    pub action: Option<Action>,
    pub share_id: Option<Id>,
    pub link_id: Option<Id>,
    pub ip: Option<IpAddr>,
    /// What the account with this address did, and what happened to its shares.
    pub account: Option<String>,
    pub actor: Option<String>,
    pub owner_id: Option<Id>,
    pub from: Option<Timestamp>,
    pub to: Option<Timestamp>,
    /// Leaves out page refreshes and the single requests of resumable uploads.
    pub without_routine: bool,
}

/// An event with the names of what it is about.
#[derive(Queryable)]
pub struct Entry {
    pub id: Id,
    pub event: Event,
    pub owner: Option<String>,
    pub share_title: Option<String>,
    pub recipient: Option<String>,
    pub link_revoked_at: Option<Timestamp>,
}

pub fn search(conn: &mut Conn, filter: &Filter, paging: Paging) -> Result<Page<Entry>> {
    let mut query = events::table
        .left_join(accounts::table.on(events::owner_id.eq(accounts::id.nullable())))
        .left_join(shares::table.on(events::share_id.eq(shares::id.nullable())))
        .left_join(links::table.on(events::link_id.eq(links::id.nullable())))
        .select((
            events::id,
            Event::as_select(),
            accounts::email.nullable(),
            shares::title.nullable(),
            links::recipient.nullable(),
            links::revoked_at.nullable(),
        ))
        .filter(events::id.lt(paging.below()))
        .into_boxed();
    if let Some(action) = filter.action {
        query = query.filter(events::action.eq(action));
    }
    if let Some(id) = filter.share_id {
        query = query.filter(events::share_id.eq(id));
    }
    if let Some(id) = filter.link_id {
        query = query.filter(events::link_id.eq(id));
        // Events are indexed by share alone, because each index slows every hit.
        let share_id: Option<Option<Id>> =
            links::table.find(id).select(links::share_id).first(conn).optional()?;
        if let Some(share_id) = share_id.flatten() {
            query = query.filter(events::share_id.eq(share_id));
        }
    }
    if let Some(ip) = filter.ip {
        query = query.filter(events::ip.eq(ip.to_canonical().to_string()));
    }
    if let Some(email) = &filter.account {
        query = query.filter(events::actor.eq(email).or(accounts::email.nullable().eq(email)));
    }
    if let Some(actor) = &filter.actor {
        query = query.filter(events::actor.eq(actor));
    }
    if let Some(id) = filter.owner_id {
        query = query.filter(events::owner_id.eq(id));
    }
    if let Some(from) = filter.from {
        query = query.filter(events::at.ge(from));
    }
    if let Some(to) = filter.to {
        query = query.filter(events::at.le(to));
    }
    if filter.without_routine {
        query = query.filter(events::action.ne_all([Action::Revisit, Action::UploadStep]));
    }
    let entries = query.order(events::id.desc()).limit(paging.rows()).load(conn)?;
    Ok(paging.page(entries, |entry: &Entry| entry.id))
}

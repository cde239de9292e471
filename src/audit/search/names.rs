//! Looks up the current names of the accounts, shares and links that events refer to.

use std::collections::{BTreeSet, HashMap};

use diesel::prelude::*;

use crate::audit::Event;
use crate::platform::db::Conn;
use crate::platform::db::schema::{accounts, links, shares};
use crate::types::error::Result;
use crate::types::id::{AccountId, EventId, LinkId, ShareId};
use crate::types::time::Timestamp;

/// An event with the names of what it is about.
pub struct EventWithNames {
    pub id: EventId,
    pub event: Event,
    /// The owner's email address.
    pub owner: Option<String>,
    pub share_title: Option<String>,
    pub recipient: Option<String>,
    pub link_revoked_at: Option<Timestamp>,
}

pub fn with_names(conn: &mut Conn, found: Vec<(EventId, Event)>) -> Result<Vec<EventWithNames>> {
    let events = || found.iter().map(|(_, event)| event);
    let owner_ids: BTreeSet<AccountId> = events().filter_map(|event| event.owner_id).collect();
    let share_ids: BTreeSet<ShareId> = events().filter_map(|event| event.share_id).collect();
    let link_ids: BTreeSet<LinkId> = events().filter_map(|event| event.link_id).collect();

    let owners: HashMap<AccountId, String> = accounts::table
        .filter(accounts::id.eq_any(owner_ids))
        .select((accounts::id, accounts::email))
        .load(conn)?
        .into_iter()
        .collect();
    let titles: HashMap<ShareId, String> = shares::table
        .filter(shares::id.eq_any(share_ids))
        .select((shares::id, shares::title))
        .load(conn)?
        .into_iter()
        .collect();
    let links: HashMap<LinkId, (Option<String>, Option<Timestamp>)> = links::table
        .filter(links::id.eq_any(link_ids))
        .select((links::id, (links::recipient, links::revoked_at)))
        .load(conn)?
        .into_iter()
        .collect();

    let mut named = Vec::with_capacity(found.len());
    for (id, event) in found {
        let owner = event.owner_id.and_then(|id| owners.get(&id).cloned());
        let share_title = event.share_id.and_then(|id| titles.get(&id).cloned());
        let link = event.link_id.and_then(|id| links.get(&id).cloned());
        let (recipient, link_revoked_at) = link.unwrap_or_default();
        named.push(EventWithNames { id, event, owner, share_title, recipient, link_revoked_at });
    }
    Ok(named)
}

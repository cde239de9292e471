//! Reading the audit, newest first. Callers decide whose events may be read.

mod filter;

pub use filter::Filter;

use std::collections::{BTreeSet, HashMap};

use diesel::prelude::*;

use self::filter::Plan;
use super::index::{self, BUCKET_BITS};
use super::{Event, chain, counts};
use crate::platform::db::schema::{accounts, audit_events as events, links, shares};
use crate::platform::db::{Conn, Page, Paging};
use crate::types::error::Result;
use crate::types::id::{AccountId, EventId, LinkId, ShareId};
use crate::types::time::Timestamp;

/// An event with the names of what it is about.
pub struct EventWithNames {
    pub id: EventId,
    pub event: Event,
    pub owner: Option<String>,
    pub share_title: Option<String>,
    pub recipient: Option<String>,
    pub link_revoked_at: Option<Timestamp>,
}

struct Scan<'a> {
    plan: Plan<'a>,
    wanted: usize,
    found: Vec<(EventId, Event)>,
}

pub fn search(conn: &mut Conn, filter: &Filter, paging: Paging) -> Result<Page<EventWithNames>> {
    let mut scan =
        Scan { plan: Plan::new(conn, filter)?, wanted: paging.rows() as usize, found: Vec::new() };
    let (groups, highest) = (scan.plan.term_groups(), paging.below().0.saturating_sub(1));
    if groups.is_empty() && filter.from.is_none() && filter.to.is_none() {
        scan.read(conn, 0, highest)?;
    } else {
        let sealed = chain::sealed_up_to(conn)?;
        scan.read(conn, sealed + 1, highest)?;
        match period_ids(conn, filter)? {
            Some((first, last)) if groups.is_empty() => {
                scan.read(conn, first, last.min(sealed).min(highest))?
            }
            Some((first, last)) => {
                scan.read_indexed(conn, &groups, first, last.min(sealed).min(highest))?
            }
            None => {}
        }
    }
    let page = paging.page(scan.found, |(id, _)| *id);
    Ok(Page { items: with_names(conn, page.items)?, next: page.next })
}

fn period_ids(conn: &mut Conn, filter: &Filter) -> Result<Option<(i64, i64)>> {
    if filter.from.is_none() && filter.to.is_none() {
        return Ok(events::table
            .select(diesel::dsl::min(events::id))
            .get_result::<Option<i64>>(conn)?
            .map(|first| (first, i64::MAX)));
    }
    counts::ids_between(
        conn,
        filter.from.unwrap_or(Timestamp(0)),
        filter.to.unwrap_or(Timestamp(i64::MAX)),
    )
}

impl Scan<'_> {
    fn read_indexed(
        &mut self,
        conn: &mut Conn,
        groups: &[Vec<index::IndexKey>],
        first: i64,
        last: i64,
    ) -> Result<()> {
        let (lowest, mut next) = (first >> BUCKET_BITS, last >> BUCKET_BITS);
        while next >= lowest && self.found.len() < self.wanted {
            let buckets;
            (buckets, next) = index::buckets(conn, groups, lowest, next)?;
            for run in buckets.chunk_by(|a, b| a - 1 == *b) {
                self.read(
                    conn,
                    run[run.len() - 1] << BUCKET_BITS,
                    last.min(((run[0] + 1) << BUCKET_BITS) - 1),
                )?;
            }
        }
        Ok(())
    }

    fn read(&mut self, conn: &mut Conn, first: i64, mut last: i64) -> Result<()> {
        while first <= last && self.found.len() < self.wanted {
            let query =
                self.plan.query().filter(events::id.between(first, last)).order(events::id.desc());
            let rows: Vec<(EventId, Event)> = query
                .limit(self.wanted as i64)
                .select((events::id, Event::as_select()))
                .load(conn)?;
            last = rows.get(self.wanted - 1).map_or(first, |(id, _)| id.0) - 1;
            self.found.extend(rows.into_iter().filter(|(_, event)| self.plan.fits_network(event)));
        }
        Ok(())
    }
}

fn with_names(conn: &mut Conn, found: Vec<(EventId, Event)>) -> Result<Vec<EventWithNames>> {
    let events = || found.iter().map(|(_, event)| event);
    let owner_ids: BTreeSet<AccountId> = events().filter_map(|event| event.owner_id).collect();
    let share_ids: BTreeSet<ShareId> = events().filter_map(|event| event.share_id).collect();
    let link_ids: BTreeSet<LinkId> = events().filter_map(|event| event.link_id).collect();

    let owners = accounts::table
        .filter(accounts::id.eq_any(owner_ids))
        .select((accounts::id, accounts::email));
    let owners: HashMap<AccountId, String> = owners.load(conn)?.into_iter().collect();
    let titles =
        shares::table.filter(shares::id.eq_any(share_ids)).select((shares::id, shares::title));
    let titles: HashMap<ShareId, String> = titles.load(conn)?.into_iter().collect();
    let links = links::table
        .filter(links::id.eq_any(link_ids))
        .select((links::id, (links::recipient, links::revoked_at)));
    let links: HashMap<LinkId, (Option<String>, Option<Timestamp>)> =
        links.load(conn)?.into_iter().collect();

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

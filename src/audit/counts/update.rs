//! Adds newly sealed events to the counts, and removes old quarters.

use std::collections::HashMap;
use std::net::IpAddr;

use diesel::prelude::*;
use ipnet::IpNet;

use super::layout::{CountKind, NO_LINK, NO_OWNER, NO_SHARE, quarter_of};
use crate::audit::id_range::IdRange;
use crate::audit::{Action, Event, Outcome};
use crate::platform::db::schema::{audit_counts as counts, audit_quarters as quarters};
use crate::platform::db::{self, BulkWrite, Conn};
use crate::types::error::Result;
use crate::types::id::{AccountId, EventId, LinkId, ShareId};
use crate::types::time::Timestamp;

/// Collects the sums for the events of one seal.
#[derive(Default)]
pub struct CountUpdate {
    sums: HashMap<CountKey, i64>,
    ids_by_quarter: HashMap<i64, IdRange>,
}

/// The primary key of `audit_counts`.
#[derive(PartialEq, Eq, Hash)]
struct CountKey {
    kind: CountKind,
    quarter: i64,
    owner_id: AccountId,
    share_id: ShareId,
    link_id: LinkId,
    action: Action,
    place: String,
}

impl CountUpdate {
    pub fn add(&mut self, EventId(id): EventId, event: &Event) {
        let quarter = quarter_of(event.at);
        let ids = self.ids_by_quarter.entry(quarter).or_insert(IdRange { first: id, last: id });
        ids.first = ids.first.min(id);
        ids.last = ids.last.max(id);

        if let Some(key) = CountKey::detailed(event) {
            *self.sums.entry(key).or_default() += event.count;
        }
        *self.sums.entry(CountKey::total(event)).or_default() += event.count;
    }

    pub fn save(self, conn: &mut Conn) -> Result<()> {
        add_sums(conn, self.sums)?;
        for (quarter, ids) in self.ids_by_quarter {
            extend_quarter(conn, quarter, ids)?;
        }
        Ok(())
    }
}

impl CountKey {
    /// `None` unless the event is an opening or a refusal.
    fn detailed(event: &Event) -> Option<Self> {
        let (kind, place) = match event.action.outcome() {
            Outcome::Opened => (CountKind::Opening, event.ip.as_deref().and_then(site_network)),
            Outcome::Refused => (CountKind::Refusal, event.ip.clone()),
            _ => return None,
        };
        Some(Self {
            kind,
            share_id: event.share_id.unwrap_or(NO_SHARE),
            link_id: event.link_id.unwrap_or(NO_LINK),
            place: place.unwrap_or_default(),
            ..Self::total(event)
        })
    }

    fn total(event: &Event) -> Self {
        Self {
            kind: CountKind::Total,
            quarter: quarter_of(event.at),
            owner_id: event.owner_id.unwrap_or(NO_OWNER),
            share_id: NO_SHARE,
            link_id: NO_LINK,
            action: event.action,
            place: String::new(),
        }
    }
}

/// The /24 or /48 that contains the address: roughly one office or household.
fn site_network(ip: &str) -> Option<String> {
    let address: IpAddr = ip.parse().ok()?;
    if address.is_ipv4() {
        let (first_three_octets, _) = ip.rsplit_once('.')?;
        return Some([first_three_octets, ".0/24"].concat());
    }
    let network = IpNet::new(address, 48).ok()?;
    Some(network.trunc().to_string())
}

fn add_sums(conn: &mut Conn, sums: HashMap<CountKey, i64>) -> Result<()> {
    let mut sums: Vec<(CountKey, i64)> = sums.into_iter().collect();
    sums.sort_unstable_by_key(|(key, _)| {
        (key.kind as u8, key.quarter, key.owner_id, key.share_id, key.link_id)
    });
    let rows = sums.iter().map(|(key, count)| {
        [
            key.kind.as_str().into(),
            key.quarter.into(),
            key.owner_id.into(),
            key.share_id.into(),
            key.link_id.into(),
            key.action.as_str().into(),
            key.place.as_str().into(),
            (*count).into(),
        ]
    });
    let upsert = "INSERT INTO audit_counts (kind, quarter, owner_id, share_id, link_id, action,
            place, count) {rows} ON CONFLICT (kind, quarter, owner_id, share_id, link_id, action, place)
            DO UPDATE SET count = audit_counts.count + excluded.count";
    db::write_rows(conn, [BulkWrite::new(upsert, rows)])
}

/// Widens the quarter's stored range of ids to include `ids`.
fn extend_quarter(conn: &mut Conn, quarter: i64, ids: IdRange) -> Result<()> {
    let stored: Option<(i64, i64)> = diesel::delete(quarters::table.find(quarter))
        .returning((quarters::first_id, quarters::last_id))
        .get_result(conn)
        .optional()?;
    let (stored_first, stored_last) = stored.unwrap_or((ids.first, ids.last));
    let row = (
        quarters::quarter.eq(quarter),
        quarters::first_id.eq(ids.first.min(stored_first)),
        quarters::last_id.eq(ids.last.max(stored_last)),
    );
    diesel::insert_into(quarters::table).values(row).execute(conn)?;
    Ok(())
}

/// Deletes the quarters before the one that contains `cutoff`.
pub fn prune(conn: &mut Conn, cutoff: Timestamp) -> Result<()> {
    let first_kept = quarter_of(cutoff);
    diesel::delete(quarters::table.filter(quarters::quarter.lt(first_kept))).execute(conn)?;
    // Listing every kind lets the database use the primary key, which starts with the kind.
    let is_old = counts::kind.eq_any(CountKind::ALL).and(counts::quarter.lt(first_kept));
    diesel::delete(counts::table.filter(is_old)).execute(conn)?;
    Ok(())
}

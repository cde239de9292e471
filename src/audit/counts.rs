//! Sums of events by quarter-hour. Every time zone's hours and days are made of whole ones.

use std::collections::HashMap;
use std::net::IpAddr;

use diesel::dsl::{max, min};
use diesel::prelude::*;
use ipnet::IpNet;

use super::{Action, Event, Outcome};
use crate::platform::db::schema::{audit_counts as counts, audit_quarters as quarters};
use crate::platform::db::{self, BulkWrite, Conn};
use crate::types::error::Result;
use crate::types::id::{AccountId, EventId, LinkId, ShareId};
use crate::types::text_enum::text_enum;
use crate::types::time::Timestamp;

const QUARTER_MS: i64 = 15 * 60 * 1000;
/// Stands for "none" in a key, since a key column cannot be null.
const NO_OWNER: AccountId = AccountId(0);
const NO_SHARE: ShareId = ShareId(0);
const NO_LINK: LinkId = LinkId(0);

text_enum! {
    CountKind {
        /// All events, by action.
        Total = "t",
        /// Openings, by link and network.
        Opening = "o",
        /// Refusals, by link, action and address.
        Refusal = "r",
    }
}

#[derive(PartialEq, Eq, Hash)]
struct Key {
    kind: CountKind,
    quarter: i64,
    owner_id: AccountId,
    share_id: ShareId,
    link_id: LinkId,
    action: Action,
    place: String,
}

#[derive(Default)]
pub(super) struct CountUpdate {
    counts: HashMap<Key, i64>,
    /// The lowest and highest id in each quarter, which turn a period into a range of ids.
    ids: HashMap<i64, (i64, i64)>,
}

fn quarter_of(time: Timestamp) -> i64 {
    time.0.div_euclid(QUARTER_MS)
}

impl CountUpdate {
    pub fn add(&mut self, EventId(id): EventId, event: &Event) {
        let (quarter, action) = (quarter_of(event.at), event.action);
        let span = self.ids.entry(quarter).or_insert((id, id));
        *span = (span.0.min(id), span.1.max(id));
        let owner_id = event.owner_id.unwrap_or(NO_OWNER);
        let share_id = event.share_id.unwrap_or(NO_SHARE);
        let link_id = event.link_id.unwrap_or(NO_LINK);
        let total = Key {
            kind: CountKind::Total,
            quarter,
            owner_id,
            share_id: NO_SHARE,
            link_id: NO_LINK,
            action,
            place: String::new(),
        };
        let particular = match action.outcome() {
            Outcome::Opened => Some((CountKind::Opening, event.ip.as_deref().and_then(network_of))),
            Outcome::Refused => Some((CountKind::Refusal, event.ip.clone())),
            _ => None,
        };
        let particular = particular.map(|(kind, place)| Key {
            kind,
            share_id,
            link_id,
            place: place.unwrap_or_default(),
            ..total
        });
        for key in particular.into_iter().chain([total]) {
            *self.counts.entry(key).or_default() += event.count;
        }
    }

    pub fn save(self, conn: &mut Conn) -> Result<()> {
        let mut sums: Vec<(Key, i64)> = self.counts.into_iter().collect();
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
        db::write_rows(conn, [BulkWrite::new(upsert, rows)])?;
        for (quarter, (first, last)) in self.ids {
            let known = diesel::delete(quarters::table.find(quarter))
                .returning((quarters::first_id, quarters::last_id));
            let (known_first, known_last) =
                known.get_result(conn).optional()?.unwrap_or((first, last));
            let row = (
                quarters::quarter.eq(quarter),
                quarters::first_id.eq(first.min(known_first)),
                quarters::last_id.eq(last.max(known_last)),
            );
            diesel::insert_into(quarters::table).values(row).execute(conn)?;
        }
        Ok(())
    }
}

/// What one office or household has.
fn network_of(ip: &str) -> Option<String> {
    Some(match ip.parse().ok()? {
        IpAddr::V4(_) => [ip.rsplit_once('.')?.0, ".0/24"].concat(),
        address => IpNet::new(address, 48).ok()?.trunc().to_string(),
    })
}

/// The lowest and highest id of the sealed events in a period.
pub(super) fn ids_between(
    conn: &mut Conn,
    from: Timestamp,
    to: Timestamp,
) -> Result<Option<(i64, i64)>> {
    let period =
        quarters::table.filter(quarters::quarter.between(quarter_of(from), quarter_of(to)));
    let (first, last): (Option<i64>, Option<i64>) =
        period.select((min(quarters::first_id), max(quarters::last_id))).get_result(conn)?;
    Ok(first.zip(last))
}

pub(super) fn prune(conn: &mut Conn, limit: Timestamp) -> Result<()> {
    diesel::delete(quarters::table.filter(quarters::quarter.lt(quarter_of(limit))))
        .execute(conn)?;
    Ok(diesel::delete(
        counts::table
            .filter(counts::kind.eq_any(CountKind::ALL).and(counts::quarter.lt(quarter_of(limit)))),
    )
    .execute(conn)
    .map(drop)?)
}

/// The events of one account or of all, from the quarter of `since` on.
#[derive(Clone, Copy)]
pub struct CountQuery {
    pub owner_id: Option<AccountId>,
    pub since: Timestamp,
}

macro_rules! within {
    ($window:expr, $kind:expr) => {{
        let (lowest, highest) = $window.owner_id.map_or((NO_OWNER, AccountId::MAX), |id| (id, id));
        counts::table.filter(
            counts::kind
                .eq($kind)
                .and(counts::quarter.ge(quarter_of($window.since)))
                .and(counts::owner_id.between(lowest, highest)),
        )
    }};
}

impl CountQuery {
    /// The start of each quarter, an action, and how often it happened.
    pub fn totals(self, conn: &mut Conn) -> Result<Vec<(Timestamp, Action, i64)>> {
        let grouped = within!(self, CountKind::Total).group_by((counts::quarter, counts::action));
        let rows: Vec<(i64, Action, i64)> =
            grouped.select((counts::quarter, counts::action, db::sum("count"))).load(conn)?;
        Ok(rows
            .into_iter()
            .map(|(quarter, action, count)| (Timestamp(quarter * QUARTER_MS), action, count))
            .collect())
    }

    pub fn most_opened_shares(self, conn: &mut Conn, limit: i64) -> Result<Vec<(ShareId, i64)>> {
        let grouped = within!(self, CountKind::Opening)
            .filter(counts::share_id.ne(NO_SHARE))
            .group_by(counts::share_id);
        Ok(grouped
            .select((counts::share_id, db::sum("count")))
            .order((db::sum("count").desc(), counts::share_id))
            .limit(limit)
            .load(conn)?)
    }

    /// The addresses with most refusals of these kinds.
    pub fn refused_addresses(
        self,
        conn: &mut Conn,
        actions: &[Action],
        limit: i64,
    ) -> Result<Vec<(String, i64)>> {
        let grouped = within!(self, CountKind::Refusal)
            .filter(counts::action.eq_any(actions).and(counts::place.ne("")))
            .group_by(counts::place);
        Ok(grouped
            .select((counts::place, db::sum("count")))
            .order((db::sum("count").desc(), counts::place))
            .limit(limit)
            .load(conn)?)
    }

    /// The account, link, number of addresses and number of refusals of these kinds, most first.
    pub fn refused_targets(
        self,
        conn: &mut Conn,
        actions: &[Action],
        limit: i64,
    ) -> Result<Vec<(AccountId, LinkId, i64, i64)>> {
        let grouped = within!(self, CountKind::Refusal)
            .filter(counts::action.eq_any(actions).and(counts::owner_id.ne(NO_OWNER)))
            .group_by((counts::owner_id, counts::link_id));
        Ok(grouped
            .select((counts::owner_id, counts::link_id, places(), db::sum("count")))
            .order(db::sum("count").desc())
            .limit(limit)
            .load(conn)?)
    }

    /// Links with the number of networks that they were opened from, most first.
    pub fn most_spread_links(self, conn: &mut Conn, limit: i64) -> Result<Vec<(LinkId, i64)>> {
        Ok(within!(self, CountKind::Opening)
            .group_by(counts::link_id)
            .select((counts::link_id, places()))
            .order(places().desc())
            .limit(limit)
            .load(conn)?)
    }
}

fn places() -> diesel::expression::SqlLiteral<diesel::sql_types::BigInt> {
    diesel::dsl::sql("COUNT(DISTINCT place)")
}

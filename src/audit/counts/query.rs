//! Reads the counts.

use diesel::dsl::{max, min};
use diesel::expression::SqlLiteral;
use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::layout::{CountKind, NO_OWNER, NO_SHARE, quarter_of, start_of_quarter};
use crate::audit::Action;
use crate::audit::id_range::IdRange;
use crate::platform::db::schema::{audit_counts as counts, audit_quarters as quarters};
use crate::platform::db::{self, Conn};
use crate::types::error::Result;
use crate::types::id::{AccountId, LinkId, ShareId};
use crate::types::time::Timestamp;

/// Selects the events to count. Only sealed events are included.
#[derive(Clone, Copy)]
pub struct CountQuery {
    /// `None` for all accounts.
    pub owner_id: Option<AccountId>,
    /// Rounded down to the start of its quarter.
    pub since: Timestamp,
}

/// How often an action happened in one quarter of an hour.
pub struct QuarterTotal {
    pub start: Timestamp,
    pub action: Action,
    pub count: i64,
}

/// A link or an account at which requests were refused.
#[derive(Queryable)]
pub struct RefusedTarget {
    pub owner_id: AccountId,
    /// An id that no link has, if the refusals involved no link.
    pub link_id: LinkId,
    /// How many different addresses were refused.
    pub addresses: i64,
    pub refusals: i64,
}

/// The rows of one kind that a `CountQuery` selects. A macro, to avoid spelling out diesel's type.
macro_rules! rows_of_kind {
    ($query:expr, $kind:expr) => {{
        let (lowest, highest) = $query.owner_id.map_or((NO_OWNER, AccountId::MAX), |id| (id, id));
        counts::table.filter(
            counts::kind
                .eq($kind)
                .and(counts::quarter.ge(quarter_of($query.since)))
                .and(counts::owner_id.between(lowest, highest)),
        )
    }};
}

impl CountQuery {
    pub fn totals(self, conn: &mut Conn) -> Result<Vec<QuarterTotal>> {
        let rows: Vec<(i64, Action, i64)> = rows_of_kind!(self, CountKind::Total)
            .group_by((counts::quarter, counts::action))
            .select((counts::quarter, counts::action, db::sum("count")))
            .load(conn)?;
        let to_total = |(quarter, action, count)| QuarterTotal {
            start: start_of_quarter(quarter),
            action,
            count,
        };
        Ok(rows.into_iter().map(to_total).collect())
    }

    /// Shares with their number of openings, highest first.
    pub fn most_opened_shares(self, conn: &mut Conn, limit: i64) -> Result<Vec<(ShareId, i64)>> {
        Ok(rows_of_kind!(self, CountKind::Opening)
            .filter(counts::share_id.ne(NO_SHARE))
            .group_by(counts::share_id)
            .select((counts::share_id, db::sum("count")))
            .order((db::sum("count").desc(), counts::share_id))
            .limit(limit)
            .load(conn)?)
    }

    /// Addresses with their number of refusals with one of these actions, highest first.
    pub fn most_refused_addresses(
        self,
        conn: &mut Conn,
        actions: &[Action],
        limit: i64,
    ) -> Result<Vec<(String, i64)>> {
        Ok(rows_of_kind!(self, CountKind::Refusal)
            .filter(counts::action.eq_any(actions).and(counts::place.ne("")))
            .group_by(counts::place)
            .select((counts::place, db::sum("count")))
            .order((db::sum("count").desc(), counts::place))
            .limit(limit)
            .load(conn)?)
    }

    /// The links and accounts with the most refusals with one of these actions, highest first.
    pub fn most_refused_targets(
        self,
        conn: &mut Conn,
        actions: &[Action],
        limit: i64,
    ) -> Result<Vec<RefusedTarget>> {
        Ok(rows_of_kind!(self, CountKind::Refusal)
            .filter(counts::action.eq_any(actions).and(counts::owner_id.ne(NO_OWNER)))
            .group_by((counts::owner_id, counts::link_id))
            .select((counts::owner_id, counts::link_id, distinct_places(), db::sum("count")))
            .order(db::sum("count").desc())
            .limit(limit)
            .load(conn)?)
    }

    /// Links with the number of networks that they were opened from, highest first.
    pub fn links_with_most_networks(
        self,
        conn: &mut Conn,
        limit: i64,
    ) -> Result<Vec<(LinkId, i64)>> {
        Ok(rows_of_kind!(self, CountKind::Opening)
            .group_by(counts::link_id)
            .select((counts::link_id, distinct_places()))
            .order(distinct_places().desc())
            .limit(limit)
            .load(conn)?)
    }
}

fn distinct_places() -> SqlLiteral<BigInt> {
    diesel::dsl::sql("COUNT(DISTINCT place)")
}

/// A range that contains the ids of all sealed events in the period, and possibly others. `None` if
/// the period's quarters have no sealed events.
pub fn ids_between(conn: &mut Conn, from: Timestamp, to: Timestamp) -> Result<Option<IdRange>> {
    let (first, last): (Option<i64>, Option<i64>) = quarters::table
        .filter(quarters::quarter.between(quarter_of(from), quarter_of(to)))
        .select((min(quarters::first_id), max(quarters::last_id)))
        .get_result(conn)?;
    Ok(first.zip(last).map(|(first, last)| IdRange { first, last }))
}

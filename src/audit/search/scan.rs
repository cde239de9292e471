//! Runs a search: chooses the ranges of event ids to read, and reads them until a page is full.

use diesel::prelude::*;

use super::filter::Filter;
use super::names::{EventWithNames, with_names};
use super::plan::Plan;
use crate::audit::id_range::IdRange;
use crate::audit::index::{self, IndexKey};
use crate::audit::{Event, chain, counts};
use crate::platform::db::schema::audit_events as events;
use crate::platform::db::{Conn, Page, Paging};
use crate::types::error::Result;
use crate::types::id::EventId;
use crate::types::time::Timestamp;

pub fn search(conn: &mut Conn, filter: &Filter, paging: Paging) -> Result<Page<EventWithNames>> {
    let plan = Plan::new(conn, filter)?;
    let mut scan = Scan { plan, wanted: paging.rows_to_load() as usize, found: Vec::new() };
    let highest_id = paging.below().0.saturating_sub(1);
    scan.run(conn, filter, highest_id)?;
    let page = paging.page(scan.found, |(id, _)| *id);
    Ok(Page { items: with_names(conn, page.items)?, next: page.next })
}

struct Scan<'a> {
    plan: Plan<'a>,
    /// The scan stops once it has found at least this many events.
    wanted: usize,
    /// Newest first.
    found: Vec<(EventId, Event)>,
}

impl Scan<'_> {
    fn run(&mut self, conn: &mut Conn, filter: &Filter, highest_id: i64) -> Result<()> {
        let key_groups = self.plan.key_groups();
        if key_groups.is_empty() && !filter.has_period() {
            return self.read_range(conn, IdRange { first: 0, last: highest_id });
        }

        // The index and the counts only cover sealed events, so newer ones are read directly.
        let last_sealed = chain::last_sealed_id(conn)?;
        self.read_range(conn, IdRange { first: last_sealed + 1, last: highest_id })?;

        let Some(mut ids) = ids_in_period(conn, filter)? else { return Ok(()) };
        ids.last = ids.last.min(last_sealed).min(highest_id);
        if key_groups.is_empty() {
            self.read_range(conn, ids)
        } else {
            self.read_indexed(conn, &key_groups, ids)
        }
    }

    /// Reads only the buckets in which the index has a key of every group.
    fn read_indexed(
        &mut self,
        conn: &mut Conn,
        key_groups: &[Vec<IndexKey>],
        ids: IdRange,
    ) -> Result<()> {
        let lowest_bucket = index::bucket_of(ids.first);
        let mut next_bucket = index::bucket_of(ids.last);
        while next_bucket >= lowest_bucket && self.needs_more() {
            let batch = index::next_buckets(conn, key_groups, lowest_bucket, next_bucket)?;
            next_bucket = batch.resume_at;
            // Adjacent buckets are read as one range. They come in descending order.
            for adjacent in batch.buckets.chunk_by(|a, b| a - 1 == *b) {
                let first = index::first_id_in(adjacent[adjacent.len() - 1]);
                let last = index::last_id_in(adjacent[0]).min(ids.last);
                self.read_range(conn, IdRange { first, last })?;
            }
        }
        Ok(())
    }

    /// May take several queries, because rows from the wrong network are dropped after loading.
    fn read_range(&mut self, conn: &mut Conn, mut ids: IdRange) -> Result<()> {
        while ids.first <= ids.last && self.needs_more() {
            let rows: Vec<(EventId, Event)> = self
                .plan
                .query()
                .filter(events::id.between(ids.first, ids.last))
                .order(events::id.desc())
                .limit(self.wanted as i64)
                .select((events::id, Event::as_select()))
                .load(conn)?;
            let read_down_to = match rows.last() {
                Some((id, _)) if rows.len() == self.wanted => id.0,
                _ => ids.first,
            };
            ids.last = read_down_to - 1;
            let matching = rows.into_iter().filter(|(_, event)| self.plan.matches_network(event));
            self.found.extend(matching);
        }
        Ok(())
    }

    fn needs_more(&self) -> bool {
        self.found.len() < self.wanted
    }
}

/// The ids that events in the filter's period can have, or `None` if there are no such events.
fn ids_in_period(conn: &mut Conn, filter: &Filter) -> Result<Option<IdRange>> {
    if !filter.has_period() {
        let oldest: Option<i64> =
            events::table.select(diesel::dsl::min(events::id)).get_result(conn)?;
        return Ok(oldest.map(|first| IdRange { first, last: i64::MAX }));
    }
    let from = filter.from.unwrap_or(Timestamp(0));
    let to = filter.to.unwrap_or(Timestamp(i64::MAX));
    counts::ids_between(conn, from, to)
}

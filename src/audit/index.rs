//! The search index: which buckets of consecutive ids hold events with a term.

use std::collections::{BTreeMap, HashMap};
use std::net::IpAddr;
use std::ops::RangeInclusive;

use diesel::prelude::*;
use ipnet::IpNet;
use sha2::{Digest, Sha256};

use super::{Action, Event};
use crate::platform::db::schema::audit_terms as terms;
use crate::platform::db::{BulkWrite, Conn};
use crate::types::error::Result;
use crate::types::id::{EventId, Id};

pub const BUCKET_BITS: u32 = 8;
/// Of a bucket's number. A row has one bit for each bucket of its block.
const BLOCK_BITS: u32 = 6;
/// Of a bucket's number. Writes stay within the newest segment, and pruning drops the oldest.
const SEGMENT_BITS: u32 = 10;
const MOST_SEGMENTS_PER_QUERY: i64 = 64;
const V4_PREFIXES: [u8; 4] = [32, 24, 16, 8];
const V6_PREFIXES: [u8; 4] = [128, 64, 48, 32];

/// Two values may share a term. That only makes a search read a bucket in vain.
pub type IndexKey = i64;

pub fn of_id(id: impl Id) -> IndexKey {
    id.number()
}

pub fn of_action(action: Action) -> IndexKey {
    of_text(action.as_str())
}

pub fn of_text(text: &str) -> IndexKey {
    Sha256::digest(text)[..6].iter().fold(-1, |term, byte| (term << 8) | i64::from(*byte))
}

/// The smallest indexed network around this one.
pub fn around(network: IpNet) -> Option<IndexKey> {
    let prefix =
        prefixes(network.addr()).into_iter().find(|prefix| *prefix <= network.prefix_len())?;
    Some(of_text(&IpNet::new(network.addr(), prefix).ok()?.trunc().to_string()))
}

fn prefixes(address: IpAddr) -> [u8; 4] {
    if address.is_ipv4() { V4_PREFIXES } else { V6_PREFIXES }
}

#[derive(Default)]
pub struct IndexUpdate {
    /// The bits of the buckets, by term and block.
    rows: HashMap<(IndexKey, i64), i64>,
    /// Neighbouring events are mostly alike, and their texts are costly to make terms of.
    last_action: Option<(i64, Action)>,
    last_address: (i64, Option<String>),
}

impl IndexUpdate {
    pub fn add(&mut self, id: EventId, event: &Event) {
        let bucket = id.0 >> BUCKET_BITS;
        let (block, bit) = (bucket >> BLOCK_BITS, 1 << (bucket % (1 << BLOCK_BITS)));
        let mut add = |term| *self.rows.entry((term, block)).or_default() |= bit;
        let keys = [
            event.owner_id.map(of_id),
            event.share_id.map(of_id),
            event.link_id.map(of_id),
            event.actor.as_deref().map(of_text),
        ];
        keys.into_iter().flatten().for_each(&mut add);
        if self.last_action.replace((bucket, event.action)) != Some((bucket, event.action)) {
            add(of_action(event.action));
        }
        if (self.last_address.0, &self.last_address.1) != (bucket, &event.ip) {
            let address = event.ip.as_ref().and_then(|ip| ip.parse().ok());
            address
                .into_iter()
                .flat_map(|address| {
                    prefixes(address).map(|prefix| around(IpNet::new(address, prefix).ok()?))
                })
                .flatten()
                .for_each(add);
            self.last_address = (bucket, event.ip.clone());
        }
    }

    /// In the key's order. This is best done before the write begins.
    pub fn into_rows(self) -> BulkWrite<'static> {
        let row = |((term, block), bits)| [block >> (SEGMENT_BITS - BLOCK_BITS), term, block, bits];
        let mut rows: Vec<[i64; 4]> = self.rows.into_iter().map(row).collect();
        rows.sort_unstable();
        BulkWrite::new(
            "INSERT INTO audit_terms (segment, term, block, buckets) {rows}
             ON CONFLICT (segment, term, block) DO UPDATE SET buckets = audit_terms.buckets | excluded.buckets
             WHERE (audit_terms.buckets | excluded.buckets) <> audit_terms.buckets",
            rows.into_iter().map(|row| row.map(Into::into)),
        )
    }
}

/// The next buckets from `highest` down to `lowest` that hold a term of every group, and the
/// bucket to go on from. The first group should be the rarest.
pub fn buckets(
    conn: &mut Conn,
    groups: &[Vec<IndexKey>],
    lowest: i64,
    mut highest: i64,
) -> Result<(Vec<i64>, i64)> {
    // A common term fills a page from one segment, and a rare one needs few queries.
    let mut span = 1;
    loop {
        let top = highest >> SEGMENT_BITS;
        let bottom = (lowest >> SEGMENT_BITS).max(top - span + 1);
        let mut blocks = holding_any(conn, &groups[0], bottom..=top)?;
        for group in &groups[1..] {
            if !blocks.is_empty() {
                let also = holding_any(conn, group, bottom..=top)?;
                blocks.iter_mut().for_each(|(block, bits)| *bits &= also.get(block).unwrap_or(&0));
            }
        }
        let all = blocks.into_iter().flat_map(|(block, bits)| {
            let set = (0..1 << BLOCK_BITS).filter(move |bit| bits >> bit & 1 == 1);
            set.map(move |bit| (block << BLOCK_BITS) + bit)
        });
        let found: Vec<i64> =
            all.rev().filter(|bucket| (lowest..=highest).contains(bucket)).collect();
        highest = (bottom << SEGMENT_BITS) - 1;
        if !found.is_empty() || highest < lowest {
            return Ok((found, highest));
        }
        span = (span * 8).min(MOST_SEGMENTS_PER_QUERY);
    }
}

/// The bits of the buckets with any of the terms, by block.
fn holding_any(
    conn: &mut Conn,
    group: &[IndexKey],
    segments: RangeInclusive<i64>,
) -> Result<BTreeMap<i64, i64>> {
    let rows = terms::table.filter(terms::segment.eq_any(segments).and(terms::term.eq_any(group)));
    let mut blocks = BTreeMap::new();
    for (block, bits) in rows.select((terms::block, terms::buckets)).load::<(i64, i64)>(conn)? {
        *blocks.entry(block).or_default() |= bits;
    }
    Ok(blocks)
}

pub fn prune(conn: &mut Conn, lowest_id_left: i64) -> Result<()> {
    Ok(diesel::delete(
        terms::table.filter(terms::segment.lt(lowest_id_left >> BUCKET_BITS >> SEGMENT_BITS)),
    )
    .execute(conn)
    .map(drop)?)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;
    use crate::audit::{ClientInfo, Subject};
    use crate::platform::db::{self, DatabaseUrl};
    use crate::types::id::AccountId;
    use crate::types::time::Timestamp;

    /// At the edges of blocks and segments, and far apart.
    fn any_bucket() -> impl Strategy<Value = i64> {
        prop_oneof![0..130i64, 1020..1030i64, 0..200_000i64]
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 48, ..crate::seeded() })]

        #[test]
        fn the_index_gives_exactly_the_buckets_with_a_term_of_every_group(
            events in prop::collection::vec((any_bucket(), 1..5i64), 0..200),
            ends in (any_bucket(), any_bucket()),
            group_count in 1..3usize,
        ) {
            let folder = tempfile::tempdir().unwrap();
            let url = DatabaseUrl::Sqlite(folder.path().join("postern.db"));
            let conn = &mut db::connect_and_migrate(&url, None).unwrap();
            for sealed_together in events.chunks(70) {
                let mut postings = IndexUpdate::default();
                for (bucket, term) in sealed_together {
                    let event = Event::new(Timestamp(0), Action::Open, Subject::account(AccountId(*term)), &ClientInfo::default());
                    postings.add(EventId(bucket << BUCKET_BITS), &event);
                }
                db::write_rows(conn, [postings.into_rows()]).unwrap();
            }
            let groups = &[vec![1, 2], vec![3]][..group_count];
            let (lowest, highest) = (ends.0.min(ends.1), ends.0.max(ends.1));
            let (mut found, mut next) = (Vec::new(), highest);
            while next >= lowest {
                let more;
                (more, next) = buckets(conn, groups, lowest, next).unwrap();
                found.extend(more);
            }
            let has_all = |bucket: &i64| groups.iter().all(|group| group.iter().any(|term| events.contains(&(*bucket, *term))));
            let used = BTreeSet::from_iter(events.iter().map(|event| event.0));
            prop_assert_eq!(found, Vec::from_iter(used.range(lowest..=highest).rev().copied().filter(has_all)));
        }
    }
}

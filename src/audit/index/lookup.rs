//! Finds the buckets that may hold a search's events, newest first.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use diesel::prelude::*;

use super::keys::IndexKey;
use super::layout::{Bitmap, buckets_in, first_bucket_in, segment_of_bucket};
use crate::platform::db::Conn;
use crate::platform::db::schema::audit_terms;
use crate::types::error::Result;

const SEGMENT_GROWTH_FACTOR: i64 = 8;
const MAX_SEGMENTS_PER_QUERY: i64 = 64;

pub struct BucketBatch {
    /// In descending order.
    pub buckets: Vec<i64>,
    /// The `highest` for the next call. It is below `lowest` when the whole range has been read.
    pub resume_at: i64,
}

/// Searches from bucket `highest` down to `lowest`, and stops as soon as it has found some buckets
/// with at least one key of every group. `groups` must not be empty; put the rarest first.
pub fn next_buckets(
    conn: &mut Conn,
    groups: &[Vec<IndexKey>],
    lowest: i64,
    mut highest: i64,
) -> Result<BucketBatch> {
    // Start with one segment, which fills a page if the keys are common. Then read more at a time,
    // so that rare keys need few queries.
    let mut segment_count = 1;
    loop {
        let last_segment = segment_of_bucket(highest);
        let first_segment = segment_of_bucket(lowest).max(last_segment - segment_count + 1);
        let buckets: Vec<i64> =
            bitmaps_with_all_groups(conn, groups, first_segment..=last_segment)?
                .into_iter()
                .flat_map(|(block, bitmap)| buckets_in(block, bitmap))
                .rev()
                .filter(|bucket| (lowest..=highest).contains(bucket))
                .collect();
        highest = first_bucket_in(first_segment) - 1;
        if !buckets.is_empty() || highest < lowest {
            return Ok(BucketBatch { buckets, resume_at: highest });
        }
        segment_count = (segment_count * SEGMENT_GROWTH_FACTOR).min(MAX_SEGMENTS_PER_QUERY);
    }
}

/// For each block, the buckets that have a key of every group.
fn bitmaps_with_all_groups(
    conn: &mut Conn,
    groups: &[Vec<IndexKey>],
    segments: RangeInclusive<i64>,
) -> Result<BTreeMap<i64, Bitmap>> {
    let mut bitmaps = bitmaps_with_any_key(conn, &groups[0], segments.clone())?;
    if bitmaps.is_empty() {
        return Ok(bitmaps);
    }
    for group in &groups[1..] {
        let group_bitmaps = bitmaps_with_any_key(conn, group, segments.clone())?;
        for (block, bitmap) in &mut bitmaps {
            *bitmap &= group_bitmaps.get(block).unwrap_or(&0);
        }
    }
    Ok(bitmaps)
}

/// For each block, the buckets that have any of the keys.
fn bitmaps_with_any_key(
    conn: &mut Conn,
    keys: &[IndexKey],
    segments: RangeInclusive<i64>,
) -> Result<BTreeMap<i64, Bitmap>> {
    let rows: Vec<(i64, Bitmap)> = audit_terms::table
        .filter(audit_terms::segment.eq_any(segments).and(audit_terms::term.eq_any(keys)))
        .select((audit_terms::block, audit_terms::buckets))
        .load(conn)?;
    let mut bitmaps = BTreeMap::new();
    for (block, bitmap) in rows {
        *bitmaps.entry(block).or_default() |= bitmap;
    }
    Ok(bitmaps)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;
    use crate::audit::index::{IndexUpdate, first_id_in};
    use crate::audit::{Action, ClientInfo, Event, Subject};
    use crate::platform::db::{self, DatabaseUrl};
    use crate::types::id::{AccountId, EventId};
    use crate::types::time::Timestamp;

    /// At the edges of blocks and segments, and far apart.
    fn any_bucket() -> impl Strategy<Value = i64> {
        prop_oneof![0..130i64, 1020..1030i64, 0..200_000i64]
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 48, ..crate::seeded() })]

        #[test]
        fn the_index_returns_exactly_the_buckets_with_a_key_of_every_group(
            events in prop::collection::vec((any_bucket(), 1..5i64), 0..200),
            ends in (any_bucket(), any_bucket()),
            group_count in 1..3usize,
        ) {
            let folder = tempfile::tempdir().unwrap();
            let url = DatabaseUrl::Sqlite(folder.path().join("postern.db"));
            let conn = &mut db::connect_and_migrate(&url, None).unwrap();
            for sealed_together in events.chunks(70) {
                let mut update = IndexUpdate::default();
                for (bucket, key) in sealed_together {
                    let event = Event::new(Timestamp(0), Action::Open, Subject::account(AccountId(*key)), &ClientInfo::default());
                    update.add(EventId(first_id_in(*bucket)), &event);
                }
                db::write_rows(conn, [update.into_rows()]).unwrap();
            }
            let groups = &[vec![1, 2], vec![3]][..group_count];
            let (lowest, highest) = (ends.0.min(ends.1), ends.0.max(ends.1));
            let mut found = Vec::new();
            let mut next = highest;
            while next >= lowest {
                let batch = next_buckets(conn, groups, lowest, next).unwrap();
                found.extend(batch.buckets);
                next = batch.resume_at;
            }
            let has_all = |bucket: &i64| groups.iter().all(|group| group.iter().any(|key| events.contains(&(*bucket, *key))));
            let used = BTreeSet::from_iter(events.iter().map(|event| event.0));
            prop_assert_eq!(found, Vec::from_iter(used.range(lowest..=highest).rev().copied().filter(has_all)));
        }
    }
}

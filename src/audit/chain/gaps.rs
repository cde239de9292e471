//! Tracks the event ids that were missing when higher ids were sealed.
//!
//! On PostgreSQL, transactions can commit in a different order than they took their ids, so a
//! missing event may still appear. Each seal stores the open gaps, and the sealer checks them again
//! for the next one.

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use crate::types::time::Timestamp;

/// No transaction of ours lasts this long, so an older gap was left by a rollback.
const GAP_TIMEOUT: TimeDelta = TimeDelta::hours(1);
/// Beyond this, the oldest gaps are dropped.
const MAX_OPEN_GAPS: usize = 200;

/// A range of missing ids, with both ends included.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Gap {
    pub first: i64,
    pub last: i64,
    /// When the gap was first seen, in Unix milliseconds.
    since: i64,
}

/// Returns the gaps that are open after sealing `ids`, which must be ascending. `open` and `up_to`
/// come from the previous seal.
pub fn after_sealing(mut open: Vec<Gap>, up_to: i64, ids: &[i64], now: Timestamp) -> Vec<Gap> {
    let cutoff = now - GAP_TIMEOUT;
    open.retain(|gap| gap.since > cutoff.0);

    // Treat all the new ids as one more gap, then cut the sealed ids out of every gap.
    let highest_id = ids.last().copied().unwrap_or(0);
    open.push(Gap { first: up_to + 1, last: highest_id, since: now.0 });
    let mut remaining = Vec::new();
    for mut gap in open {
        let start = ids.partition_point(|id| *id < gap.first);
        for id in &ids[start..] {
            if *id > gap.last {
                break;
            }
            remaining.push(Gap { last: id - 1, ..gap });
            gap.first = id + 1;
        }
        remaining.push(gap);
    }
    remaining.retain(|gap| gap.first <= gap.last);

    let excess = remaining.len().saturating_sub(MAX_OPEN_GAPS);
    remaining.split_off(excess)
}

/// Compresses ascending ids into `(first, last)` pairs: 1, 2, 3, 7 becomes (1, 3), (7, 7).
pub fn as_runs(ids: &[i64]) -> Vec<(i64, i64)> {
    ids.chunk_by(|a, b| a + 1 == *b).map(|run| (run[0], run[run.len() - 1])).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn in_any_order_of_commits_each_id_is_sealed_once(order in Just((1..60i64).collect::<Vec<_>>()).prop_shuffle(), step in 1..9usize) {
            let mut gaps = Vec::<Gap>::new();
            let mut up_to = 0;
            let mut committed = BTreeSet::new();
            let mut sealed = Vec::new();
            for commits in order.chunks(step) {
                committed.extend(commits);
                let is_awaited = |id: &i64| *id > up_to || gaps.iter().any(|gap| (gap.first..=gap.last).contains(id));
                let ids: Vec<i64> = committed.iter().copied().filter(is_awaited).collect();
                gaps = after_sealing(gaps, up_to, &ids, Timestamp(0));
                up_to = up_to.max(ids[ids.len() - 1]);
                sealed.extend(as_runs(&ids).into_iter().flat_map(|(first, last)| first..=last));
            }
            sealed.sort_unstable();
            prop_assert_eq!((sealed, gaps), ((1..60).collect(), vec![]));
        }
    }
}

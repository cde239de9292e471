//! Ids that were missing when their neighbours were sealed. On PostgreSQL, their transactions
//! may yet commit.

use chrono::TimeDelta;
use serde::{Deserialize, Serialize};

use crate::types::time::Timestamp;

/// No transaction of ours lasts this long, so after it a gap was a rollback.
const WATCHED_FOR: TimeDelta = TimeDelta::hours(1);
const MOST_WATCHED: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Gap {
    pub first: i64,
    pub last: i64,
    since: i64,
}

/// The gaps after sealing `ids`, which ascend, when all up to `up_to` had been looked at before.
pub fn after_sealing(mut open: Vec<Gap>, up_to: i64, ids: &[i64], now: Timestamp) -> Vec<Gap> {
    open.retain(|gap| gap.since > (now - WATCHED_FOR).0);
    open.push(Gap { first: up_to + 1, last: ids.last().copied().unwrap_or(0), since: now.0 });
    let mut left = Vec::new();
    for mut gap in open {
        let inside = &ids[ids.partition_point(|id| *id < gap.first)..];
        for id in inside.iter().take_while(move |id| **id <= gap.last) {
            left.push(Gap { last: id - 1, ..gap });
            gap.first = id + 1;
        }
        left.push(gap);
    }
    left.retain(|gap| gap.first <= gap.last);
    left.split_off(left.len().saturating_sub(MOST_WATCHED))
}

/// Ascending ids as ranges with both ends included.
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
            let (mut gaps, mut up_to, mut committed, mut sealed) = (Vec::<Gap>::new(), 0, BTreeSet::new(), Vec::new());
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

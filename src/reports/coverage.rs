//! Adds up the byte ranges of partial downloads, to tell when a whole file has been sent.

use std::collections::BTreeMap;
use std::ops::Range;

/// The bytes of one file or zip that have been sent so far.
#[derive(Default)]
pub struct Coverage {
    /// Every byte before this offset has been sent.
    contiguous_end: i64,
    /// The ranges that start beyond `contiguous_end`, as a map from start to end.
    detached: BTreeMap<i64, i64>,
}

impl Coverage {
    pub fn add(&mut self, sent: Range<i64>) {
        let end = self.detached.entry(sent.start).or_insert(sent.end);
        *end = sent.end.max(*end);
        while let Some(range) = self.detached.first_entry() {
            if *range.key() > self.contiguous_end {
                break;
            }
            let end = range.remove();
            self.contiguous_end = self.contiguous_end.max(end);
        }
    }

    pub fn is_complete(&self, size: i64) -> bool {
        self.contiguous_end >= size
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_download_is_whole_exactly_when_every_byte_was_sent(ranges in prop::collection::vec((0..10i64, 0..6i64), 1..12)) {
            let mut coverage = Coverage::default();
            let mut sent = [false; 10];
            for (start, length) in ranges {
                let end = (start + length).min(10);
                sent[start as usize..end as usize].fill(true);
                coverage.add(start..end);
                prop_assert_eq!(coverage.is_complete(10), sent == [true; 10]);
                if sent == [true; 10] {
                    break;
                }
            }
        }
    }
}

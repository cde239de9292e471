//! Keeps a flood of refused hits from filling the disk, while the counts still add up.

use std::collections::HashMap;
use std::net::IpAddr;

use chrono::TimeDelta;

use super::{Action, Event};
use crate::types::id::{AccountId, LinkId};
use crate::types::time::Timestamp;

const SINGLY_PER_MINUTE: u32 = 60;

#[derive(Default)]
pub struct RefusalAggregator {
    minutes: HashMap<IpAddr, Minute>,
    folded: HashMap<(IpAddr, Action, Option<AccountId>, Option<LinkId>), Event>,
}

struct Minute {
    ends_at: Timestamp,
    hits: u32,
}

impl RefusalAggregator {
    /// Gives the event back if it is to be written by itself.
    pub fn offer(&mut self, network: IpAddr, event: Event) -> Option<Event> {
        let fresh = || Minute { ends_at: event.at + TimeDelta::minutes(1), hits: 0 };
        let minute = self.minutes.entry(network).or_insert_with(fresh);
        if minute.ends_at <= event.at {
            *minute = fresh();
        }
        if minute.hits < SINGLY_PER_MINUTE {
            minute.hits += 1;
            return Some(event);
        }
        self.fold(network, event);
        None
    }

    pub fn fold(&mut self, network: IpAddr, event: Event) {
        self.folded
            .entry((network, event.action, event.owner_id, event.link_id))
            .and_modify(|first| first.count += event.count)
            .or_insert(event);
    }

    pub fn take_folded(&mut self, now: Timestamp) -> Vec<(IpAddr, Event)> {
        self.minutes.retain(|_, minute| minute.ends_at > now);
        self.folded.drain().map(|((network, ..), event)| (network, event)).collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::audit::{ClientInfo, Subject};

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn counts_add_up_and_rows_stay_few(hits in prop::collection::vec((0u8..2, any::<bool>()), 0..400)) {
            let mut folder = RefusalAggregator::default();
            let mut written = Vec::new();
            for (at, (address, expired)) in hits.iter().enumerate() {
                let action = if *expired { Action::TokenExpired } else { Action::TokenInvalid };
                let event = Event::new(Timestamp(at as i64), action, Subject::default(), &ClientInfo::default());
                written.extend(folder.offer(IpAddr::from([192, 0, 2, *address]), event));
            }
            written.extend(folder.take_folded(Timestamp(400)).into_iter().map(|(_, event)| event));
            let expired = written.iter().filter(|event| event.action == Action::TokenExpired);
            prop_assert_eq!(expired.map(|event| event.count as usize).sum::<usize>(), hits.iter().filter(|hit| hit.1).count());
            prop_assert_eq!(written.iter().map(|event| event.count as usize).sum::<usize>(), hits.len());
            prop_assert!(written.len() <= 2 * (60 + 2));
        }
    }
}

//! Keeps a flood of refused requests from filling the disk.
//!
//! Each network gets a limited number of individual events per minute. Further refusals are folded
//! in memory: similar ones become a single event with a `count`, so the totals stay right.

use std::collections::HashMap;
use std::net::IpAddr;

use chrono::TimeDelta;

use super::{Action, Event};
use crate::types::id::{AccountId, LinkId};
use crate::types::time::Timestamp;

const MAX_INDIVIDUAL_EVENTS_PER_MINUTE: u32 = 60;

#[derive(Default)]
pub struct RefusalAggregator {
    /// By network.
    windows: HashMap<IpAddr, RateWindow>,
    folded: HashMap<FoldKey, Event>,
}

/// One minute, from a network's first refusal on.
struct RateWindow {
    ends_at: Timestamp,
    individual_events: u32,
}

/// Refusals with the same key are folded into one event.
#[derive(PartialEq, Eq, Hash)]
struct FoldKey {
    network: IpAddr,
    action: Action,
    owner_id: Option<AccountId>,
    link_id: Option<LinkId>,
}

impl RefusalAggregator {
    /// Returns the event if the caller should write it, or `None` if it was folded.
    pub fn pass_or_fold(&mut self, network: IpAddr, event: Event) -> Option<Event> {
        let new_window =
            || RateWindow { ends_at: event.at + TimeDelta::minutes(1), individual_events: 0 };
        let window = self.windows.entry(network).or_insert_with(new_window);
        if window.ends_at <= event.at {
            *window = new_window();
        }
        if window.individual_events < MAX_INDIVIDUAL_EVENTS_PER_MINUTE {
            window.individual_events += 1;
            return Some(event);
        }
        self.fold(network, event);
        None
    }

    /// Adds the event's count to the first similar event, whose other fields are kept.
    pub fn fold(&mut self, network: IpAddr, event: Event) {
        let Event { action, owner_id, link_id, .. } = event;
        let key = FoldKey { network, action, owner_id, link_id };
        self.folded.entry(key).and_modify(|first| first.count += event.count).or_insert(event);
    }

    /// Removes and returns the folded events with their networks. Also drops expired windows.
    pub fn take_folded(&mut self, now: Timestamp) -> Vec<(IpAddr, Event)> {
        self.windows.retain(|_, window| window.ends_at > now);
        self.folded.drain().map(|(key, event)| (key.network, event)).collect()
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
        fn counts_add_up_and_rows_stay_few(refusals in prop::collection::vec((0u8..2, any::<bool>()), 0..400)) {
            let mut aggregator = RefusalAggregator::default();
            let mut written = Vec::new();
            for (at, (address, expired)) in refusals.iter().enumerate() {
                let action = if *expired { Action::TokenExpired } else { Action::TokenInvalid };
                let event = Event::new(Timestamp(at as i64), action, Subject::default(), &ClientInfo::default());
                written.extend(aggregator.pass_or_fold(IpAddr::from([192, 0, 2, *address]), event));
            }
            written.extend(aggregator.take_folded(Timestamp(400)).into_iter().map(|(_, event)| event));
            let expired = written.iter().filter(|event| event.action == Action::TokenExpired);
            prop_assert_eq!(expired.map(|event| event.count as usize).sum::<usize>(), refusals.iter().filter(|(_, expired)| *expired).count());
            prop_assert_eq!(written.iter().map(|event| event.count as usize).sum::<usize>(), refusals.len());
            prop_assert!(written.len() <= 2 * (60 + 2));
        }
    }
}

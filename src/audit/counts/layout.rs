//! What the rows of `audit_counts` mean.
//!
//! A row counts the events with one kind, quarter, owner, share, link, action and `place` (the
//! client's address or network). Every event is added to a `Total` row. An opening or a refusal is
//! also added to a more detailed row of its own kind.

use crate::types::id::{AccountId, LinkId, ShareId};
use crate::types::text_enum::text_enum;
use crate::types::time::Timestamp;

const QUARTER_MS: i64 = 15 * 60 * 1000;

// These columns are part of the primary key and cannot be null, so 0 stands for "none". In
// `place`, the empty string does.
pub const NO_OWNER: AccountId = AccountId(0);
pub const NO_SHARE: ShareId = ShareId(0);
pub const NO_LINK: LinkId = LinkId(0);

text_enum! {
    CountKind {
        /// All events, by owner and action only.
        Total = "t",
        /// Openings, also by share, link and the client's network.
        Opening = "o",
        /// Refusals, also by share, link and the client's address.
        Refusal = "r",
    }
}

/// Quarters are numbered from the Unix epoch.
pub fn quarter_of(time: Timestamp) -> i64 {
    time.0.div_euclid(QUARTER_MS)
}

pub fn start_of_quarter(quarter: i64) -> Timestamp {
    Timestamp(quarter * QUARTER_MS)
}

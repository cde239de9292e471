//! The search index. `audit_events` has no database index but its id, because each would slow
//! every request. The sealer maintains this coarse one in the background instead.
//!
//! Each searchable value of an event (owner, share, link, actor, action, network) becomes a number,
//! its *index key*. For each key, the index records which *buckets* of 256 consecutive event ids
//! contain it. A search looks up those buckets, and filters only their events with ordinary SQL.
//!
//! Start with `layout.rs`, which shows how this is stored. `keys.rs` makes the keys, `update.rs`
//! writes the index and `lookup.rs` reads it.

mod keys;
mod layout;
mod lookup;
mod update;

pub use keys::{IndexKey, action_key, id_key, network_key, text_key};
pub use layout::{bucket_of, first_id_in, last_id_in};
pub use lookup::next_buckets;
pub use update::{IndexUpdate, prune};

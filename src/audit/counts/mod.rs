//! Running totals of events, so that statistics never have to read the events themselves.
//!
//! Time is divided into *quarters* of an hour, because the hours and days of every time zone
//! consist of whole quarters. `audit_counts` holds the sums for each quarter. `audit_quarters`
//! holds each quarter's lowest and highest event id, which lets a search turn dates into ids.
//!
//! Start with `layout.rs`, which says what is summed. The sealer writes through `update.rs`, and
//! reports and searches read through `query.rs`.

mod layout;
mod query;
mod update;

pub(super) use query::ids_between;
pub use query::{CountQuery, QuarterTotal, RefusedTarget};
pub(super) use update::{CountUpdate, prune};

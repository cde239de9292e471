//! The audit's pages. Most exist twice: under `/activity` for one's own events, and under
//! `/admin/audit` for those of all accounts. Start with `section.rs`, which tells the two apart,
//! and then `events.rs`.

pub mod attention;
pub mod events;
mod filter;
pub mod integrity;
pub mod overview;
pub mod receipt;
pub mod review;
pub mod reviewers;
mod section;

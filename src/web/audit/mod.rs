//! The audit's pages. Under `/admin/audit` they cover all accounts, and under `/activity` one's own.

pub mod attention;
pub mod events;
mod filter;
pub mod integrity;
pub mod overview;
pub mod receipt;
pub mod review;
pub mod reviewers;
mod section;

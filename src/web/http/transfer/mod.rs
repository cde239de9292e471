//! Downloads and uploads over HTTP, which work the same for owners and recipients. Start with
//! `download.rs` and `tus.rs`. They check no rights: `by_account.rs` does that for accounts, and
//! `web::recipient` for links.

pub mod by_account;
mod disposition;
pub mod download;
mod download_recorder;
pub mod export;
mod metadata;
pub mod tus;

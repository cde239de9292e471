//! Everything under `/p/`: what the recipient of a link sees. The token is the only identity here,
//! and no session is read.
//!
//! Start with `access.rs`, which decides every request. The handlers are in `page.rs`,
//! `download.rs` and `upload.rs`.

mod access;
mod cookies;
pub mod download;
mod gate;
mod gate_form;
mod link_path;
pub mod page;
pub mod upload;

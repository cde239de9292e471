//! Moving bytes over HTTP, the same way for owners and recipients.

pub mod by_account;
mod disposition;
pub mod download;
pub mod export;
mod metadata;
pub mod tus;

//! Moving bytes over HTTP, the same way for owners and recipients.

pub mod body;
mod disposition;
pub mod download;
mod metadata;
pub mod tus;

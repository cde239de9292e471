//! The JSON API, and the health and metrics endpoints. It calls the same domain functions as the
//! pages. Start with `shares.rs`: each resource has a file, built on `input.rs` and `output.rs`.
//!
//! Doc comments on handlers and on their JSON types are published in the OpenAPI document.

pub mod app_links;
pub mod audit;
pub mod files;
pub mod forward_auth;
pub mod health;
mod input;
pub mod links;
pub mod metrics;
pub mod openapi;
mod output;
pub mod reference;
pub mod shares;
pub mod webhooks;

pub use openapi::ROOT;
pub use output::problem;

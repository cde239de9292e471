//! The JSON API. It calls the same domain functions as the pages.

pub mod app_links;
pub mod audit;
pub mod files;
pub mod forward_auth;
mod input;
pub mod links;
pub mod openapi;
mod output;
pub mod reference;
pub mod shares;
pub mod webhooks;

pub use output::problem;

pub const ROOT: &str = "/api/v1";

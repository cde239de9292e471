//! The JSON API. It calls the same domain functions as the pages.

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

//! Pages for those who use the API: keys, app links and webhooks.

pub mod app_links;
pub mod keys;
pub mod webhooks;

//! What runs around the handlers. Start with `every_request.rs`, which wraps all requests, and then
//! `access.rs`, which enforces the route table's `Access`. Middleware may respond with a page, so
//! it imports from the handlers' folders and never the other way round.

mod access;
mod error_response;
mod every_request;

pub use access::enforce_access;
pub use every_request::around_every_request;

//! What runs around the handlers. `every_request.rs` wraps all requests, and `access.rs` enforces
//! the route table's `Access`. Both may answer with a page, so they lie above the pages.

mod access;
mod error_response;
mod every_request;

pub use access::enforce_access;
pub use every_request::around_every_request;

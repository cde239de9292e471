mod access;
mod csrf;
mod envelope;
mod path;

pub use access::enforce;
pub use envelope::{allow_form_to_leave, envelope};

mod access;
mod csrf;
mod damaged_link;
mod envelope;
mod path;

pub use access::enforce;
pub use envelope::{allow_form_to_leave, envelope};
pub use path::link_as_requested;

//! Shares: what owners offer, and how recipients open it.

mod admission;
mod change;
pub mod contents;
mod cover;
mod create;
pub mod dashboard;
pub mod drafts;
mod edit;
pub mod full;
pub mod handover;
pub mod links;
pub mod notices;
pub mod opening;
pub mod oversight;
pub mod recipients;
pub mod retention;
mod share;
pub mod uploads;

pub use admission::{Admission, Inside};
pub use change::{ShareChange, change};
pub use create::{Content, NewShare, create};
pub use share::{Kind, Share};

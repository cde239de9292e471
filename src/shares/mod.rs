//! Shares: what owners offer, and how recipients open it.

mod admission;
pub mod contents;
mod create;
pub mod dashboard;
pub mod drafts;
pub mod links;
pub mod opening;
pub mod oversight;
pub mod retention;
mod share;
pub mod uploads;

pub use admission::{Admission, Inside};
pub use create::{Content, NewShare, create};
pub use share::{Kind, Share};

//! Shares: what owners offer, and how recipients open it.

pub mod admin;
mod change;
pub mod contents;
mod create;
pub mod dashboard;
pub mod drafts;
mod edit;
pub mod handover;
pub mod links;
pub mod notices;
mod opened_link;
pub mod opening;
mod recipient_mail;
pub mod recipients;
pub mod retention;
mod share;
pub mod uploads;
pub mod with_contents;

pub use change::{ShareChange, change};
pub use create::{NewContent, NewShare, create};
pub use opened_link::{OpenedLink, VisibleContent};
pub use share::{Notice, Share};

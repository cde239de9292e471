//! Typed links that other applications issue and consume. An account sees only its own.

mod app_link;
pub mod forward;
mod issue;
mod manage;
mod reach;
mod redeem;

pub use app_link::{AppLink, Payload};
pub use issue::{NewAppLink, issue};
pub use manage::{Selection, list, revoke};
pub use redeem::{Claim, consume, inspect};

//! Typed links that other applications issue and consume. An account sees only its own.

mod app_link;
pub mod forward;
mod issue;
mod manage;
mod redeem;
mod url_scope;

pub use app_link::{AppLink, Payload};
pub use issue::{NewAppLink, issue};
pub use manage::{AppLinkFilter, list, revoke};
pub use redeem::{PresentedToken, consume, inspect};

//! App links are links that another application issues and consumes through the API, for example
//! for its own sign-ins or password resets. Each has a type and an encrypted payload, and only the
//! account that issued it can see it. Start with `issue.rs`, then read `redeem.rs`.

mod app_link;
pub mod forward;
mod issue;
mod manage;
mod redeem;
mod redeemer;
mod url_scope;
mod validation;

pub use app_link::{AppLink, Payload};
pub use issue::{NewAppLink, issue};
pub use manage::{AppLinkFilter, list, revoke};
pub use redeem::{PresentedToken, consume, inspect};

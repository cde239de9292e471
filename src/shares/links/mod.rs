//! What an owner does with the links of a share. Start with `issue.rs`, which creates them;
//! `change.rs` edits their settings, and `manage.rs` shows and revokes them. What all kinds of
//! links have in common is in `crate::links`.

mod change;
mod issue;
mod manage;

pub use change::{LinkChange, change};
pub use issue::{LinkWithUrl, NewShareLinks, add, replace};
pub(super) use manage::revoke_all_in;
pub use manage::{find, mail_state, reset_throttle, revoke, revoke_all, show_again};

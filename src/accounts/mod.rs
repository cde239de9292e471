//! Accounts, their roles and their sign-ins.

mod account;
pub mod account_links;
pub mod admin;
pub mod api_keys;
mod caller;
pub mod idempotency;
pub mod invitations;
mod lost_rights;
pub mod organizations;
pub mod profile;
pub mod recovery;
pub mod second_factor;
mod security_mail;
pub mod setup;
pub mod sign_ins;
pub mod sso;
pub mod webhooks;

pub use account::{Account, NewAccount, new_password, parse_time_zone};
pub use caller::{Actor, Caller};

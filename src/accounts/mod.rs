//! Accounts, their roles and their sign-ins.

mod account;
pub mod admin;
pub mod api_keys;
mod caller;
mod email;
pub mod idempotency;
pub mod profile;
pub mod setup;
pub mod sign_ins;
pub mod webhooks;

pub use account::{Account, NewAccount, Role, new_password, parse_time_zone};
pub use caller::{Actor, Caller};
pub use email::Email;

//! Accounts, their roles and their sign-ins.

mod account;
pub mod admin;
mod caller;
mod email;
pub mod profile;
pub mod setup;
pub mod sign_ins;

pub use account::{Account, NewAccount, Role, new_password, parse_time_zone};
pub use caller::{Actor, Caller};
pub use email::Email;

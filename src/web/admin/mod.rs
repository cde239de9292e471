//! Pages for admins.

pub mod account;
pub mod accounts;
pub mod branding;
pub mod settings;
pub mod shares;

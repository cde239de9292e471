//! Pages for admins.

pub mod accounts;
pub mod settings;
pub mod shares;

//! Pages for admins and auditors.

pub mod accounts;
pub mod audit;
pub mod settings;
pub mod shares;

//! Questions to the audit, and who may ask them.

mod attention;
mod export;
mod overview;
pub mod receipt;
pub mod reviewers;
mod scope;
mod search;

pub use attention::{Concern, Finding, findings};
pub use export::{EventRecord, Format, export};
pub use overview::{Overview, Period, Slot, overview};
pub use scope::AuditScope;
pub use search::events;

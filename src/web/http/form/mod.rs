//! What was typed into a form or a query string, and what was wrong with it.

mod fields;
pub mod once;
mod reader;
pub mod saved;

pub use fields::Form;
pub use reader::FormReader;

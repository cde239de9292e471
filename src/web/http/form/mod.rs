//! HTML forms and query strings. Start with `fields.rs`, whose `Form` holds the values and the
//! error to show; `reader.rs` fills it from a request's body. `once.rs` handles a form that is sent
//! twice, and `saved.rs` one that is sent after its sign-in has ended.

mod fields;
pub mod once;
mod reader;
pub mod saved;

pub use fields::Form;
pub use reader::FormReader;

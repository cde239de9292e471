//! The connection type that all queries run on.

use diesel::prelude::*;
use diesel::sql_types::{Nullable, Text};

#[derive(diesel::MultiConnection)]
pub enum Conn {
    Postgres(PgConnection),
    Sqlite(SqliteConnection),
}

diesel::define_sql_function! {
    /// SQL's `lower`. SQLite's own handles only ASCII, so each connection replaces it.
    fn lower(text: Nullable<Text>) -> Nullable<Text>;
}

/// SQLite's built-in `lower` handles only ASCII, so each connection replaces it.
pub(super) fn register_unicode_lower(conn: &mut SqliteConnection) -> QueryResult<()> {
    lower_utils::register_impl(conn, |text: Option<String>| text.map(|text| text.to_lowercase()))
}

//! Small pieces of SQL that work on both databases.

use diesel::expression::SqlLiteral;
use diesel::sql_types::BigInt;

/// The sum of a column as a 64-bit integer. Without the cast, PostgreSQL returns `NUMERIC`.
pub fn sum(column: &'static str) -> SqlLiteral<BigInt> {
    diesel::dsl::sql(&format!("CAST(COALESCE(SUM({column}), 0) AS BIGINT)"))
}

/// A pattern for `LIKE … ESCAPE '\'` that finds `text` anywhere.
pub fn contains_pattern(text: &str) -> String {
    format!("%{}%", text.replace('\\', "\\\\").replace('%', "\\%").replace('_', "\\_"))
}

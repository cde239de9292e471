//! Reads and plain inserts of many rows, in the form that suits each database.

use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::bulk_write::query;
use super::conn::Conn;
use crate::types::error::Result;
use crate::types::id::EventId;

/// Inserts a slice of rows.
macro_rules! insert_all {
    ($conn:expr, $table:expr, $rows:expr) => {
        match &mut *$conn {
            // In chunks, because a statement takes at most 65,535 values.
            $crate::platform::db::Conn::Postgres(conn) => $rows.chunks(1000).try_for_each(|rows| {
                diesel::insert_into($table).values(rows).execute(conn).map(drop)
            }),
            $crate::platform::db::Conn::Sqlite(conn) => $rows.iter().try_for_each(|row| {
                diesel::insert_into($table).values(row).execute(conn).map(drop)
            }),
        }
    };
}

/// Loads the rows of `$query` whose `$column` is one of `$values`, in no fixed order. The values
/// must be distinct. This avoids `IN (…)`, which diesel cannot cache as a prepared statement.
macro_rules! load_any {
    ($conn:expr, $query:expr, $column:expr, $values:expr) => {
        match &mut *$conn {
            $crate::platform::db::Conn::Postgres(conn) => match $values.len() {
                // With an array of one value, PostgreSQL would plan the query again each time.
                1 => $query.filter($column.eq(&($values)[0])).load(conn),
                _ => $query.filter($column.eq_any($values)).load(conn),
            },
            $crate::platform::db::Conn::Sqlite(conn) => {
                $values.chunks(8).try_fold(Vec::new(), |mut rows, values| {
                    // Always eight comparisons, so that the SQL stays the same. A shorter chunk is
                    // padded with its first value.
                    let equals = |index| $column.eq(values.get(index).unwrap_or(&values[0]));
                    let any = equals(0).or(equals(1)).or(equals(2)).or(equals(3));
                    let any = any.or(equals(4)).or(equals(5)).or(equals(6)).or(equals(7));
                    let mut found = match values {
                        [_] => $query.filter(equals(0)).load(conn)?,
                        _ => $query.filter(any).load(conn)?,
                    };
                    rows.append(&mut found);
                    diesel::QueryResult::Ok(rows)
                })
            }
        }
    };
}

/// Like `load_any`, but also locks the rows until the transaction ends. They are locked in the
/// order of `$column`, which prevents deadlocks.
macro_rules! lock_any {
    ($conn:expr, $query:expr, $column:expr, $values:expr) => {
        match &mut *$conn {
            $crate::platform::db::Conn::Postgres(conn) => {
                $query.filter($column.eq_any($values)).order($column).for_no_key_update().load(conn)
            }
            conn => $crate::platform::db::bulk::load_any!(conn, $query, $column, $values),
        }
    };
}

/// Runs a query on the `PgConnection` or `SqliteConnection` inside a `Conn`, which is faster for
/// reading many rows.
macro_rules! on_backend {
    ($conn:ident, $query:expr) => {
        match &mut *$conn {
            $crate::platform::db::Conn::Postgres($conn) => $query,
            $crate::platform::db::Conn::Sqlite($conn) => $query,
        }
    };
}

pub(crate) use {insert_all, load_any, lock_any, on_backend};

/// Where an event stands in the audit chain.
#[derive(Queryable)]
pub struct EventPosition {
    pub id: EventId,
    /// The `mark` of the newest seal, or 0 if there is no seal yet.
    pub follows_seal: i64,
}

/// Allocates positions for `count` new events. They are needed before the insert, because an
/// event's MAC covers its id.
pub fn reserve_event_positions(conn: &mut Conn, count: i64) -> Result<Vec<EventPosition>> {
    match conn {
        Conn::Postgres(conn) => {
            let parameters = [count];
            let next_positions = query::<(BigInt, BigInt)>(
                "SELECT nextval('audit_events_id_seq'),
                COALESCE((SELECT mark FROM audit_seals ORDER BY number DESC LIMIT 1), 0)
             FROM generate_series(1, (SELECT ?))",
                &parameters,
            );
            Ok(next_positions.load(conn)?)
        }
        Conn::Sqlite(conn) => {
            let last_position = query::<(BigInt, BigInt)>(
                "SELECT COALESCE((SELECT seq FROM sqlite_sequence WHERE name = 'audit_events'), 0),
                    COALESCE((SELECT mark FROM audit_seals ORDER BY number DESC LIMIT 1), 0)",
                &[],
            );
            let EventPosition { id: EventId(last_id), follows_seal } =
                last_position.get_result(conn)?;
            let position = |offset| EventPosition { id: EventId(last_id + offset), follows_seal };
            Ok((1..=count).map(position).collect())
        }
    }
}

//! Reads and plain inserts of many rows, in the form that suits each database.

use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::Conn;
use super::statement::query;
use crate::types::error::Result;
use crate::types::id::EventId;

/// Inserts a slice of rows.
macro_rules! insert_all {
    ($conn:expr, $table:expr, $rows:expr) => {
        match &mut *$conn {
            // A statement takes at most 65,535 values.
            $crate::platform::db::Conn::Postgres(conn) => $rows.chunks(1000).try_for_each(|rows| {
                diesel::insert_into($table).values(rows).execute(conn).map(drop)
            }),
            $crate::platform::db::Conn::Sqlite(conn) => $rows.iter().try_for_each(|row| {
                diesel::insert_into($table).values(row).execute(conn).map(drop)
            }),
        }
    };
}

/// Loads the rows of a query whose column has one of these distinct values, in no fixed order.
/// Both forms stay prepared, which an `IN` list would not.
macro_rules! load_any {
    ($conn:expr, $query:expr, $column:expr, $values:expr) => {
        match &mut *$conn {
            $crate::platform::db::Conn::Postgres(conn) => match $values.len() {
                // For a list of one, PostgreSQL would plan anew each time.
                1 => $query.filter($column.eq(&($values)[0])).load(conn),
                _ => $query.filter($column.eq_any($values)).load(conn),
            },
            $crate::platform::db::Conn::Sqlite(conn) => {
                $values.chunks(8).try_fold(Vec::new(), |mut rows, values| {
                    // A short list is filled up with its first value.
                    let is = |at| $column.eq(values.get(at).unwrap_or(&values[0]));
                    let any = is(0).or(is(1)).or(is(2)).or(is(3));
                    let any = any.or(is(4)).or(is(5)).or(is(6)).or(is(7));
                    rows.append(&mut match values {
                        [_] => $query.filter(is(0)).load(conn)?,
                        _ => $query.filter(any).load(conn)?,
                    });
                    diesel::QueryResult::Ok(rows)
                })
            }
        }
    };
}

/// Like `load_any`, and holds the rows until the transaction ends. The order prevents deadlocks.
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

/// Runs a query on the database's own connection type, which reads many rows faster.
macro_rules! directly {
    ($conn:ident, $query:expr) => {
        match &mut *$conn {
            $crate::platform::db::Conn::Postgres($conn) => $query,
            $crate::platform::db::Conn::Sqlite($conn) => $query,
        }
    };
}

pub(crate) use {directly, insert_all, load_any, lock_any};

#[derive(Queryable)]
pub struct EventPosition {
    pub id: EventId,
    /// The mark of the newest seal, or 0.
    pub follows_seal: i64,
}

/// Ids for events that are about to be inserted, since an event's MAC covers its id.
pub fn event_places(conn: &mut Conn, count: i64) -> Result<Vec<EventPosition>> {
    Ok(match conn {
        Conn::Postgres(conn) => query::<(BigInt, BigInt)>(
            "SELECT nextval('audit_events_id_seq'),
                COALESCE((SELECT mark FROM audit_seals ORDER BY number DESC LIMIT 1), 0)
             FROM generate_series(1, (SELECT ?))",
            &[count],
        )
        .load(conn)?,
        Conn::Sqlite(conn) => {
            let EventPosition { id: EventId(last), follows_seal } = query::<(BigInt, BigInt)>(
                "SELECT COALESCE((SELECT seq FROM sqlite_sequence WHERE name = 'audit_events'), 0),
                    COALESCE((SELECT mark FROM audit_seals ORDER BY number DESC LIMIT 1), 0)",
                &[],
            )
            .get_result(conn)?;
            (1..=count)
                .map(|step| EventPosition { id: EventId(last + step), follows_seal })
                .collect()
        }
    })
}

//! Statements over many rows. PostgreSQL wants few round trips; SQLite has none, and is
//! quickest with one cached statement run many times.

use diesel::prelude::*;
use diesel::sql_types::BigInt;

use super::Conn;
use super::statement::{Statement, with_rows};
use crate::clock::Timestamp;
use crate::error::Result;
use crate::id::Id;

/// Inserts a slice of rows.
macro_rules! insert_all {
    ($conn:expr, $table:expr, $rows:expr) => {
        match &mut *$conn {
            // A statement takes at most 65,535 values.
            $crate::db::Conn::Postgres(conn) => $rows.chunks(1000).try_for_each(|rows| {
                diesel::insert_into($table).values(rows).execute(conn).map(drop)
            }),
            $crate::db::Conn::Sqlite(conn) => $rows.iter().try_for_each(|row| {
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
            $crate::db::Conn::Postgres(conn) => $query.filter($column.eq_any($values)).load(conn),
            $crate::db::Conn::Sqlite(conn) => {
                $values.iter().try_fold(Vec::new(), |mut rows, value| {
                    rows.append(&mut $query.filter($column.eq(value)).load(conn)?);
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
            $crate::db::Conn::Postgres(conn) => {
                $query.filter($column.eq_any($values)).order($column).for_no_key_update().load(conn)
            }
            conn => $crate::db::bulk::load_any!(conn, $query, $column, $values),
        }
    };
}

/// Runs a query on the database's own connection type, which reads many rows faster.
macro_rules! directly {
    ($conn:ident, $query:expr) => {
        match &mut *$conn {
            $crate::db::Conn::Postgres($conn) => $query,
            $crate::db::Conn::Sqlite($conn) => $query,
        }
    };
}

pub(crate) use {directly, insert_all, load_any, lock_any};

#[derive(Queryable)]
pub struct EventPlace {
    pub id: Id,
    /// The mark of the newest seal, or 0.
    pub follows_seal: i64,
}

/// Ids for events that are about to be inserted, since an event's MAC covers its id.
pub fn event_places(conn: &mut Conn, count: i64) -> Result<Vec<EventPlace>> {
    type Places<'a> = Statement<'a, (BigInt, BigInt)>;
    Ok(match conn {
        Conn::Postgres(conn) => Places::new(
            "SELECT nextval('audit_events_id_seq'),
                COALESCE((SELECT mark FROM audit_seals ORDER BY number DESC LIMIT 1), 0)
             FROM generate_series(1, (SELECT ?))",
            &[Some(count)],
        )
        .load(conn)?,
        Conn::Sqlite(conn) => {
            let EventPlace { id: Id(last), follows_seal } = Places::new(
                "SELECT COALESCE((SELECT seq FROM sqlite_sequence WHERE name = 'audit_events'), 0),
                    COALESCE((SELECT mark FROM audit_seals ORDER BY number DESC LIMIT 1), 0)",
                &[],
            )
            .get_result(conn)?;
            (1..=count).map(|step| EventPlace { id: Id(last + step), follows_seal }).collect()
        }
    })
}

pub struct LinkUsage {
    pub id: Id,
    pub use_count: i64,
    pub visits_until: Option<Timestamp>,
}

/// The caller has locked these links.
pub fn save_link_usage(conn: &mut Conn, usages: &[LinkUsage], now: Timestamp) -> Result<()> {
    let Conn::Sqlite(sqlite) = conn else {
        let rows = usages.iter().map(|usage| {
            [usage.id.into(), usage.use_count.into(), usage.visits_until.into(), now.into()]
        });
        return with_rows(
            conn,
            "UPDATE links SET use_count = new.uses, visits_until = new.until, last_used_at = new.at FROM (",
            rows,
            ") AS new (id, uses, until, at) WHERE links.id = new.id",
        );
    };
    for LinkUsage { id, use_count, visits_until } in usages {
        <Statement>::new(
            "UPDATE links SET use_count = ?, visits_until = ?, last_used_at = ? WHERE id = ?",
            &[Some(*use_count), visits_until.map(|time| time.0), Some(now.0), Some(id.0)],
        )
        .execute(sqlite)?;
    }
    Ok(())
}

//! Statements over many rows. PostgreSQL wants few round trips; SQLite has none, and is
//! quickest with one cached statement run many times.

use diesel::prelude::*;
use diesel::sql_types::{Array, BigInt, Nullable};

use super::Conn;
use super::schema::links;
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

/// Like `insert_all`, with the methods of an `ON CONFLICT` clause in brackets.
macro_rules! upsert_all {
    ($conn:expr, $table:expr, $rows:expr, [$($clause:tt)+]) => {
        match &mut *$conn {
            $crate::db::Conn::Postgres(conn) => $rows.chunks(1000).try_for_each(|rows| {
                diesel::insert_into($table).values(rows)$($clause)+.execute(conn).map(drop)
            }),
            $crate::db::Conn::Sqlite(conn) => $rows.iter().try_for_each(|row| {
                diesel::insert_into($table).values(row)$($clause)+.execute(conn).map(drop)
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

pub(crate) use {insert_all, load_any, upsert_all};

#[derive(QueryableByName)]
pub struct EventPlace {
    #[diesel(sql_type = BigInt)]
    pub id: Id,
    /// The mark of the newest seal, or 0.
    #[diesel(sql_type = BigInt)]
    pub follows_seal: i64,
}

/// Ids for events that are about to be inserted, since an event's MAC covers its id.
pub fn event_places(conn: &mut Conn, count: usize) -> Result<Vec<EventPlace>> {
    const NEWEST_SEAL: &str =
        "COALESCE((SELECT mark FROM audit_seals ORDER BY number DESC LIMIT 1), 0) AS follows_seal";
    Ok(match conn {
        Conn::Postgres(conn) => diesel::sql_query(format!(
            "SELECT nextval('audit_events_id_seq') AS id, {NEWEST_SEAL} FROM generate_series(1, $1)"
        ))
        .bind::<BigInt, _>(count as i64)
        .load(conn)?,
        Conn::Sqlite(conn) => {
            let query = format!(
                "SELECT COALESCE((SELECT seq FROM sqlite_sequence WHERE name = 'audit_events'), 0) AS id, {NEWEST_SEAL}"
            );
            let EventPlace { id: Id(last), follows_seal } =
                diesel::sql_query(query).get_result(conn)?;
            (1..=count as i64)
                .map(|step| EventPlace { id: Id(last + step), follows_seal })
                .collect()
        }
    })
}

/// Holds these links until the transaction ends. The fixed order prevents deadlocks.
pub fn lock_links(conn: &mut Conn, ids: &[Id]) -> Result<()> {
    if let Conn::Postgres(conn) = conn {
        let chosen = links::table.filter(links::id.eq_any(ids)).order(links::id);
        chosen.select(links::id).for_no_key_update().execute(conn)?;
    }
    Ok(())
}

pub struct LinkUsage {
    pub id: Id,
    pub use_count: i64,
    pub visits_until: Option<Timestamp>,
}

/// The caller has locked these links.
pub fn save_link_usage(conn: &mut Conn, usages: &[LinkUsage], now: Timestamp) -> Result<()> {
    match conn {
        Conn::Postgres(_) if usages.is_empty() => {}
        Conn::Postgres(conn) => {
            diesel::sql_query(
                "UPDATE links SET use_count = new.use_count, visits_until = new.visits_until, last_used_at = $4
                 FROM unnest($1, $2, $3) AS new (id, use_count, visits_until) WHERE links.id = new.id",
            )
            .bind::<Array<BigInt>, _>(usages.iter().map(|usage| usage.id).collect::<Vec<_>>())
            .bind::<Array<BigInt>, _>(usages.iter().map(|usage| usage.use_count).collect::<Vec<_>>())
            .bind::<Array<Nullable<BigInt>>, _>(usages.iter().map(|usage| usage.visits_until).collect::<Vec<_>>())
            .bind::<BigInt, _>(now)
            .execute(conn)?;
        }
        Conn::Sqlite(conn) => {
            for usage in usages {
                diesel::update(links::table.find(usage.id))
                    .set((
                        links::use_count.eq(usage.use_count),
                        links::visits_until.eq(usage.visits_until),
                        links::last_used_at.eq(now),
                    ))
                    .execute(conn)?;
            }
        }
    }
    Ok(())
}

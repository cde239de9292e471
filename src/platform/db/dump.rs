//! Whole tables in a form that both databases read and write: each row a JSON array, with bytes
//! as hex and truth as 0 or 1. It goes by the database's own catalogue, so no table is forgotten.

use diesel::connection::{DefaultLoadingMode, SimpleConnection};
use diesel::pg::PgRowByRowLoadingMode;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Binary, Text};
use serde::de::IgnoredAny;

use super::Conn;
use crate::types::error::{Error, Result};

const BATCH_BYTES: usize = 2 << 20;

pub struct Table {
    pub name: String,
    /// Names and types.
    columns: Vec<(String, String)>,
}

#[derive(QueryableByName)]
struct Line {
    #[diesel(sql_type = Text)]
    text: String,
}

#[derive(QueryableByName)]
struct Encrypted {
    #[diesel(sql_type = BigInt)]
    id: i64,
    #[diesel(sql_type = Binary)]
    value: Vec<u8>,
}

fn lines(conn: &mut Conn, query: &str) -> Result<Vec<String>> {
    Ok(diesel::sql_query(query).load::<Line>(conn)?.into_iter().map(|line| line.text).collect())
}

/// In the order of their creation, so a table comes after those that it refers to.
pub fn tables(conn: &mut Conn) -> Result<Vec<Table>> {
    let query = match conn {
        Conn::Sqlite(_) => {
            "SELECT t.name || ' ' || c.name || ' ' || lower(c.type) AS text FROM sqlite_master AS t, pragma_table_info(t.name) AS c
             WHERE t.type = 'table' AND t.name NOT LIKE 'sqlite%' ORDER BY t.rowid, c.cid"
        }
        Conn::Postgres(_) => {
            "SELECT t.relname || ' ' || c.attname || ' ' || format_type(c.atttypid, NULL) AS text
             FROM pg_class AS t JOIN pg_attribute AS c ON c.attrelid = t.oid AND c.attnum > 0 AND NOT c.attisdropped
             WHERE t.relkind = 'r' AND t.relnamespace = current_schema()::regnamespace ORDER BY t.oid, c.attnum"
        }
    };
    let lines = lines(conn, query)?;
    let columns: Vec<Vec<&str>> = lines
        .iter()
        .filter(|line| !line.starts_with("__diesel"))
        .map(|line| line.splitn(3, ' ').collect())
        .collect();
    let table = |columns: &[Vec<&str>]| Table {
        name: columns[0][0].into(),
        columns: columns.iter().map(|column| (column[1].into(), column[2].into())).collect(),
    };
    Ok(columns.chunk_by(|a, b| a[0] == b[0]).map(table).collect())
}

impl Table {
    /// Hands `each` the rows in batches, each a JSON array of rows.
    pub fn read(&self, conn: &mut Conn, mut each: impl FnMut(String) -> Result<()>) -> Result<()> {
        let values = self.listed(|_, name, kind| match kind {
            "blob" => format!("CASE WHEN {name} IS NOT NULL THEN lower(hex({name})) END"),
            "bytea" => format!("encode({name}, 'hex')"),
            "boolean" => format!("{name}::int"),
            _ => name.to_owned(),
        });
        let query = |function| {
            diesel::sql_query(format!(
                "SELECT CAST({function}({values}) AS TEXT) AS text FROM {}",
                self.name
            ))
        };
        let rows: Box<dyn Iterator<Item = QueryResult<Line>>> = match conn {
            Conn::Sqlite(conn) => {
                Box::new(query("json_array").load_iter::<Line, DefaultLoadingMode>(conn)?)
            }
            Conn::Postgres(conn) => {
                Box::new(query("json_build_array").load_iter::<Line, PgRowByRowLoadingMode>(conn)?)
            }
        };
        let (mut rows, mut batch) = (rows.peekable(), String::new());
        while let Some(row) = rows.next() {
            batch += if batch.is_empty() { "[" } else { ",\n" };
            batch += &row?.text;
            if batch.len() >= BATCH_BYTES || rows.peek().is_none() {
                each(std::mem::take(&mut batch) + "]")?;
            }
        }
        Ok(())
    }

    /// Rows from an older schema are shorter. The columns that they lack get their defaults.
    pub fn insert(&self, conn: &mut Conn, batch: &str) -> Result<()> {
        let rows = serde_json::Deserializer::from_str(batch.strip_prefix('[').unwrap_or_default());
        let width = match rows.into_iter::<Vec<IgnoredAny>>().next() {
            Some(Ok(first)) => first.len(),
            _ => return Err(Error::Damaged(format!("the rows of {}", self.name))),
        };
        let filled = Self {
            name: self.name.clone(),
            columns: self.columns.iter().take(width).cloned().collect(),
        };
        let names = filled.listed(|_, name, _| name.to_owned());
        let values = filled.listed(|index, _, kind| match kind {
            "blob" => format!("unhex(value ->> {index})"),
            "bytea" => format!("decode(value ->> {index}, 'hex')"),
            _ => format!("CAST(value ->> {index} AS {kind})"),
        });
        let source = if matches!(conn, Conn::Sqlite(_)) {
            "json_each(?)"
        } else {
            "json_array_elements($1::json)"
        };
        let statement = diesel::sql_query(format!(
            "INSERT INTO {} ({names}) SELECT {values} FROM {source}",
            self.name
        ));
        Ok(statement.bind::<Text, _>(batch).execute(conn).map(drop)?)
    }

    /// Passes every value of the columns named `sealed_*` and `wrapped_*` through `rewrap`.
    pub fn rewrap(
        &self,
        conn: &mut Conn,
        rewrap: impl Fn(&[u8]) -> Result<Vec<u8>>,
    ) -> Result<usize> {
        let (table, key, mut count) = (&self.name, &self.columns[0].0, 0);
        let is_encrypted = |(name, kind): &&(String, String)| {
            (name.starts_with("sealed_") || name.starts_with("wrapped_"))
                && matches!(kind.as_str(), "blob" | "bytea")
        };
        for (column, _) in self.columns.iter().filter(is_encrypted) {
            let mut after = i64::MIN + 1;
            loop {
                // Rows may share their first column, so a page is of whole values of it.
                let keys = format!(
                    "SELECT {key} FROM {table} WHERE {key} > {after} AND {column} IS NOT NULL ORDER BY {key} LIMIT 50"
                );
                let page = format!(
                    "SELECT {key} AS id, {column} AS value FROM {table} WHERE {key} IN ({keys}) AND {column} IS NOT NULL ORDER BY {key}"
                );
                let rows: Vec<Encrypted> = diesel::sql_query(page).load(conn)?;
                let Some(last) = rows.last() else { break };
                after = last.id;
                for Encrypted { id, value } in &rows {
                    let update = diesel::sql_query(format!(
                        "UPDATE {table} SET {column} = $1 WHERE {key} = {id} AND {column} = $2"
                    ));
                    count += update
                        .bind::<Binary, _>(rewrap(value)?)
                        .bind::<Binary, _>(value)
                        .execute(conn)?;
                }
            }
        }
        Ok(count)
    }

    fn listed(&self, of: impl Fn(usize, &str, &str) -> String) -> String {
        self.columns
            .iter()
            .enumerate()
            .map(|(index, (name, kind))| of(index, name, kind))
            .collect::<Vec<_>>()
            .join(", ")
    }
}

/// The highest id that an event was ever given, which pruning does not lower.
pub fn last_event_id(conn: &mut Conn) -> Result<i64> {
    let query = match conn {
        Conn::Sqlite(_) => {
            "SELECT CAST(seq AS TEXT) AS text FROM sqlite_sequence WHERE name = 'audit_events'"
        }
        Conn::Postgres(_) => {
            "SELECT last_value::text AS text FROM audit_events_id_seq WHERE is_called"
        }
    };
    Ok(lines(conn, query)?.first().and_then(|id| id.parse().ok()).unwrap_or(0))
}

pub fn continue_events_after(conn: &mut Conn, id: i64) -> Result<()> {
    let statement = match conn {
        Conn::Sqlite(_) => format!(
            "DELETE FROM sqlite_sequence WHERE name = 'audit_events'; INSERT INTO sqlite_sequence VALUES ('audit_events', {id})"
        ),
        Conn::Postgres(_) => {
            format!("SELECT setval('audit_events_id_seq', {}, {}); ANALYZE", id.max(1), id > 0)
        }
    };
    Ok(conn.batch_execute(&statement)?)
}

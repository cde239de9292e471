//! Reads and writes whole tables, in a format that both databases understand.
//!
//! Each row is a JSON array, with bytes as hex and booleans as 0 or 1. The list of tables comes
//! from the database's own catalogue, so that none can be forgotten.

use diesel::connection::{DefaultLoadingMode, SimpleConnection};
use diesel::pg::PgRowByRowLoadingMode;
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Binary, Text};
use serde::de::IgnoredAny;

use super::conn::Conn;
use crate::types::error::{Error, Result};

const BATCH_BYTES: usize = 2 << 20;

pub struct Table {
    pub name: String,
    columns: Vec<Column>,
}

struct Column {
    name: String,
    /// In lower case, as this database spells it.
    sql_type: String,
}

#[derive(QueryableByName)]
struct TextRow {
    #[diesel(sql_type = Text)]
    text: String,
}

#[derive(QueryableByName)]
struct EncryptedValue {
    #[diesel(sql_type = BigInt)]
    id: i64,
    #[diesel(sql_type = Binary)]
    value: Vec<u8>,
}

/// Returns the tables in the order of their creation, so each comes after those it refers to.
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
    let mut tables: Vec<Table> = Vec::new();
    for line in load_texts(conn, query)? {
        if line.starts_with("__diesel") {
            continue;
        }
        // Each line is "table column type", and the type may contain spaces.
        let fields: Vec<&str> = line.splitn(3, ' ').collect();
        let table_name = fields[0];
        let column = Column { name: fields[1].into(), sql_type: fields[2].into() };
        match tables.last_mut() {
            Some(table) if table.name == table_name => table.columns.push(column),
            _ => tables.push(Table { name: table_name.into(), columns: vec![column] }),
        }
    }
    Ok(tables)
}

impl Table {
    /// Calls `on_batch` with each batch of rows, as a JSON array.
    pub fn read(
        &self,
        conn: &mut Conn,
        mut on_batch: impl FnMut(String) -> Result<()>,
    ) -> Result<()> {
        let values = comma_separated(self.columns.iter().map(Column::export_sql));
        let query = |function| {
            diesel::sql_query(format!(
                "SELECT CAST({function}({values}) AS TEXT) AS text FROM {}",
                self.name
            ))
        };
        let rows: Box<dyn Iterator<Item = QueryResult<TextRow>>> = match conn {
            Conn::Sqlite(conn) => {
                Box::new(query("json_array").load_iter::<TextRow, DefaultLoadingMode>(conn)?)
            }
            Conn::Postgres(conn) => Box::new(
                query("json_build_array").load_iter::<TextRow, PgRowByRowLoadingMode>(conn)?,
            ),
        };
        let mut rows = rows.peekable();
        let mut batch = String::new();
        while let Some(row) = rows.next() {
            batch += if batch.is_empty() { "[" } else { ",\n" };
            batch += &row?.text;
            if batch.len() >= BATCH_BYTES || rows.peek().is_none() {
                batch += "]";
                on_batch(batch)?;
                batch = String::new();
            }
        }
        Ok(())
    }

    /// Inserts a batch from `read`. Rows from an older schema are shorter, and the columns that
    /// they lack get their defaults.
    pub fn insert(&self, conn: &mut Conn, batch: &str) -> Result<()> {
        let Some(width) = first_row_width(batch) else {
            return Err(Error::Damaged(format!("the rows of {}", self.name)));
        };
        let columns = &self.columns[..width.min(self.columns.len())];
        let names = comma_separated(columns.iter().map(|column| column.name.clone()));
        let values = comma_separated(
            columns.iter().enumerate().map(|(index, column)| column.import_sql(index)),
        );
        let source = match conn {
            Conn::Sqlite(_) => "json_each(?)",
            Conn::Postgres(_) => "json_array_elements($1::json)",
        };
        let statement =
            format!("INSERT INTO {} ({names}) SELECT {values} FROM {source}", self.name);
        diesel::sql_query(statement).bind::<Text, _>(batch).execute(conn)?;
        Ok(())
    }

    /// Passes every encrypted value through `rewrap`, and returns how many were updated.
    pub fn rewrap(
        &self,
        conn: &mut Conn,
        rewrap: impl Fn(&[u8]) -> Result<Vec<u8>>,
    ) -> Result<usize> {
        let mut count = 0;
        for column in self.columns.iter().filter(|column| column.is_encrypted()) {
            count += self.rewrap_column(conn, &column.name, &rewrap)?;
        }
        Ok(count)
    }

    fn rewrap_column(
        &self,
        conn: &mut Conn,
        column: &str,
        rewrap: impl Fn(&[u8]) -> Result<Vec<u8>>,
    ) -> Result<usize> {
        let table = &self.name;
        let key = &self.columns[0].name;
        let mut count = 0;
        let mut after = i64::MIN + 1;
        loop {
            // The first column need not be unique. Selecting the keys first keeps all rows with
            // the same key on one page.
            let keys = format!(
                "SELECT {key} FROM {table} WHERE {key} > {after} AND {column} IS NOT NULL ORDER BY {key} LIMIT 50"
            );
            let page = format!(
                "SELECT {key} AS id, {column} AS value FROM {table} WHERE {key} IN ({keys}) AND {column} IS NOT NULL ORDER BY {key}"
            );
            let rows: Vec<EncryptedValue> = diesel::sql_query(page).load(conn)?;
            let Some(last) = rows.last() else { return Ok(count) };
            after = last.id;
            for EncryptedValue { id, value } in &rows {
                let rewrapped = rewrap(value)?;
                let update = diesel::sql_query(format!(
                    "UPDATE {table} SET {column} = $1 WHERE {key} = {id} AND {column} = $2"
                ));
                count +=
                    update.bind::<Binary, _>(rewrapped).bind::<Binary, _>(value).execute(conn)?;
            }
        }
    }
}

impl Column {
    /// The SQL that turns this column into its JSON value.
    fn export_sql(&self) -> String {
        let name = &self.name;
        match self.sql_type.as_str() {
            "blob" => format!("CASE WHEN {name} IS NOT NULL THEN lower(hex({name})) END"),
            "bytea" => format!("encode({name}, 'hex')"),
            "boolean" => format!("{name}::int"),
            _ => name.clone(),
        }
    }

    /// The SQL that reads this column from position `index` of the JSON row `value`.
    fn import_sql(&self, index: usize) -> String {
        match self.sql_type.as_str() {
            "blob" => format!("unhex(value ->> {index})"),
            "bytea" => format!("decode(value ->> {index}, 'hex')"),
            sql_type => format!("CAST(value ->> {index} AS {sql_type})"),
        }
    }

    fn is_encrypted(&self) -> bool {
        (self.name.starts_with("sealed_") || self.name.starts_with("wrapped_"))
            && matches!(self.sql_type.as_str(), "blob" | "bytea")
    }
}

/// Counts the values in a batch's first row, without parsing the other rows.
fn first_row_width(batch: &str) -> Option<usize> {
    let rows = serde_json::Deserializer::from_str(batch.strip_prefix('[')?);
    let first_row = rows.into_iter::<Vec<IgnoredAny>>().next()?.ok()?;
    Some(first_row.len())
}

fn comma_separated(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// The highest id that any event has ever had, even if that event has been pruned.
pub fn last_event_id(conn: &mut Conn) -> Result<i64> {
    let query = match conn {
        Conn::Sqlite(_) => {
            "SELECT CAST(seq AS TEXT) AS text FROM sqlite_sequence WHERE name = 'audit_events'"
        }
        Conn::Postgres(_) => {
            "SELECT last_value::text AS text FROM audit_events_id_seq WHERE is_called"
        }
    };
    let ids = load_texts(conn, query)?;
    Ok(ids.first().and_then(|id| id.parse().ok()).unwrap_or(0))
}

/// Makes the database number new events from `id + 1`.
pub fn set_last_event_id(conn: &mut Conn, id: i64) -> Result<()> {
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

/// Runs a query that selects one column named `text`.
fn load_texts(conn: &mut Conn, query: &str) -> Result<Vec<String>> {
    let rows: Vec<TextRow> = diesel::sql_query(query).load(conn)?;
    Ok(rows.into_iter().map(|row| row.text).collect())
}

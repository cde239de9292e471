//! Prepared statements for the hot path. diesel does not cache an `UPDATE`, an upsert, a multi-row
//! `INSERT` or a raw query, and preparing one again takes longer than running it.

use std::marker::PhantomData;

use diesel::backend::Backend;
use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::query_builder::{AstPass, Query, QueryFragment, QueryId};
use diesel::serialize::ToSql;
use diesel::sql_types::{Array, BigInt, Binary, HasSqlType, Nullable, Text};
use diesel::sqlite::Sqlite;

use super::conn::Conn;
use crate::types::error::Result;
use crate::types::id::Id;
use crate::types::time::Timestamp;

/// On SQLite, rows are written in groups of these sizes, so that only three versions of each
/// statement have to be cached.
const SQLITE_GROUP_SIZES: [usize; 3] = [16, 4, 1];

/// One value in a row of a `BulkWrite`.
#[derive(Clone, Copy)]
pub enum Value<'a> {
    Number(Option<i64>),
    Text(Option<&'a str>),
    Bytes(Option<&'a [u8]>),
}

macro_rules! values_from {
    ($($from:ty => $variant:ident($inner:expr),)+) => {$(
        impl<'a> From<$from> for Value<'a> {
            fn from(value: $from) -> Self {
                Some(value).into()
            }
        }

        impl<'a> From<Option<$from>> for Value<'a> {
            fn from(value: Option<$from>) -> Self {
                Self::$variant(value.map($inner))
            }
        }
    )+};
}

impl<I: Id> From<I> for Value<'_> {
    fn from(id: I) -> Self {
        Self::Number(Some(id.number()))
    }
}

impl<I: Id> From<Option<I>> for Value<'_> {
    fn from(id: Option<I>) -> Self {
        Self::Number(id.map(Id::number))
    }
}

values_from! {
    i64 => Number(std::convert::identity),
    Timestamp => Number(|time| time.0),
    &'a str => Text(std::convert::identity),
    &'a [u8] => Bytes(std::convert::identity),
}

/// A statement that writes many rows. Its SQL has the placeholder `{rows}` where `VALUES …` would
/// be, and can refer to the rows' columns as `column1`, `column2` and so on.
pub struct BulkWrite<'a> {
    sql: SqlTemplate,
    /// All rows, one after the other.
    values: Vec<Value<'a>>,
    /// The number of values in a row.
    width: usize,
}

impl<'a> BulkWrite<'a> {
    pub fn new<const WIDTH: usize>(
        sql: &'static str,
        rows: impl IntoIterator<Item = [Value<'a>; WIDTH]>,
    ) -> Self {
        let (before_rows, after_rows) =
            sql.split_once("{rows}").expect("the statement has a place for its rows");
        Self {
            sql: SqlTemplate { before_rows, after_rows },
            values: Vec::from_iter(rows).into_flattened(),
            width: WIDTH,
        }
    }
}

/// On PostgreSQL all `writes` run as one statement, so none may depend on what another writes.
pub fn write_rows<'a>(
    conn: &mut Conn,
    writes: impl IntoIterator<Item = BulkWrite<'a>>,
) -> Result<()> {
    let writes: Vec<BulkWrite> =
        writes.into_iter().filter(|write| !write.values.is_empty()).collect();
    if writes.is_empty() {
        return Ok(());
    }
    match conn {
        Conn::Postgres(conn) => {
            let steps = writes.iter().map(PostgresStep::new).collect();
            Prepared(PostgresWrite { steps }).execute(conn)?;
        }
        Conn::Sqlite(conn) => {
            for write in &writes {
                write_in_groups(conn, write)?;
            }
        }
    }
    Ok(())
}

fn write_in_groups(conn: &mut SqliteConnection, write: &BulkWrite) -> Result<()> {
    let mut remaining = write.values.as_slice();
    for group_size in SQLITE_GROUP_SIZES {
        let mut groups = remaining.chunks_exact(group_size * write.width);
        for values in &mut groups {
            Prepared(SqliteWrite { sql: write.sql, values, width: write.width }).execute(conn)?;
        }
        remaining = groups.remainder();
    }
    Ok(())
}

/// A query with a `?` for each of `numbers`. It returns rows of the SQL type `Row`.
pub(super) fn query<'a, Row>(sql: &'static str, numbers: &'a [i64]) -> Prepared<Select<'a, Row>> {
    Prepared(Select { sql, numbers, row: PhantomData })
}

/// A statement that diesel caches, with its SQL text as the key.
pub(super) struct Prepared<Sql>(Sql);

impl<Sql> QueryId for Prepared<Sql> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<Sql, Connection> RunQueryDsl<Connection> for Prepared<Sql> {}

/// The SQL of a `BulkWrite`, split at `{rows}`.
#[derive(Clone, Copy)]
struct SqlTemplate {
    before_rows: &'static str,
    after_rows: &'static str,
}

/// One group of rows, written as `VALUES (?,?),(?,?)`.
struct SqliteWrite<'a> {
    sql: SqlTemplate,
    values: &'a [Value<'a>],
    width: usize,
}

impl QueryFragment<Sqlite> for Prepared<SqliteWrite<'_>> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Sqlite>) -> QueryResult<()> {
        let SqliteWrite { sql, values, width } = &self.0;
        out.push_sql(sql.before_rows);
        for (row_index, row) in values.chunks(*width).enumerate() {
            out.push_sql(if row_index == 0 { "VALUES " } else { "," });
            for (column_index, value) in row.iter().enumerate() {
                out.push_sql(if column_index == 0 { "(" } else { "," });
                match value {
                    Value::Number(value) => out.push_bind_param::<Nullable<BigInt>, _>(value),
                    Value::Text(value) => out.push_bind_param::<Nullable<Text>, _>(value),
                    Value::Bytes(value) => out.push_bind_param::<Nullable<Binary>, _>(value),
                }?;
            }
            out.push_sql(")");
        }
        out.push_sql(sql.after_rows);
        Ok(())
    }
}

/// Several writes as one statement: `WITH step0 AS (…), step1 AS (…) SELECT`.
struct PostgresWrite<'a> {
    steps: Vec<PostgresStep<'a>>,
}

/// One `BulkWrite`, with an array for each column, so that the SQL is the same for any number of
/// rows.
struct PostgresStep<'a> {
    sql: SqlTemplate,
    columns: Vec<Column<'a>>,
}

impl<'a> PostgresStep<'a> {
    fn new(write: &'a BulkWrite<'a>) -> Self {
        let column = |index| Column::new(write.values[index..].iter().step_by(write.width));
        Self { sql: write.sql, columns: (0..write.width).map(column).collect() }
    }
}

enum Column<'a> {
    Numbers(Vec<Option<i64>>),
    Texts(Vec<Option<&'a str>>),
    Bytes(Vec<Option<&'a [u8]>>),
}

impl<'a> Column<'a> {
    /// The same code builds every row, so all values in a column are of the same variant.
    fn new(values: impl Iterator<Item = &'a Value<'a>>) -> Self {
        let mut numbers = Vec::new();
        let mut texts = Vec::new();
        let mut bytes = Vec::new();
        for value in values {
            match *value {
                Value::Number(value) => numbers.push(value),
                Value::Text(value) => texts.push(value),
                Value::Bytes(value) => bytes.push(value),
            }
        }
        if !numbers.is_empty() {
            Self::Numbers(numbers)
        } else if !texts.is_empty() {
            Self::Texts(texts)
        } else {
            Self::Bytes(bytes)
        }
    }
}

impl QueryFragment<Pg> for Prepared<PostgresWrite<'_>> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Pg>) -> QueryResult<()> {
        for (step, PostgresStep { sql, columns }) in self.0.steps.iter().enumerate() {
            out.push_sql(if step == 0 { "WITH" } else { "," });
            out.push_sql(&format!(" step{step} AS ({}SELECT ", sql.before_rows));
            for (index, column) in columns.iter().enumerate() {
                out.push_sql(if index == 0 { "unnest(" } else { ", unnest(" });
                match column {
                    Column::Numbers(all) => out.push_bind_param::<Array<Nullable<BigInt>>, _>(all),
                    Column::Texts(all) => out.push_bind_param::<Array<Nullable<Text>>, _>(all),
                    Column::Bytes(all) => out.push_bind_param::<Array<Nullable<Binary>>, _>(all),
                }?;
                out.push_sql(") AS column");
                out.push_sql(&(index + 1).to_string());
            }
            out.push_sql(sql.after_rows);
            out.push_sql(")");
        }
        out.push_sql(" SELECT");
        Ok(())
    }
}

pub(super) struct Select<'a, Row> {
    sql: &'static str,
    numbers: &'a [i64],
    row: PhantomData<Row>,
}

impl<Row> Query for Prepared<Select<'_, Row>> {
    type SqlType = Row;
}

impl<Row, DB: Backend + HasSqlType<BigInt>> QueryFragment<DB> for Prepared<Select<'_, Row>>
where
    i64: ToSql<BigInt, DB>,
{
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, DB>) -> QueryResult<()> {
        let mut numbers = self.0.numbers.iter();
        for piece in self.0.sql.split('?') {
            out.push_sql(piece);
            if let Some(number) = numbers.next() {
                out.push_bind_param::<BigInt, _>(number)?;
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use diesel::connection::SimpleConnection;

    use super::*;

    #[test]
    fn any_number_of_rows_arrives_whole_and_in_order() {
        for count in 0..40 {
            let mut conn = Conn::Sqlite(SqliteConnection::establish(":memory:").unwrap());
            conn.batch_execute("CREATE TABLE t (number, text)").unwrap();
            let rows: Vec<_> =
                (0..count).map(|n| (n, (n % 3 > 0).then(|| format!("'{n}?")))).collect();
            let values = rows.iter().map(|(n, text)| [(*n).into(), text.as_deref().into()]);
            write_rows(&mut conn, [BulkWrite::new("INSERT INTO t {rows}", values)]).unwrap();
            let all = query::<(BigInt, Nullable<Text>)>("SELECT * FROM t", &[]);
            assert_eq!(all.load::<(i64, Option<String>)>(&mut conn).unwrap(), rows);
        }
    }
}

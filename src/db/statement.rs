//! SQL for the hot path that stays prepared. diesel compiles every `UPDATE`, upsert, many-row
//! `INSERT` and raw query anew, which takes longer than running it.

use std::marker::PhantomData;

use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::query_builder::{AstPass, Query, QueryFragment, QueryId};
use diesel::sql_types::{Array, BigInt, Binary, Nullable, Text};
use diesel::sqlite::Sqlite;

use super::Conn;
use crate::clock::Timestamp;
use crate::error::Result;
use crate::id::Id;

/// SQLite keeps a statement for each of these numbers of rows.
const ROWS_AT_ONCE: [usize; 3] = [16, 4, 1];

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

values_from! {
    i64 => Number(std::convert::identity),
    Id => Number(|id| id.0),
    Timestamp => Number(|time| time.0),
    &'a str => Text(std::convert::identity),
    &'a [u8] => Bytes(std::convert::identity),
}

/// Runs `before`, the rows and `after` as SQL. The rows stand where `VALUES …` could.
pub fn with_rows<'a, const WIDTH: usize>(
    conn: &mut Conn,
    before: &'static str,
    rows: impl IntoIterator<Item = [Value<'a>; WIDTH]>,
    after: &'static str,
) -> Result<()> {
    let rows: Vec<_> = rows.into_iter().collect();
    let mut values = rows.as_flattened();
    match conn {
        Conn::Postgres(_) if rows.is_empty() => {}
        Conn::Postgres(conn) => {
            let columns = (0..WIDTH).map(|at| Column::of(values[at..].iter().step_by(WIDTH)));
            Rows { before, values: columns.collect::<Vec<_>>(), after }.execute(conn)?;
        }
        Conn::Sqlite(conn) => {
            for count in ROWS_AT_ONCE {
                let mut groups = values.chunks_exact(count * WIDTH);
                for group in &mut groups {
                    Rows { before, values: (group, WIDTH), after }.execute(conn)?;
                }
                values = groups.remainder();
            }
        }
    }
    Ok(())
}

struct Rows<Values> {
    before: &'static str,
    values: Values,
    after: &'static str,
}

impl QueryFragment<Sqlite> for Rows<(&[Value<'_>], usize)> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Sqlite>) -> QueryResult<()> {
        let (values, width) = self.values;
        out.push_sql(self.before);
        for (at, row) in values.chunks(width).enumerate() {
            out.push_sql(if at == 0 { " VALUES " } else { "," });
            for (at, value) in row.iter().enumerate() {
                out.push_sql(if at == 0 { "(" } else { "," });
                match value {
                    Value::Number(value) => out.push_bind_param::<Nullable<BigInt>, _>(value),
                    Value::Text(value) => out.push_bind_param::<Nullable<Text>, _>(value),
                    Value::Bytes(value) => out.push_bind_param::<Nullable<Binary>, _>(value),
                }?;
            }
            out.push_sql(") ");
        }
        out.push_sql(self.after);
        Ok(())
    }
}

/// PostgreSQL takes any number of rows as one array for each column.
enum Column<'a> {
    Numbers(Vec<Option<i64>>),
    Texts(Vec<Option<&'a str>>),
    Bytes(Vec<Option<&'a [u8]>>),
}

impl<'a> Column<'a> {
    /// All rows come from one expression, so a column's values are of one kind.
    fn of(values: impl Iterator<Item = &'a Value<'a>>) -> Self {
        let (mut numbers, mut texts, mut bytes) = (Vec::new(), Vec::new(), Vec::new());
        for value in values {
            match *value {
                Value::Number(value) => numbers.push(value),
                Value::Text(value) => texts.push(value),
                Value::Bytes(value) => bytes.push(value),
            }
        }
        match (numbers.is_empty(), texts.is_empty()) {
            (false, _) => Self::Numbers(numbers),
            (_, false) => Self::Texts(texts),
            _ => Self::Bytes(bytes),
        }
    }
}

impl QueryFragment<Pg> for Rows<Vec<Column<'_>>> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Pg>) -> QueryResult<()> {
        out.push_sql(self.before);
        for (at, column) in self.values.iter().enumerate() {
            out.push_sql(if at == 0 { " SELECT * FROM unnest(" } else { "," });
            match column {
                Column::Numbers(all) => out.push_bind_param::<Array<Nullable<BigInt>>, _>(all),
                Column::Texts(all) => out.push_bind_param::<Array<Nullable<Text>>, _>(all),
                Column::Bytes(all) => out.push_bind_param::<Array<Nullable<Binary>>, _>(all),
            }?;
        }
        out.push_sql(") ");
        out.push_sql(self.after);
        Ok(())
    }
}

/// A statement with a `?` for each of its numbers, which gives rows of the SQL type `Row`.
pub struct Statement<'a, Row = ()> {
    sql: &'static str,
    numbers: &'a [Option<i64>],
    row: PhantomData<Row>,
}

impl<'a, Row> Statement<'a, Row> {
    pub fn new(sql: &'static str, numbers: &'a [Option<i64>]) -> Self {
        Self { sql, numbers, row: PhantomData }
    }
}

impl<Row, DB> QueryFragment<DB> for Statement<'_, Row>
where
    DB: diesel::backend::Backend + diesel::sql_types::HasSqlType<BigInt>,
    i64: diesel::serialize::ToSql<BigInt, DB>,
{
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, DB>) -> QueryResult<()> {
        let mut numbers = self.numbers.iter();
        for piece in self.sql.split('?') {
            out.push_sql(piece);
            if let Some(number) = numbers.next() {
                out.push_bind_param::<Nullable<BigInt>, _>(number)?;
            }
        }
        Ok(())
    }
}

impl<Row> Query for Statement<'_, Row> {
    type SqlType = Row;
}

impl<Row> QueryId for Statement<'_, Row> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<Values> QueryId for Rows<Values> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<Row, Connection> RunQueryDsl<Connection> for Statement<'_, Row> {}
impl<Values, Connection> RunQueryDsl<Connection> for Rows<Values> {}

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
            with_rows(&mut conn, "INSERT INTO t", values, "").unwrap();
            let all = Statement::<(BigInt, Nullable<Text>)>::new("SELECT * FROM t", &[]);
            assert_eq!(all.load::<(i64, Option<String>)>(&mut conn).unwrap(), rows);
        }
    }
}

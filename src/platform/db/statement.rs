//! SQL for the hot path that stays prepared. diesel compiles every `UPDATE`, upsert, many-row
//! `INSERT` and raw query anew, which takes longer than running it.

use std::marker::PhantomData;

use diesel::backend::Backend;
use diesel::pg::Pg;
use diesel::prelude::*;
use diesel::query_builder::{AstPass, Query, QueryFragment, QueryId};
use diesel::serialize::ToSql;
use diesel::sql_types::{Array, BigInt, Binary, HasSqlType, Nullable, Text};
use diesel::sqlite::Sqlite;

use super::Conn;
use crate::types::error::Result;
use crate::types::id::Id;
use crate::types::time::Timestamp;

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

/// A statement that writes, with `{rows}` where `VALUES …` could stand. The rows' columns are
/// named `column1`, `column2` and so on.
pub struct BulkWrite<'a> {
    sql: Around,
    values: Vec<Value<'a>>,
    width: usize,
}

impl<'a> BulkWrite<'a> {
    pub fn new<const WIDTH: usize>(
        sql: &'static str,
        rows: impl IntoIterator<Item = [Value<'a>; WIDTH]>,
    ) -> Self {
        let sql = sql.split_once("{rows}").expect("the statement has a place for its rows");
        Self { sql, values: Vec::from_iter(rows).into_flattened(), width: WIDTH }
    }
}

/// On PostgreSQL they are one statement, so none may depend on what another writes.
pub fn write_rows<'a>(conn: &mut Conn, all: impl IntoIterator<Item = BulkWrite<'a>>) -> Result<()> {
    let all: Vec<BulkWrite> = all.into_iter().filter(|rows| !rows.values.is_empty()).collect();
    match conn {
        Conn::Postgres(_) if all.is_empty() => {}
        Conn::Postgres(conn) => {
            let steps = all.iter().map(|BulkWrite { sql, values, width }| {
                let column = |at| Column::of(values[at..].iter().step_by(*width));
                (*sql, (0..*width).map(column).collect())
            });
            Prepared(Steps(steps.collect())).execute(conn)?;
        }
        Conn::Sqlite(conn) => {
            for &BulkWrite { sql, ref values, width } in &all {
                let mut left = values.as_slice();
                for count in ROWS_AT_ONCE {
                    let mut groups = left.chunks_exact(count * width);
                    for values in &mut groups {
                        Prepared(Group { sql, values, width }).execute(conn)?;
                    }
                    left = groups.remainder();
                }
            }
        }
    }
    Ok(())
}

/// A query with a `?` for each of its numbers, which gives rows of the SQL type `Row`.
pub(super) fn query<'a, Row>(sql: &'static str, numbers: &'a [i64]) -> Prepared<Select<'a, Row>> {
    Prepared(Select { sql, numbers, row: PhantomData })
}

/// diesel finds it again by its SQL.
pub(super) struct Prepared<Sql>(Sql);

impl<Sql> QueryId for Prepared<Sql> {
    type QueryId = ();
    const HAS_STATIC_QUERY_ID: bool = false;
}

impl<Sql, Connection> RunQueryDsl<Connection> for Prepared<Sql> {}

/// The SQL before and after the rows.
type Around = (&'static str, &'static str);

struct Group<'a> {
    sql: Around,
    values: &'a [Value<'a>],
    width: usize,
}

impl QueryFragment<Sqlite> for Prepared<Group<'_>> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Sqlite>) -> QueryResult<()> {
        let (before, after) = self.0.sql;
        out.push_sql(before);
        for (at, row) in self.0.values.chunks(self.0.width).enumerate() {
            out.push_sql(if at == 0 { "VALUES " } else { "," });
            for (at, value) in row.iter().enumerate() {
                out.push_sql(if at == 0 { "(" } else { "," });
                match value {
                    Value::Number(value) => out.push_bind_param::<Nullable<BigInt>, _>(value),
                    Value::Text(value) => out.push_bind_param::<Nullable<Text>, _>(value),
                    Value::Bytes(value) => out.push_bind_param::<Nullable<Binary>, _>(value),
                }?;
            }
            out.push_sql(")");
        }
        out.push_sql(after);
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

struct Steps<'a>(Vec<(Around, Vec<Column<'a>>)>);

impl QueryFragment<Pg> for Prepared<Steps<'_>> {
    fn walk_ast<'b>(&'b self, mut out: AstPass<'_, 'b, Pg>) -> QueryResult<()> {
        for (step, ((before, after), columns)) in self.0.0.iter().enumerate() {
            out.push_sql(if step == 0 { "WITH" } else { "," });
            out.push_sql(&format!(" step{step} AS ({before}SELECT "));
            for (at, column) in columns.iter().enumerate() {
                out.push_sql(if at == 0 { "unnest(" } else { ", unnest(" });
                match column {
                    Column::Numbers(all) => out.push_bind_param::<Array<Nullable<BigInt>>, _>(all),
                    Column::Texts(all) => out.push_bind_param::<Array<Nullable<Text>>, _>(all),
                    Column::Bytes(all) => out.push_bind_param::<Array<Nullable<Binary>>, _>(all),
                }?;
                out.push_sql(") AS column");
                out.push_sql(&(at + 1).to_string());
            }
            out.push_sql(after);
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

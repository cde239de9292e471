//! SQLite and PostgreSQL behind one connection type. Only this module knows that there are two.

mod batch;
pub mod bulk;
pub mod computed;
mod connect;
pub mod dump;
mod exclusive;
mod locks;
mod long_read;
mod migrate;
mod page;
pub mod schema;
mod statement;

pub use batch::Batcher;
pub use connect::DatabaseUrl;
pub use exclusive::ExclusiveConnection;
pub use locks::{Lock, lock, lock_rights_exclusively, lock_rights_shared};
pub use long_read::{IfRunning, long_read};
pub use migrate::{connect_and_migrate, finish_migrating, newest_migration};
pub use page::{Page, Paging};
pub use statement::{BulkWrite, write_rows};

use std::sync::Arc;
use std::time::Duration;

use diesel::connection::{AnsiTransactionManager, TransactionManager};
use diesel::prelude::*;
use diesel::sql_types::{BigInt, Text};
use tokio::runtime::Handle;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use crate::types::error::{Error, Result};

const LONGEST_WAIT: Duration = Duration::from_secs(10);

#[derive(diesel::MultiConnection)]
pub enum Conn {
    Postgres(PgConnection),
    Sqlite(SqliteConnection),
}

diesel::define_sql_function! {
    /// Lower case beyond ASCII: SQLite's own function is replaced on each connection.
    fn lower(text: diesel::sql_types::Nullable<Text>) -> diesel::sql_types::Nullable<Text>;
}

pub struct Db {
    readers: QueuedPool,
    writers: QueuedPool,
    _presence: Option<std::fs::File>,
}

impl Db {
    /// Migrates the database, then runs `prepare` in a transaction. This blocks.
    pub fn open<T>(
        url: &DatabaseUrl,
        prepare: impl FnOnce(&mut Conn) -> Result<T>,
    ) -> Result<(Self, T)> {
        let mut conn = migrate::connect_and_migrate(url, None)?;
        let _presence = exclusive::announce(url, &mut conn)?;
        let prepared = transaction(&mut conn, prepare)?;
        // SQLite has one writer at a time. Queueing here is fair; its own retries are not.
        let writers = if matches!(url, DatabaseUrl::Sqlite(_)) { 1 } else { 6 };
        Ok((
            Self {
                readers: QueuedPool::new(url, 4),
                writers: QueuedPool::new(url, writers),
                _presence,
            },
            prepared,
        ))
    }

    pub async fn read<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Conn) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.readers.run(work).await
    }

    pub async fn write<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Conn) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.writers.run(|conn| transaction(conn, work)).await
    }

    /// Like `write`, but takes every change back, to learn whether `work` would succeed.
    pub async fn dry_run(
        &self,
        work: impl FnOnce(&mut Conn) -> Result<()> + Send + 'static,
    ) -> Result<()> {
        self.writers
            .run(|conn| {
                begin_writing(conn)?;
                let outcome = work(conn);
                <Conn as Connection>::TransactionManager::rollback_transaction(conn)?;
                outcome
            })
            .await
    }

    /// Like `read`, for a caller that is on a blocking thread already.
    pub fn read_blocking<T>(&self, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
        self.readers.run_here(work)
    }

    pub fn write_blocking<T>(&self, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
        self.writers.run_here(|conn| transaction(conn, work))
    }
}

/// A pool with a fair queue in front, so that waiting for a connection takes no thread.
struct QueuedPool {
    pool: connect::Pool,
    turns: Arc<Semaphore>,
}

impl QueuedPool {
    fn new(url: &DatabaseUrl, size: u32) -> Self {
        Self { pool: connect::pool(url, size), turns: Arc::new(Semaphore::new(size as usize)) }
    }

    async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Conn) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (turn, pool) = (self.turn().await?, self.pool.clone());
        tokio::task::spawn_blocking(move || {
            let _turn = turn;
            connect::run(&pool, work)
        })
        .await?
    }

    fn run_here<T>(&self, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
        let _turn = Handle::current().block_on(self.turn())?;
        connect::run(&self.pool, work)
    }

    async fn turn(&self) -> Result<OwnedSemaphorePermit> {
        let turn = tokio::time::timeout(LONGEST_WAIT, self.turns.clone().acquire_owned()).await;
        turn.map_err(|_| Error::Busy)?.map_err(Error::internal)
    }
}

pub fn transaction<T>(conn: &mut Conn, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
    type Manager = <Conn as Connection>::TransactionManager;
    begin_writing(conn)?;
    let outcome = work(conn);
    match outcome {
        Ok(_) => Manager::commit_transaction(conn)?,
        Err(_) => Manager::rollback_transaction(conn)?,
    }
    outcome
}

fn begin_writing(conn: &mut Conn) -> QueryResult<()> {
    match conn {
        Conn::Postgres(conn) => AnsiTransactionManager::begin_transaction(conn),
        // A deferred transaction that reads first fails at once when another process writes.
        Conn::Sqlite(conn) => {
            AnsiTransactionManager::begin_transaction_sql(conn, "BEGIN IMMEDIATE")
        }
    }
}

/// Lets `work` read the database as it is now, whatever is committed meanwhile.
pub fn snapshot<T>(conn: &mut Conn, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
    match conn {
        Conn::Postgres(conn) => AnsiTransactionManager::begin_transaction_sql(
            conn,
            "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
        )?,
        Conn::Sqlite(conn) => AnsiTransactionManager::begin_transaction(conn)?,
    }
    let outcome = work(conn);
    <Conn as Connection>::TransactionManager::rollback_transaction(conn)?;
    outcome
}

/// For many small reads: SQLite would take and release its file locks for each.
pub fn read_together<T>(conn: &mut Conn, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
    if matches!(conn, Conn::Sqlite(_)) { snapshot(conn, work) } else { work(conn) }
}

/// The sum of a column as a 64-bit number: PostgreSQL's own sum has another type.
pub fn sum(column: &'static str) -> diesel::expression::SqlLiteral<BigInt> {
    diesel::dsl::sql(&format!("CAST(COALESCE(SUM({column}), 0) AS BIGINT)"))
}

/// A pattern for `LIKE … ESCAPE '\'` that finds `text` anywhere.
pub fn contains_pattern(text: &str) -> String {
    format!("%{}%", text.replace('\\', "\\\\").replace('%', "\\%").replace('_', "\\_"))
}

/// Reads a table, which a bare `SELECT 1` on SQLite would not.
pub fn ping(conn: &mut Conn) -> Result<()> {
    Ok(schema::instance::table.count().get_result::<i64>(conn).map(drop)?)
}

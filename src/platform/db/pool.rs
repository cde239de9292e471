//! A pool of database connections.

use std::sync::Arc;
use std::time::{Duration, Instant};

use diesel::r2d2::{self, ManageConnection, R2D2Connection};
use tokio::runtime::Handle;
use tokio::sync::{OwnedSemaphorePermit, Semaphore};

use super::conn::Conn;
use super::connect::DatabaseUrl;
use super::exclusive::mark_in_use;
use crate::types::error::{Error, Result};

const QUEUE_TIMEOUT: Duration = Duration::from_secs(10);
const CONNECTION_TIMEOUT: Duration = Duration::from_secs(3);
/// A connection that worked this recently is reused without a ping.
const MAX_IDLE_WITHOUT_PING: Duration = Duration::from_secs(1);

type Pool = r2d2::Pool<ConnectionManager>;

/// A pool with a fair queue in front, so that waiting for a connection does not block a thread.
pub(super) struct QueuedPool {
    pool: Pool,
    /// One for each connection.
    permits: Arc<Semaphore>,
}

impl QueuedPool {
    pub fn new(url: &DatabaseUrl, size: u32) -> Self {
        let pool = Pool::builder()
            .max_size(size)
            .min_idle(Some(0))
            .connection_timeout(CONNECTION_TIMEOUT)
            .error_handler(Box::new(r2d2::NopErrorHandler))
            .build_unchecked(ConnectionManager { url: url.clone() });
        Self { pool, permits: Arc::new(Semaphore::new(size as usize)) }
    }

    /// Runs `work` on a blocking thread.
    pub async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce(&mut Conn) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let permit = self.acquire_permit().await?;
        let pool = self.pool.clone();
        tokio::task::spawn_blocking(move || {
            let _permit = permit;
            with_connection(&pool, work)
        })
        .await?
    }

    /// Runs `work` on the current thread.
    pub fn run_blocking<T>(&self, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
        let _permit = Handle::current().block_on(self.acquire_permit())?;
        with_connection(&self.pool, work)
    }

    async fn acquire_permit(&self) -> Result<OwnedSemaphorePermit> {
        let acquire = self.permits.clone().acquire_owned();
        match tokio::time::timeout(QUEUE_TIMEOUT, acquire).await {
            Ok(permit) => permit.map_err(Error::internal),
            Err(_) => Err(Error::Busy),
        }
    }
}

fn with_connection<T>(pool: &Pool, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
    let mut pooled = pool.get().map_err(|cause| Error::Database(cause.to_string()))?;
    let outcome = work(&mut pooled.conn);
    pooled.worked_at = match outcome {
        Err(Error::Database(_)) => None,
        _ => Some(Instant::now()),
    };
    outcome
}

struct PooledConnection {
    conn: Conn,
    /// `None` after a database error, so that the connection is pinged before its next use.
    worked_at: Option<Instant>,
}

struct ConnectionManager {
    url: DatabaseUrl,
}

impl ManageConnection for ConnectionManager {
    type Connection = PooledConnection;
    type Error = Error;

    fn connect(&self) -> Result<PooledConnection> {
        let mut conn = self.url.establish()?;
        // On PostgreSQL each connection holds the lock. On SQLite, `Db` holds it for all of them.
        mark_in_use(&self.url, &mut conn)?;
        Ok(PooledConnection { conn, worked_at: Some(Instant::now()) })
    }

    fn is_valid(&self, pooled: &mut PooledConnection) -> Result<()> {
        if pooled.worked_at.is_none_or(|at| at.elapsed() > MAX_IDLE_WITHOUT_PING) {
            pooled.conn.ping()?;
        }
        Ok(())
    }

    fn has_broken(&self, pooled: &mut PooledConnection) -> bool {
        std::thread::panicking() || pooled.conn.is_broken()
    }
}

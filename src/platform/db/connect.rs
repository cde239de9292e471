//! Connections and their pool.

use std::path::PathBuf;
use std::time::{Duration, Instant};

use diesel::connection::SimpleConnection;
use diesel::prelude::*;
use diesel::r2d2::{self, ManageConnection, R2D2Connection};

use super::Conn;
use crate::types::error::{Error, Result};

/// A connection that worked this recently is used without a test.
const TRUSTED_FOR: Duration = Duration::from_secs(1);

pub type Pool = r2d2::Pool<DatabaseUrl>;

#[derive(Clone)]
pub enum DatabaseUrl {
    Sqlite(PathBuf),
    Postgres(url::Url),
}

impl DatabaseUrl {
    pub fn parse(text: &str) -> Option<Self> {
        match text.split_once(':')? {
            ("postgres" | "postgresql", _) => text.parse().ok().map(Self::Postgres),
            ("sqlite", path) => {
                let path = path.strip_prefix("//").unwrap_or(path);
                (!matches!(path, "" | ":memory:")).then(|| Self::Sqlite(path.into()))
            }
            _ => None,
        }
    }

    /// Goes by scheme: the derived `Conn::establish` hands a failing PostgreSQL URL to SQLite.
    pub fn establish(&self) -> Result<Conn> {
        match self {
            Self::Sqlite(path) => sqlite(&path.to_string_lossy()).map(Conn::Sqlite),
            Self::Postgres(url) => postgres(url).map(Conn::Postgres),
        }
    }
}

fn sqlite(path: &str) -> Result<SqliteConnection> {
    let mut conn = SqliteConnection::establish(path).map_err(unreachable_database)?;
    conn.batch_execute(
        "PRAGMA busy_timeout = 10000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
         PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA temp_store = MEMORY;
         PRAGMA wal_autocheckpoint = 8000;",
    )?;
    super::lower_utils::register_impl(&mut conn, |text: Option<String>| {
        text.map(|text| text.to_lowercase())
    })?;
    Ok(conn)
}

fn postgres(url: &url::Url) -> Result<PgConnection> {
    let option =
        |name: &str| url.query_pairs().find(|(key, _)| key == name).map(|(_, value)| value);
    let demands_tls =
        option("sslmode").is_some_and(|mode| mode == "require" || mode.starts_with("verify"));
    if demands_tls && !cfg!(feature = "postgres-tls") {
        return Err(Error::Fatal(
            "POSTERN_DATABASE_URL demands TLS, which this build lacks; build with `--features postgres-tls`".into(),
        ));
    }
    let mut url = url.clone();
    if !url.query_pairs().any(|(key, _)| key == "connect_timeout") {
        url.query_pairs_mut().append_pair("connect_timeout", "5");
    }
    let mut conn = PgConnection::establish(url.as_str()).map_err(|cause| {
        // libpq quotes the part of a URL that it cannot read.
        let cause = cause.to_string();
        unreachable_database(
            url.password().map_or(cause.clone(), |secret| cause.replace(secret, "…")),
        )
    })?;
    // The default is for spinning disks, and has a batch of look-ups scan a table of thousands.
    conn.batch_execute("SET random_page_cost = 1.1")?;
    Ok(conn)
}

fn unreachable_database(cause: impl ToString) -> Error {
    Error::Database(cause.to_string().split_whitespace().collect::<Vec<_>>().join(" "))
}

pub fn pool(url: &DatabaseUrl, size: u32) -> Pool {
    r2d2::Pool::builder()
        .max_size(size)
        .min_idle(Some(0))
        .connection_timeout(Duration::from_secs(3))
        .error_handler(Box::new(r2d2::NopErrorHandler))
        .build_unchecked(url.clone())
}

pub struct Pooled {
    conn: Conn,
    worked_at: Option<Instant>,
}

pub fn run<T>(pool: &Pool, work: impl FnOnce(&mut Conn) -> Result<T>) -> Result<T> {
    let mut pooled = pool.get().map_err(|cause| Error::Database(cause.to_string()))?;
    let outcome = work(&mut pooled.conn);
    pooled.worked_at = (!matches!(outcome, Err(Error::Database(_)))).then(Instant::now);
    outcome
}

impl ManageConnection for DatabaseUrl {
    type Connection = Pooled;
    type Error = Error;

    fn connect(&self) -> Result<Pooled> {
        let mut conn = self.establish()?;
        super::exclusive::announce(self, &mut conn)?;
        Ok(Pooled { conn, worked_at: Some(Instant::now()) })
    }

    fn is_valid(&self, pooled: &mut Pooled) -> Result<()> {
        if pooled.worked_at.is_none_or(|at| at.elapsed() > TRUSTED_FOR) {
            pooled.conn.ping()?;
        }
        Ok(())
    }

    fn has_broken(&self, pooled: &mut Pooled) -> bool {
        std::thread::panicking() || pooled.conn.is_broken()
    }
}

//! Parses a database URL, and opens a connection to it.

use std::path::PathBuf;

use diesel::connection::SimpleConnection;
use diesel::prelude::*;

use super::conn::{Conn, register_unicode_lower};
use crate::types::error::{Error, Result};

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
                if matches!(path, "" | ":memory:") {
                    return None;
                }
                Some(Self::Sqlite(path.into()))
            }
            _ => None,
        }
    }

    /// Use this and not the derived `Conn::establish`, which tries a PostgreSQL URL as an SQLite
    /// path when the connection fails.
    pub fn establish(&self) -> Result<Conn> {
        match self {
            Self::Sqlite(path) => connect_sqlite(&path.to_string_lossy()).map(Conn::Sqlite),
            Self::Postgres(url) => connect_postgres(url).map(Conn::Postgres),
        }
    }
}

fn connect_sqlite(path: &str) -> Result<SqliteConnection> {
    let mut conn = SqliteConnection::establish(path).map_err(connection_error)?;
    conn.batch_execute(
        "PRAGMA busy_timeout = 10000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
         PRAGMA foreign_keys = ON; PRAGMA secure_delete = ON; PRAGMA temp_store = MEMORY;
         PRAGMA wal_autocheckpoint = 8000;",
    )?;
    register_unicode_lower(&mut conn)?;
    Ok(conn)
}

fn connect_postgres(url: &url::Url) -> Result<PgConnection> {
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
        let mut message = cause.to_string();
        // libpq quotes the part of a URL that it cannot parse, which may hold the password.
        if let Some(password) = url.password() {
            message = message.replace(password, "…");
        }
        connection_error(message)
    })?;
    // The default suits spinning disks. With it, a batch of look-ups scans a table of thousands of
    // rows instead of using the index.
    conn.batch_execute("SET random_page_cost = 1.1")?;
    Ok(conn)
}

/// Puts the driver's message on one line.
fn connection_error(cause: impl ToString) -> Error {
    let message = cause.to_string();
    let words: Vec<&str> = message.split_whitespace().collect();
    Error::Database(words.join(" "))
}

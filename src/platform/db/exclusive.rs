//! Lets a command make sure that no server is using the database.

use std::fs::File;

use diesel::connection::SimpleConnection;

use super::conn::Conn;
use super::connect::DatabaseUrl;
use super::migrate::connect_and_migrate;
use super::session_locks::{IN_USE_LOCK, open_lock_file, try_advisory_lock};
use crate::types::error::{Error, Result};

/// A connection to a migrated database that nothing else can use until this is dropped.
pub struct ExclusiveConnection {
    pub conn: Conn,
    _lock_file: Option<File>,
}

impl ExclusiveConnection {
    pub fn open(url: &DatabaseUrl, migrated_up_to: Option<&str>) -> Result<Self> {
        let mut conn = connect_and_migrate(url, migrated_up_to)?;
        let lock_file = sqlite_lock_file(url)?;
        let got_lock = match &lock_file {
            Some(file) => file.try_lock().is_ok(),
            None => try_advisory_lock(&mut conn, IN_USE_LOCK)?,
        };
        if !got_lock {
            return Err(Error::Fatal(
                "a server is using this database; stop every node first".into(),
            ));
        }
        Ok(Self { conn, _lock_file: lock_file })
    }
}

/// Takes a shared lock that makes `ExclusiveConnection::open` fail. On PostgreSQL it lasts as long
/// as the connection, and on SQLite as long as the returned file is open.
pub(super) fn mark_in_use(url: &DatabaseUrl, conn: &mut Conn) -> Result<Option<File>> {
    let lock_file = sqlite_lock_file(url)?;
    match &lock_file {
        Some(file) => file.lock_shared().map_err(Error::internal)?,
        None => conn.batch_execute(&format!("SELECT pg_advisory_lock_shared({IN_USE_LOCK})"))?,
    }
    Ok(lock_file)
}

/// Returns `None` on PostgreSQL.
fn sqlite_lock_file(url: &DatabaseUrl) -> Result<Option<File>> {
    let DatabaseUrl::Sqlite(path) = url else { return Ok(None) };
    open_lock_file(&path.with_extension("lock")).map(Some)
}

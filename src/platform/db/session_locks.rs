//! Locks that outlast a transaction, unlike those in `locks.rs`.
//!
//! On PostgreSQL they are advisory locks held by a connection, and on SQLite they are file locks.
//! Both end with their process, so a crash leaves none behind. A new binary can be run while an
//! old server still uses the database, so the advisory lock numbers below must never change.

use std::fs::File;
use std::path::Path;

use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::conn::Conn;
use crate::types::error::{Error, Result};

/// Held while migrating, so that only one process migrates at a time.
pub(super) const MIGRATION_LOCK: i64 = 410;
/// Shared by everything that uses the database, or held by one `ExclusiveConnection`.
pub(super) const IN_USE_LOCK: i64 = 411;
/// Held during a `long_read`, so that only one runs at a time.
pub(super) const LONG_READ_LOCK: i64 = 412;

/// Returns `false`, without waiting, if another connection holds the lock. PostgreSQL only.
pub(super) fn try_advisory_lock(conn: &mut Conn, number: i64) -> Result<bool> {
    let try_lock = sql::<Bool>(&format!("pg_try_advisory_lock({number})"));
    Ok(diesel::select(try_lock).get_result(conn)?)
}

pub(super) fn open_lock_file(path: &Path) -> Result<File> {
    let opened = File::options().create(true).append(true).open(path);
    opened.map_err(|cause| {
        Error::Fatal(format!("cannot use {}: {cause}; check its owner and mode", path.display()))
    })
}

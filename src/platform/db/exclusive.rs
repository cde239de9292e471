//! Lets a command make sure that no server is using the database.

use std::fs::File;
use std::path::Path;

use diesel::connection::SimpleConnection;
use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::{Conn, DatabaseUrl, migrate};
use crate::types::error::{Error, Result};

/// A migrated database that nothing else uses while this lives.
pub struct ExclusiveConnection {
    pub conn: Conn,
    _lock: Option<File>,
}

/// On PostgreSQL this lasts as long as the connection, and on SQLite as long as the file.
pub(super) fn announce(url: &DatabaseUrl, conn: &mut Conn) -> Result<Option<File>> {
    let file = lock_file(url)?;
    match &file {
        Some(file) => file.lock_shared().map_err(Error::internal)?,
        None => conn.batch_execute("SELECT pg_advisory_lock_shared(411)")?,
    }
    Ok(file)
}

impl ExclusiveConnection {
    pub fn open(url: &DatabaseUrl, migrated_up_to: Option<&str>) -> Result<Self> {
        let (mut conn, lock) =
            (migrate::connect_and_migrate(url, migrated_up_to)?, lock_file(url)?);
        let is_alone = match &lock {
            Some(file) => file.try_lock().is_ok(),
            None => {
                diesel::select(sql::<Bool>("pg_try_advisory_lock(411)")).get_result(&mut conn)?
            }
        };
        if is_alone {
            Ok(Self { conn, _lock: lock })
        } else {
            Err(Error::Fatal("a server is using this database; stop every node first".into()))
        }
    }
}

fn lock_file(url: &DatabaseUrl) -> Result<Option<File>> {
    let DatabaseUrl::Sqlite(path) = url else { return Ok(None) };
    open_lock_file(&path.with_extension("lock")).map(Some)
}

pub(super) fn open_lock_file(path: &Path) -> Result<File> {
    let opened = File::options().create(true).append(true).open(path);
    opened.map_err(|cause| {
        Error::Fatal(format!("cannot use {}: {cause}; check its owner and mode", path.display()))
    })
}

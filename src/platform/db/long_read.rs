//! A read that takes minutes, such as verifying the audit. It has a connection and a thread of
//! its own, so that no request waits for it, and only one runs at a time among all nodes.

use std::fs::{File, TryLockError};

use diesel::connection::SimpleConnection;
use diesel::dsl::sql;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::{Conn, DatabaseUrl};
use crate::types::error::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum IfRunning {
    Wait,
    GiveUp,
}

/// Gives nothing if it gave up because another long read is running.
pub async fn long_read<T: Send + 'static>(
    url: &DatabaseUrl,
    if_running: IfRunning,
    work: impl FnOnce(&mut Conn) -> Result<T> + Send + 'static,
) -> Result<Option<T>> {
    let (url, (reply, answer)) = (url.clone(), tokio::sync::oneshot::channel());
    let read = move || {
        // Only on Linux is a priority a thread's own.
        #[cfg(target_os = "linux")]
        let _ = rustix::process::setpriority_process(None, 19);
        let _ = reply.send(run_alone(&url, if_running, work));
    };
    std::thread::Builder::new().name("long read".into()).spawn(read).map_err(Error::internal)?;
    answer.await.map_err(Error::internal)?
}

/// Either lock ends with its process, so a crash leaves none behind.
fn run_alone<T>(
    url: &DatabaseUrl,
    if_running: IfRunning,
    work: impl FnOnce(&mut Conn) -> Result<T>,
) -> Result<Option<T>> {
    let mut conn = url.establish()?;
    let file = match url {
        DatabaseUrl::Sqlite(path) => {
            Some(super::exclusive::open_lock_file(&path.with_extension("reading"))?)
        }
        DatabaseUrl::Postgres(_) => None,
    };
    let is_alone = match &file {
        Some(file) => lock_file(file, if_running).map_err(Error::internal)?,
        None => lock_session(&mut conn, if_running)?,
    };
    is_alone.then(|| super::snapshot(&mut conn, work)).transpose()
}

fn lock_file(file: &File, if_running: IfRunning) -> std::io::Result<bool> {
    if if_running == IfRunning::Wait {
        return file.lock().map(|()| true);
    }
    match file.try_lock() {
        Ok(()) => Ok(true),
        Err(TryLockError::WouldBlock) => Ok(false),
        Err(TryLockError::Error(cause)) => Err(cause),
    }
}

fn lock_session(conn: &mut Conn, if_running: IfRunning) -> Result<bool> {
    if if_running == IfRunning::Wait {
        conn.batch_execute("SELECT pg_advisory_lock(412)")?;
        return Ok(true);
    }
    Ok(diesel::select(sql::<Bool>("pg_try_advisory_lock(412)")).get_result(conn)?)
}

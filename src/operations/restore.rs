//! Restoring a backup into an empty instance. Nothing is written before all of it is checked.
//!
//! The instance that made the backup may still be running, on the same storage. So the restored
//! one gets objects under new names, and its database keeps none of the old names.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use diesel::prelude::*;
use tokio::runtime::Handle;

use super::archive::{self, Manifest};
use super::inventory::{self, Inventory};
use crate::files::{Part, Storage, restored};
use crate::outbox;
use crate::platform;
use crate::platform::config::Config;
use crate::platform::db::schema::instance;
use crate::platform::db::{self, Conn, ExclusiveConnection, dump};
use crate::platform::keys::{self, Key, Keys};
use crate::types::error::{Error, Result};
use crate::types::text;
use crate::types::time::{Clock, Timestamp};

pub async fn restore(config: Config, path: PathBuf, is_trial: bool) -> Result<Inventory> {
    let runtime = Handle::current();
    tokio::task::spawn_blocking(move || load(&config, &path, is_trial, &runtime)).await?
}

fn load(config: &Config, path: &Path, is_trial: bool, runtime: &Handle) -> Result<Inventory> {
    let inventory = inventory::take(path)?;
    platform::create_data_folder(config)?;
    let mut target =
        ExclusiveConnection::open(&config.database, Some(&inventory.manifest.migration))?;
    super::check_empty(&mut target.conn)?;
    settle_key(config, &inventory.manifest)?;
    let storage = Storage::open(config)?;
    let now = Clock::default().now();
    let new_names: HashMap<String, String> =
        inventory.parts.iter().map(|old| (old.clone(), Part::new_name())).collect();
    db::transaction(&mut target.conn, |conn| restored::reserve_names(conn, &new_names, now))?;
    db::transaction(&mut target.conn, |conn| {
        let put = |name: &str, bytes| runtime.block_on(storage.put(name, bytes));
        copy_entries(conn, path, &new_names, put)?;
        dump::continue_events_after(conn, inventory.manifest.last_event_id)?;
        db::finish_migrating(conn)?;
        restored::take_new_names(conn, &new_names)?;
        outbox::give_up_everything(conn, "Not sent again after a backup was restored.")?;
        mark_as_restored(conn, is_trial.then_some(now))
    })?;
    Ok(inventory)
}

fn copy_entries(
    conn: &mut Conn,
    path: &Path,
    new_names: &HashMap<String, String>,
    put: impl Fn(&str, Vec<u8>) -> Result<()>,
) -> Result<()> {
    let tables = dump::tables(conn)?;
    archive::read(path, |name, bytes| {
        let unknown = || {
            Error::Fatal(format!(
                "the backup has the unknown entry {name:?}; use one that `postern backup` made"
            ))
        };
        match name.splitn(2, '/').collect::<Vec<_>>()[..] {
            [archive::MANIFEST] => Ok(()),
            // These are the other instance's objects to remove.
            ["rows", batch] if batch.starts_with("orphaned_parts/") => Ok(()),
            ["rows", batch] => {
                let table =
                    tables.iter().find(|table| batch.split('/').next() == Some(&table.name));
                table.ok_or_else(unknown)?.insert(conn, &String::from_utf8_lossy(&bytes))
            }
            ["parts", part] => match new_names.get(part) {
                Some(new_name) => put(new_name, bytes),
                // Of an unfinished upload.
                None => Ok(()),
            },
            _ => Err(unknown()),
        }
    })
}

fn mark_as_restored(conn: &mut Conn, trial_since: Option<Timestamp>) -> Result<()> {
    let marks = (
        instance::is_newly_restored.eq(true),
        instance::trial_since.eq(trial_since),
        instance::sweep_paused_until.eq(None::<Timestamp>),
    );
    diesel::update(instance::table).set(marks).execute(conn)?;
    Ok(())
}

/// A key that is in place is never replaced: it may be the only copy.
fn settle_key(config: &Config, manifest: &Manifest) -> Result<()> {
    let (path, fits) = (config.key_file(), |key: &Key| {
        text::hex(&Keys::derive_from(key).fingerprint) == manifest.key_fingerprint
    });
    let in_file = keys::file::read(&path)?;
    let problem = match (
        config.secret_key.as_ref().or(in_file.as_ref()),
        manifest.secret_key.as_deref().and_then(Key::from_base64),
    ) {
        (Some(key), _) if fits(key) => return Ok(()),
        (None, Some(key)) => return keys::file::write(&path, &key),
        (Some(_), _) => "the instance key in place is not this backup's",
        (None, None) => "this backup does not hold its instance key",
    };
    Err(Error::Fatal(format!(
        "{problem}; put the right one in {} or POSTERN_SECRET_KEY",
        path.display()
    )))
}

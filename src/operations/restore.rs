//! Restoring a backup into an empty instance. Nothing is written before all of it is checked.

use std::path::{Path, PathBuf};

use tokio::runtime::Handle;

use super::archive::{self, Manifest};
use crate::config::Config;
use crate::db::{self, Alone, dump};
use crate::error::{Error, Result};
use crate::files::{Part, Storage};
use crate::keys::{self, Key, Keys};
use crate::{base, text};

pub async fn restore(config: Config, path: PathBuf) -> Result<()> {
    let runtime = Handle::current();
    tokio::task::spawn_blocking(move || load(&config, &path, &runtime)).await?
}

fn load(config: &Config, path: &Path, runtime: &Handle) -> Result<()> {
    let manifest = checked_manifest(path)?;
    base::create_data_folder(config)?;
    let mut target = Alone::open(&config.database, Some(&manifest.migration))?;
    super::check_empty(&mut target.conn)?;
    settle_key(config, &manifest)?;
    let storage = Storage::open(config)?;
    db::transaction(&mut target.conn, |conn| {
        let tables = dump::tables(conn)?;
        archive::read(path, |name, bytes| {
            let table = name.strip_prefix("rows/").and_then(|rest| {
                tables.iter().find(|table| rest.split('/').next() == Some(&table.name))
            });
            match (table, name.strip_prefix("parts/").filter(|part| Part::is_name(part))) {
                (Some(table), _) => table.insert(conn, &String::from_utf8_lossy(&bytes)),
                // An earlier try may have left this part.
                (_, Some(part)) => runtime.block_on(async {
                    storage.remove(vec![part.into()]).await.and(storage.put(part, bytes).await)
                }),
                _ if name == archive::MANIFEST => Ok(()),
                _ => Err(Error::Fatal(format!(
                    "the backup has the unknown entry {name:?}; use one that `postern backup` made"
                ))),
            }
        })?;
        dump::continue_events_after(conn, manifest.last_event_id)
    })
}

fn checked_manifest(path: &Path) -> Result<Manifest> {
    let mut manifest = None;
    archive::read(path, |name, bytes| {
        manifest = manifest.take().or_else(|| {
            serde_json::from_slice::<Manifest>(&bytes).ok().filter(|_| name == archive::MANIFEST)
        });
        Ok(())
    })?;
    let readable = manifest.filter(|manifest| {
        manifest.format == archive::FORMAT && manifest.migration <= db::newest_migration()
    });
    readable.ok_or_else(|| {
        Error::Fatal("this backup is newer than this program; run a newer Postern".into())
    })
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

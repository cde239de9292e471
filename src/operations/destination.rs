//! Where a backup goes. It is written beside its file, and replaces that only when it is whole and
//! of the same instance.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use diesel::prelude::*;

use super::archive::{self, Manifest, unwritable};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::instance;
use crate::platform::keys::WRAPPED_LEN;
use crate::types::error::{Error, Result};
use crate::types::text;

/// Tells one instance from another, also in backups that were made before this was checked.
#[derive(PartialEq)]
pub struct InstanceIdentity {
    /// The audit's key as it is encrypted under a key of its own, in hex. It is random, is made
    /// with the instance, and `rotate-key` changes only the wrapping in front of it.
    encrypted_audit_key: String,
    trial_since: Option<i64>,
}

impl InstanceIdentity {
    pub fn of_instance(conn: &mut Conn, platform: &Platform) -> Result<Self> {
        let encrypted: Vec<u8> =
            instance::table.select(instance::encrypted_audit_key).first(conn)?;
        Self::new(&text::hex(&encrypted), platform.trial_since.map(|time| time.0))
            .ok_or_else(|| Error::Damaged("the audit's key".into()))
    }

    /// The table `services` comes first in every backup, and the key is its third column.
    fn of_backup(path: &Path) -> Option<Self> {
        let [(_, manifest), (_, rows)] = archive::first_entries(path, 2).ok()?.try_into().ok()?;
        let manifest: Manifest = serde_json::from_slice(&manifest).ok()?;
        let rows: serde_json::Value = serde_json::from_slice(&rows).ok()?;
        Self::new(rows[0][2].as_str()?, manifest.trial_since)
    }

    fn new(encrypted_audit_key: &str, trial_since: Option<i64>) -> Option<Self> {
        let encrypted_audit_key = encrypted_audit_key.get(2 * WRAPPED_LEN..)?.to_owned();
        Some(Self { encrypted_audit_key, trial_since })
    }
}

pub struct Destination {
    path: PathBuf,
    identity: InstanceIdentity,
    unfinished_path: PathBuf,
    /// Locked, so that a second backup to the same path cannot write into it.
    unfinished: File,
}

impl Destination {
    pub fn open(path: &Path, identity: InstanceIdentity) -> Result<Self> {
        check_replaceable(path, &identity)?;
        let unfinished_path = with_suffix(path, "unfinished");
        let mut options = File::options();
        options.read(true).write(true).create(true).truncate(false).mode(0o600);
        let unfinished = options.open(&unfinished_path).map_err(unwritable)?;
        // The other backup may also have ended between our opening and our locking.
        if unfinished.try_lock().is_err() || !is_at(&unfinished, &unfinished_path) {
            return Err(Error::Fatal(format!(
                "another backup to {} is running; wait for it to end",
                path.display()
            )));
        }
        let mut start = Vec::new();
        (&unfinished)
            .take(archive::MANIFEST.len() as u64)
            .read_to_end(&mut start)
            .map_err(unwritable)?;
        // A tar file begins with the name of its first entry.
        if !archive::MANIFEST.as_bytes().starts_with(&start) {
            return Err(no_backup(&unfinished_path));
        }
        Ok(Self { path: path.to_owned(), identity, unfinished_path, unfinished })
    }

    /// The empty file to write the backup into.
    pub fn file(&self) -> Result<File> {
        File::options().write(true).truncate(true).open(&self.unfinished_path).map_err(unwritable)
    }

    pub fn keep_as_whole(self) -> Result<()> {
        self.keep_as(&self.path)
    }

    /// Says where it is.
    pub fn keep_as_incomplete(self) -> Result<PathBuf> {
        let path = with_suffix(&self.path, "incomplete");
        self.keep_as(&path)?;
        Ok(path)
    }

    fn keep_as(&self, path: &Path) -> Result<()> {
        check_replaceable(path, &self.identity)?;
        let rename = || -> io::Result<()> {
            fs::rename(&self.unfinished_path, path)?;
            File::open(std::path::absolute(path)?.with_file_name("."))?.sync_all()
        };
        rename().map_err(unwritable)
    }
}

impl Drop for Destination {
    fn drop(&mut self) {
        if is_at(&self.unfinished, &self.unfinished_path) {
            let _ = fs::remove_file(&self.unfinished_path);
        }
    }
}

/// A mistyped path or a start without the data volume must not cost anyone their last backup.
fn check_replaceable(path: &Path, ours: &InstanceIdentity) -> Result<()> {
    // An empty file, such as `mktemp` makes, holds nothing to lose.
    let is_empty = path.metadata().is_ok_and(|found| found.is_file() && found.len() == 0);
    if is_empty || !path.exists() {
        return Ok(());
    }
    match InstanceIdentity::of_backup(path) {
        Some(theirs) if theirs == *ours => Ok(()),
        Some(_) => Err(Error::Fatal(format!(
            "{} is a backup of another instance, and stays as it is; check POSTERN_DATA_DIR and POSTERN_DATABASE_URL, or give another file name",
            path.display()
        ))),
        None => Err(no_backup(path)),
    }
}

fn no_backup(path: &Path) -> Error {
    Error::Fatal(format!("{} exists and is no backup; give another file name", path.display()))
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{suffix}"));
    name.into()
}

fn is_at(file: &File, path: &Path) -> bool {
    match (file.metadata(), path.metadata()) {
        (Ok(open), Ok(named)) => (open.dev(), open.ino()) == (named.dev(), named.ino()),
        _ => false,
    }
}

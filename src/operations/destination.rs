//! Where a backup is saved. It is written to `<path>.unfinished`, and renamed to `<path>` only when
//! it is complete. It replaces only an empty file or a backup of the same instance.

use std::fs::{self, File};
use std::io::{self, Read};
use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use super::archive::{self, write_error};
use super::identity::InstanceIdentity;
use crate::types::error::{Error, Result};

pub struct BackupDestination {
    path: PathBuf,
    identity: InstanceIdentity,
    unfinished_path: PathBuf,
    /// Locked, so that a second backup to the same path cannot write into it.
    unfinished: File,
}

impl BackupDestination {
    pub fn open(path: &Path, identity: InstanceIdentity) -> Result<Self> {
        check_replaceable(path, &identity)?;
        let unfinished_path = with_suffix(path, "unfinished");
        let mut options = File::options();
        options.read(true).write(true).create(true).truncate(false).mode(0o600);
        let unfinished = options.open(&unfinished_path).map_err(write_error)?;
        let got_lock = unfinished.try_lock().is_ok();
        // Another backup may have finished and renamed the file between our opening and locking it.
        if !got_lock || !is_same_file(&unfinished, &unfinished_path) {
            return Err(Error::Fatal(format!(
                "another backup to {} is running; wait for it to end",
                path.display()
            )));
        }
        if !could_be_partial_backup(&unfinished).map_err(write_error)? {
            return Err(not_a_backup(&unfinished_path));
        }
        Ok(Self { path: path.to_owned(), identity, unfinished_path, unfinished })
    }

    /// Truncates the unfinished file and opens it for writing.
    pub fn start_writing(&self) -> Result<File> {
        File::options().write(true).truncate(true).open(&self.unfinished_path).map_err(write_error)
    }

    pub fn save_as_complete(self) -> Result<()> {
        self.save_as(&self.path)
    }

    /// Saves a backup with missing parts next to the requested path, and returns where.
    pub fn save_as_incomplete(self) -> Result<PathBuf> {
        let path = with_suffix(&self.path, "incomplete");
        self.save_as(&path)?;
        Ok(path)
    }

    fn save_as(&self, path: &Path) -> Result<()> {
        check_replaceable(path, &self.identity)?;
        rename_durably(&self.unfinished_path, path).map_err(write_error)
    }
}

impl Drop for BackupDestination {
    fn drop(&mut self) {
        if is_same_file(&self.unfinished, &self.unfinished_path) {
            let _ = fs::remove_file(&self.unfinished_path);
        }
    }
}

/// Keeps a mistyped path, or a run without the data volume, from overwriting the last good backup.
fn check_replaceable(path: &Path, ours: &InstanceIdentity) -> Result<()> {
    // An empty file, such as one from `mktemp`, is safe to replace.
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
        None => Err(not_a_backup(path)),
    }
}

/// True for an empty file, and for what an interrupted backup leaves behind.
fn could_be_partial_backup(file: &File) -> io::Result<bool> {
    // A tar file begins with the name of its first entry.
    let expected = archive::MANIFEST.as_bytes();
    let mut start = Vec::new();
    file.take(expected.len() as u64).read_to_end(&mut start)?;
    Ok(expected.starts_with(&start))
}

fn rename_durably(from: &Path, to: &Path) -> io::Result<()> {
    fs::rename(from, to)?;
    let folder = std::path::absolute(to)?.with_file_name(".");
    File::open(folder)?.sync_all()
}

fn not_a_backup(path: &Path) -> Error {
    Error::Fatal(format!("{} exists and is not a backup; give another file name", path.display()))
}

fn with_suffix(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(format!(".{suffix}"));
    name.into()
}

fn is_same_file(file: &File, path: &Path) -> bool {
    match (file.metadata(), path.metadata()) {
        (Ok(open), Ok(named)) => (open.dev(), open.ino()) == (named.dev(), named.ino()),
        _ => false,
    }
}

//! The file `secret.key` in the data folder.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};

use super::{Key, Keys};
use crate::types::error::{Error, Result};

pub fn read(path: &Path) -> Result<Option<Key>> {
    match fs::read_to_string(path) {
        Ok(text) => Key::from_base64(&text).map(Some).ok_or_else(|| {
            let path = path.display();
            Error::Fatal(format!(
                "{path} does not hold 32 bytes in base64; restore it from a backup"
            ))
        }),
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
        Err(cause) => Err(unusable(path, cause)),
    }
}

/// The caller holds a database lock, so no other process is creating this file.
pub fn write(path: &Path, key: &Key) -> Result<()> {
    let write = || -> io::Result<()> {
        let unfinished = path.with_extension("new");
        let mut options = File::options();
        let mut file =
            options.write(true).create(true).truncate(true).mode(0o600).open(&unfinished)?;
        writeln!(file, "{}", key.to_base64())?;
        file.sync_all()?;
        fs::rename(unfinished, path)?;
        File::open(path.parent().unwrap_or(path))?.sync_all()
    };
    write().map_err(|cause| unusable(path, cause))
}

/// Where a rotation puts its key before the database moves to it.
pub fn next(path: &Path) -> PathBuf {
    path.with_extension("key.next")
}

/// Takes the next key into use if the database has moved to it, also after a crash in between.
pub fn finish_rotation(path: &Path, fingerprint: &[u8]) -> Result<()> {
    if read(&next(path))?.is_some_and(|key| Keys::derive_from(&key).fingerprint == fingerprint) {
        fs::rename(next(path), path).map_err(|cause| unusable(path, cause))?;
    }
    Ok(())
}

fn unusable(path: &Path, cause: io::Error) -> Error {
    Error::Fatal(format!("cannot use {}: {cause}; check its owner and mode", path.display()))
}

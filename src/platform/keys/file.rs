//! Reads and writes `secret.key`, the file in the data folder that holds the instance key.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};

use super::{Key, Keys};
use crate::types::error::{Error, Result};

/// Returns `None` if the file does not exist.
pub fn read(path: &Path) -> Result<Option<Key>> {
    let text = match fs::read_to_string(path) {
        Ok(text) => text,
        Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(None),
        Err(cause) => return Err(file_error(path, cause)),
    };
    let Some(key) = Key::from_base64(&text) else {
        let path = path.display();
        return Err(Error::Fatal(format!(
            "{path} does not hold 32 bytes in base64; restore it from a backup"
        )));
    };
    Ok(Some(key))
}

/// Call this only while holding a database lock, so that no other process writes the file too.
pub fn write(path: &Path, key: &Key) -> Result<()> {
    write_atomically(path, key).map_err(|cause| file_error(path, cause))
}

fn write_atomically(path: &Path, key: &Key) -> io::Result<()> {
    let temporary = path.with_extension("new");
    let mut file =
        File::options().write(true).create(true).truncate(true).mode(0o600).open(&temporary)?;
    writeln!(file, "{}", key.to_base64())?;
    file.sync_all()?;
    fs::rename(temporary, path)?;
    // The rename is durable only once the folder is synced.
    let folder = File::open(path.parent().unwrap_or(path))?;
    folder.sync_all()
}

/// Where a rotation saves the new key until the database has been re-wrapped under it.
pub fn next_key_path(path: &Path) -> PathBuf {
    path.with_extension("key.next")
}

/// Replaces the key file with the `next` one, if that matches the database's `fingerprint`. This
/// also completes a rotation that crashed after its commit.
pub fn finish_rotation(path: &Path, fingerprint: &[u8]) -> Result<()> {
    let next_path = next_key_path(path);
    let Some(next_key) = read(&next_path)? else { return Ok(()) };
    if Keys::derive_from(&next_key).fingerprint == fingerprint {
        fs::rename(next_path, path).map_err(|cause| file_error(path, cause))?;
    }
    Ok(())
}

fn file_error(path: &Path, cause: io::Error) -> Error {
    Error::Fatal(format!("cannot use {}: {cause}; check its owner and mode", path.display()))
}

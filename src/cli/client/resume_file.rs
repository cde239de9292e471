//! Saves the state of an upload or a download, so that a later run can resume it.

use std::fs::{self, DirBuilder, File};
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
use std::path::{Path, PathBuf};

use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};

use crate::types::text;

/// Errors are ignored: without this file, a transfer can still resume within the same run.
pub struct ResumeFile {
    /// `None` if the user has no folder for state.
    path: Option<PathBuf>,
}

impl ResumeFile {
    /// `description` identifies the transfer: the same text leads to the same file.
    pub fn for_transfer(description: &str) -> Self {
        let name = text::hex(&Sha256::digest(description));
        Self { path: state_folder().map(|folder| folder.join("postern").join(name)) }
    }

    pub fn read<T: DeserializeOwned>(&self) -> Option<T> {
        let json = fs::read(self.path.as_ref()?).ok()?;
        serde_json::from_slice(&json).ok()
    }

    pub fn write(&self, state: &impl Serialize) {
        if let Some(path) = &self.path {
            let _ = write_private_json(path, state);
        }
    }

    pub fn remove(&self) {
        if let Some(path) = &self.path {
            let _ = fs::remove_file(path);
        }
    }
}

fn state_folder() -> Option<PathBuf> {
    match std::env::var_os("XDG_STATE_HOME") {
        Some(folder) => Some(folder.into()),
        None => std::env::home_dir().map(|home| home.join(".local/state")),
    }
}

fn write_private_json(path: &Path, state: &impl Serialize) -> std::io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(path.with_file_name(""))?;
    let file = File::options().write(true).create(true).truncate(true).mode(0o600).open(path)?;
    serde_json::to_writer(std::io::BufWriter::new(file), state)?;
    Ok(())
}

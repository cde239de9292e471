//! What a transfer must remember to go on in a later run.

use std::fs::{self, DirBuilder, File};
use std::os::unix::fs::{DirBuilderExt, OpenOptionsExt};
use std::path::PathBuf;

use serde::Serialize;
use serde::de::DeserializeOwned;
use sha2::{Digest, Sha256};

use crate::types::text;

/// Where it cannot be written, a transfer still resumes within its own run.
pub struct ResumeFile(Option<PathBuf>);

impl ResumeFile {
    pub fn about(transfer: &str) -> Self {
        let state = std::env::var_os("XDG_STATE_HOME")
            .map(PathBuf::from)
            .or_else(|| Some(std::env::home_dir()?.join(".local/state")));
        Self(state.map(|state| state.join("postern").join(text::hex(&Sha256::digest(transfer)))))
    }

    pub fn read<T: DeserializeOwned>(&self) -> Option<T> {
        serde_json::from_slice(&fs::read(self.0.as_ref()?).ok()?).ok()
    }

    pub fn write(&self, state: &impl Serialize) {
        let write = |path: &PathBuf| -> std::io::Result<()> {
            DirBuilder::new().recursive(true).mode(0o700).create(path.with_file_name(""))?;
            let file =
                File::options().write(true).create(true).truncate(true).mode(0o600).open(path)?;
            Ok(serde_json::to_writer(std::io::BufWriter::new(file), state)?)
        };
        let _ = self.0.as_ref().map(write);
    }

    pub fn forget(&self) {
        let _ = self.0.as_ref().map(fs::remove_file);
    }
}

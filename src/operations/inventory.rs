//! Reads a backup through, and finds out what it holds and what it lacks.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use serde_json::Value;

use super::archive::{self, Manifest};
use crate::files::Part;
use crate::platform::db;
use crate::types::error::{Error, Result};

// Positions in a backup's rows. Migrations add columns only at the end.
const FILE_ID: usize = 0;
const FILE_PUBLISHED_AT: usize = 13;
const PART_FILE_ID: usize = 0;
const PART_LENGTH: usize = 2;
const PART_NAME: usize = 4;

pub struct Inventory {
    pub(super) manifest: Manifest,
    /// The parts of its files. Unfinished uploads do not count, since a restore drops them.
    pub(super) parts: Vec<String>,
    pub files: usize,
    /// Files of which a part is missing or has the wrong size.
    pub damaged_files: usize,
}

/// Fails unless the file is unchanged since it was written, and this program can restore it.
pub fn take(path: &Path) -> Result<Inventory> {
    let (mut manifest, mut sizes) = (None, HashMap::new());
    let (mut files, mut named) = (HashSet::new(), Vec::new());
    archive::read(path, |name, bytes| {
        if name == archive::MANIFEST {
            manifest = serde_json::from_slice::<Manifest>(&bytes).ok();
        } else if name.starts_with("rows/files/") {
            let is_published = |row: &Value| !row[FILE_PUBLISHED_AT].is_null();
            files.extend(
                rows(&bytes)
                    .into_iter()
                    .filter(is_published)
                    .filter_map(|row| row[FILE_ID].as_i64()),
            );
        } else if name.starts_with("rows/parts/") {
            named.extend(rows(&bytes).iter().filter_map(NamedPart::of));
        } else if let Some(part) = name.strip_prefix("parts/") {
            sizes.insert(part.to_owned(), bytes.len() as u64);
        }
        Ok(())
    })?;
    let is_readable = |manifest: &Manifest| {
        manifest.format == archive::FORMAT && manifest.migration <= db::newest_migration()
    };
    let Some(manifest) = manifest.filter(is_readable) else {
        return Err(Error::Fatal(
            "this backup is newer than this program; run a newer Postern".into(),
        ));
    };
    named.retain(|part| files.contains(&part.file_id));
    let lost = named.iter().filter(|part| sizes.get(&part.name) != Some(&part.stored_size));
    let damaged_files = lost.map(|part| part.file_id).collect::<HashSet<_>>().len();
    let parts = named.into_iter().map(|part| part.name).collect();
    Ok(Inventory { manifest, parts, files: files.len(), damaged_files })
}

impl Inventory {
    pub fn has_key(&self) -> bool {
        self.manifest.secret_key.is_some()
    }
}

struct NamedPart {
    file_id: i64,
    name: String,
    stored_size: u64,
}

impl NamedPart {
    fn of(row: &Value) -> Option<Self> {
        Some(Self {
            file_id: row[PART_FILE_ID].as_i64()?,
            name: row[PART_NAME].as_str()?.to_owned(),
            stored_size: Part::stored_size(row[PART_LENGTH].as_i64()?),
        })
    }
}

/// A batch that cannot be read has been changed, which the backup's checksum then reports.
fn rows(batch: &[u8]) -> Vec<Value> {
    serde_json::from_slice(batch).unwrap_or_default()
}

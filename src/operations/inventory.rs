//! Reads a whole backup to verify it, and to find out which files it holds and which are damaged.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use serde_json::Value;

use super::archive::{self, Manifest};
use crate::files::Part;
use crate::platform::db;
use crate::types::error::{Error, Result};

// Column positions in a backup's rows. They are stable, since migrations only append columns.
const FILE_ID: usize = 0;
const FILE_PUBLISHED_AT: usize = 13;
const PART_FILE_ID: usize = 0;
const PART_LENGTH: usize = 2;
const PART_NAME: usize = 4;

pub struct Inventory {
    pub(super) manifest: Manifest,
    /// The parts of published files only, since a restore drops unfinished uploads.
    pub(super) part_names: Vec<String>,
    pub files: usize,
    /// How many files have a part that is missing or has the wrong size.
    pub damaged_files: usize,
}

impl Inventory {
    pub fn has_key(&self) -> bool {
        self.manifest.secret_key.is_some()
    }
}

/// Fails if the backup has changed since it was written, or if this version cannot restore it.
pub fn read(path: &Path) -> Result<Inventory> {
    let mut contents = Contents::default();
    archive::read(path, |name, bytes| {
        contents.add_entry(name, &bytes);
        Ok(())
    })?;
    contents.into_inventory()
}

/// What has been found in the backup so far.
#[derive(Default)]
struct Contents {
    manifest: Option<Manifest>,
    published_file_ids: HashSet<i64>,
    part_rows: Vec<PartRow>,
    object_sizes: HashMap<String, u64>,
}

impl Contents {
    fn add_entry(&mut self, name: &str, bytes: &[u8]) {
        if name == archive::MANIFEST {
            self.manifest = serde_json::from_slice(bytes).ok();
        } else if name.starts_with("rows/files/") {
            let rows = parse_rows(bytes);
            let published = rows.iter().filter(|row| !row[FILE_PUBLISHED_AT].is_null());
            self.published_file_ids.extend(published.filter_map(|row| row[FILE_ID].as_i64()));
        } else if name.starts_with("rows/parts/") {
            let rows = parse_rows(bytes);
            self.part_rows.extend(rows.iter().filter_map(PartRow::parse));
        } else if let Some(part_name) = name.strip_prefix("parts/") {
            self.object_sizes.insert(part_name.to_owned(), bytes.len() as u64);
        }
    }

    fn into_inventory(self) -> Result<Inventory> {
        let Self { manifest, published_file_ids, mut part_rows, object_sizes } = self;
        let manifest = match manifest {
            Some(manifest) if is_supported(&manifest) => manifest,
            _ => {
                return Err(Error::Fatal(
                    "this backup is newer than this program; run a newer Postern".into(),
                ));
            }
        };
        part_rows.retain(|part| published_file_ids.contains(&part.file_id));
        let damaged_file_ids: HashSet<i64> = part_rows
            .iter()
            .filter(|part| object_sizes.get(&part.name) != Some(&part.stored_size))
            .map(|part| part.file_id)
            .collect();
        Ok(Inventory {
            manifest,
            part_names: part_rows.into_iter().map(|part| part.name).collect(),
            files: published_file_ids.len(),
            damaged_files: damaged_file_ids.len(),
        })
    }
}

fn is_supported(manifest: &Manifest) -> bool {
    manifest.format == archive::FORMAT && manifest.migration <= db::newest_migration()
}

struct PartRow {
    file_id: i64,
    name: String,
    stored_size: u64,
}

impl PartRow {
    fn parse(row: &Value) -> Option<Self> {
        Some(Self {
            file_id: row[PART_FILE_ID].as_i64()?,
            name: row[PART_NAME].as_str()?.to_owned(),
            stored_size: Part::stored_size(row[PART_LENGTH].as_i64()?),
        })
    }
}

/// Ignores invalid JSON: such a batch has been changed, which the checksum reports at the end.
fn parse_rows(batch: &[u8]) -> Vec<Value> {
    serde_json::from_slice(batch).unwrap_or_default()
}

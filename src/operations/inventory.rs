//! Reads a backup through, and finds out what it holds and what it lacks.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use serde::de::IgnoredAny;

use super::archive::{self, Manifest};
use crate::db;
use crate::error::{Error, Result};
use crate::files::Part;

pub struct Inventory {
    pub(super) manifest: Manifest,
    /// The parts that its database names.
    pub(super) parts: Vec<String>,
    pub files: usize,
    /// Files of which a part is missing or has the wrong size.
    pub damaged_files: usize,
}

/// Fails unless the file is unchanged since it was written, and this program can restore it.
pub fn take(path: &Path) -> Result<Inventory> {
    let (mut manifest, mut named, mut sizes) = (None, Vec::new(), HashMap::new());
    archive::read(path, |name, bytes| {
        if name == archive::MANIFEST {
            manifest = serde_json::from_slice::<Manifest>(&bytes).ok();
        } else if name.starts_with("rows/parts/") {
            named.push(bytes);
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
    let (mut parts, mut files, mut damaged) = (Vec::new(), HashSet::new(), HashSet::new());
    for batch in named {
        let rows: Vec<PartRow> = serde_json::from_slice(&batch).map_err(Error::internal)?;
        for (file_id, _, length, _, name, _) in rows {
            files.insert(file_id);
            if sizes.get(&name) != Some(&Part::stored_size(length)) {
                damaged.insert(file_id);
            }
            parts.push(name);
        }
    }
    Ok(Inventory { manifest, parts, files: files.len(), damaged_files: damaged.len() })
}

impl Inventory {
    pub fn has_key(&self) -> bool {
        self.manifest.secret_key.is_some()
    }
}

/// The columns of `parts`: file, start, length, format, name and key.
type PartRow = (i64, IgnoredAny, i64, IgnoredAny, String, IgnoredAny);

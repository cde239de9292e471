//! Describes something to download: one file, a zip of several, or a text. `reader.rs` reads it.

use sha2::{Digest, Sha256};

use super::file::File;
use super::part::Part;
use super::segment::Segment;
use super::zip;
use crate::audit::Detail;
use crate::platform::db::Conn;
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, ShareId};
use crate::types::text;
use crate::types::time::Timestamp;

#[derive(Clone)]
pub struct Download {
    pub name: String,
    pub media_type: &'static str,
    /// Changes whenever the bytes do. For a single file, it is the file's SHA-256.
    pub version: String,
    pub length: u64,
    /// Set for a single file.
    file_id: Option<FileId>,
    /// Set for a zip: the time at which its files were listed.
    as_of: Option<Timestamp>,
    pub(super) segments: Vec<Segment>,
    pub(super) preloaded_parts: Vec<Part>,
}

impl Download {
    /// A single file is served as it is, and several as a zip.
    pub fn of_files(zip_name: &str, files: &[File], now: Timestamp) -> Result<Self> {
        match files {
            [] => Err(Error::NotFound),
            [file] => Ok(Self::file(file)),
            _ => Ok(Self::zip(zip_name, files, now)),
        }
    }

    pub(super) fn file(file: &File) -> Self {
        let base_name = file.name.rsplit('/').next().unwrap_or_default();
        let version = file.sha256.clone().unwrap_or_default();
        let segments = vec![Segment::of(file)];
        let download = Self::new(base_name, "application/octet-stream", version, segments);
        Self { file_id: Some(file.id), ..download }
    }

    fn zip(name: &str, files: &[File], now: Timestamp) -> Self {
        let mut hash_of_ids = Sha256::new();
        for file in files {
            hash_of_ids.update(file.id.0.to_be_bytes());
        }
        let version = text::hex(&hash_of_ids.finalize());
        let download = Self::new(name, "application/zip", version, zip::lay_out(files));
        Self { as_of: Some(now), ..download }
    }

    pub fn text(name: &str, version: ShareId, text: String) -> Self {
        let segments = vec![Segment::Literal(text.into())];
        Self::new(name, "text/plain; charset=utf-8", version.to_string(), segments)
    }

    fn new(name: &str, media_type: &'static str, version: String, segments: Vec<Segment>) -> Self {
        let length = segments.iter().map(Segment::length).sum();
        Self {
            name: name.to_owned(),
            media_type,
            version,
            length,
            file_id: None,
            as_of: None,
            segments,
            preloaded_parts: Vec::new(),
        }
    }

    /// Loads the rows of a file's first parts, so that reading a small file needs no second round
    /// trip to the database.
    pub(super) fn preload_parts(&mut self, conn: &mut Conn) -> Result<()> {
        if let Some(file_id) = self.file_id {
            self.preloaded_parts = Part::load_from_offset(conn, file_id, 0)?;
        }
        Ok(())
    }

    /// What an audit event records about this download.
    pub fn detail(&self) -> Detail {
        Detail {
            file_id: self.file_id,
            file: Some(self.name.clone()),
            size: Some(self.length as i64),
            sha256: self.file_id.is_some().then(|| self.version.clone()),
            as_of: self.as_of,
            ..Detail::default()
        }
    }
}

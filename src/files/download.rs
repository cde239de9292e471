//! Something to download, of which any range can be read in flat memory.

use std::collections::VecDeque;
use std::ops::Range;

use bytes::Bytes;
use diesel::prelude::*;
use futures_util::future::try_join_all;
use sha2::{Digest, Sha256};

use super::part::Part;
use super::{File, FileStore, zip};
use crate::audit::Detail;
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, parts};
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, ShareId};
use crate::types::text;
use crate::types::time::Timestamp;

const PARTS_PER_QUERY: i64 = 64;
const PARTS_TRIED_AT_EACH_END: i64 = 8;

#[derive(Clone)]
pub struct Download {
    pub name: String,
    pub media_type: &'static str,
    /// Changes whenever the bytes do.
    pub version: String,
    pub length: u64,
    file_id: Option<FileId>,
    as_of: Option<Timestamp>,
    segments: Vec<Segment>,
    first_parts: Vec<Part>,
}

#[derive(Clone)]
pub(super) enum Segment {
    Literal(Bytes),
    Stored { file_id: FileId, length: u64 },
}

impl Segment {
    pub fn of(file: &File) -> Self {
        Self::Stored { file_id: file.id, length: file.size as u64 }
    }

    pub fn length(&self) -> u64 {
        match self {
            Self::Literal(bytes) => bytes.len() as u64,
            Self::Stored { length, .. } => *length,
        }
    }
}

impl Download {
    pub(super) fn file(file: &File) -> Self {
        let name = file.name.rsplit('/').next().unwrap_or_default();
        let version = file.sha256.clone().unwrap_or_default();
        let download =
            Self::new(name, "application/octet-stream", version, vec![Segment::of(file)]);
        Self { file_id: Some(file.id), ..download }
    }

    /// The one file as it is, or a zip of several.
    pub fn all(zip_name: &str, files: &[File], now: Timestamp) -> Result<Self> {
        match files {
            [] => Err(Error::NotFound),
            [file] => Ok(Self::file(file)),
            _ => {
                let ids = files
                    .iter()
                    .fold(Sha256::new(), |hash, file| hash.chain_update(file.id.0.to_be_bytes()));
                let zip = Self::new(
                    zip_name,
                    "application/zip",
                    text::hex(&ids.finalize()),
                    zip::lay_out(files),
                );
                Ok(Self { as_of: Some(now), ..zip })
            }
        }
    }

    pub fn text(name: &str, version: ShareId, text: String) -> Self {
        Self::new(
            name,
            "text/plain; charset=utf-8",
            version.to_string(),
            vec![Segment::Literal(text.into())],
        )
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
            first_parts: Vec::new(),
        }
    }

    /// Saves a small file its second trip to the database.
    pub(super) fn with_first_parts(self, conn: &mut Conn) -> Result<Self> {
        let first_parts = self.file_id.map(|id| parts_from(conn, id, 0)).transpose()?;
        Ok(Self { first_parts: first_parts.unwrap_or_default(), ..self })
    }

    pub fn detail(&self) -> Detail {
        Detail {
            file_id: self.file_id,
            file: Some(self.name.clone()),
            size: Some(self.length as i64),
            sha256: self.file_id.map(|_| self.version.clone()),
            as_of: self.as_of,
            ..Detail::default()
        }
    }

    pub fn reader(self, files: &FileStore, range: Range<u64>) -> Result<DownloadReader> {
        Ok(DownloadReader {
            _place: files.downloads.clone().try_acquire_owned().map_err(|_| Error::Busy)?,
            files: files.clone(),
            segments: self.segments.into(),
            parts: self.first_parts.into(),
            offset: range.start,
            left: range.end - range.start,
        })
    }
}

impl FileStore {
    /// Reads the start of the oldest and newest few parts of a file, or of all of a share's files.
    /// That finds a storage which is away or stale, and takes little time however much there is.
    pub async fn check_readable(&self, share_id: ShareId, file_id: Option<FileId>) -> Result<()> {
        let (lowest, highest) = file_id.map_or((FileId::MIN, FileId::MAX), |id| (id, id));
        let wanted = files::table
            .filter(files::share_id.eq(share_id).and(files::published_at.is_not_null()))
            .filter(files::id.between(lowest, highest))
            .select(files::id);
        let all = parts::table.filter(parts::file_id.eq_any(wanted)).select(Part::as_select());
        let parts: Vec<Part> = self
            .platform
            .read(move |conn, _| {
                let mut parts = all
                    .order((parts::file_id, parts::start))
                    .limit(PARTS_TRIED_AT_EACH_END)
                    .load(conn)?;
                if parts.len() as i64 == PARTS_TRIED_AT_EACH_END {
                    let newest = all.order((parts::file_id.desc(), parts::start.desc()));
                    parts.extend(newest.limit(PARTS_TRIED_AT_EACH_END).load(conn)?);
                }
                Ok(parts)
            })
            .await?;
        try_join_all(parts.iter().map(|part| part.read(&self.platform.keys, &self.storage, 0..1)))
            .await?;
        Ok(())
    }
}

pub struct DownloadReader {
    files: FileStore,
    segments: VecDeque<Segment>,
    /// Parts of the first segment that are still to be read.
    parts: VecDeque<Part>,
    /// Counted from the start of the first segment.
    offset: u64,
    left: u64,
    _place: tokio::sync::OwnedSemaphorePermit,
}

impl DownloadReader {
    pub fn is_done(&self) -> bool {
        self.left == 0
    }

    /// The next piece, which has been authenticated.
    pub async fn next(&mut self) -> Result<Bytes> {
        let piece = loop {
            match self.segments.front() {
                None => return Err(Error::internal("a download was read past its end")),
                Some(segment) if self.offset >= segment.length() => {
                    self.offset -= segment.length();
                    self.segments.pop_front();
                    self.parts.clear();
                }
                Some(Segment::Literal(bytes)) => {
                    let most = self.left.min(self.files.storage.read_size());
                    break bytes.slice(
                        self.offset as usize..bytes.len().min((self.offset + most) as usize),
                    );
                }
                Some(&Segment::Stored { file_id, length }) => {
                    break self.next_stored(file_id, length).await?;
                }
            }
        };
        self.offset += piece.len() as u64;
        self.left -= piece.len() as u64;
        Ok(piece)
    }

    async fn next_stored(&mut self, file_id: FileId, file_length: u64) -> Result<Bytes> {
        let offset = self.offset as i64;
        self.parts.retain(|part| part.start + part.length > offset);
        if self.parts.is_empty() {
            self.parts = self
                .files
                .platform
                .read(move |conn, _| parts_from(conn, file_id, offset))
                .await?
                .into();
        }
        let part = self.parts.front().filter(|part| {
            part.start <= offset && (part.start + part.length) as u64 <= file_length
        });
        let part = part.ok_or_else(|| {
            Error::Damaged(format!("file {file_id} has no part at byte {offset}"))
        })?;
        let (start, step) = ((offset - part.start) as u64, self.files.storage.read_size());
        let end = ((start / step + 1) * step).min(part.length as u64).min(start + self.left);
        part.read(&self.files.platform.keys, &self.files.storage, start..end).await
    }
}

fn parts_from(conn: &mut Conn, file_id: FileId, offset: i64) -> Result<Vec<Part>> {
    let rest = parts::table
        .filter(parts::file_id.eq(file_id).and((parts::start + parts::length).gt(offset)));
    Ok(rest.order(parts::start).limit(PARTS_PER_QUERY).select(Part::as_select()).load(conn)?)
}

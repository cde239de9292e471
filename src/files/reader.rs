//! Reads any range of a download piece by piece, so that memory use does not grow with its size.

use std::collections::VecDeque;
use std::ops::Range;

use bytes::Bytes;
use futures_util::future::try_join_all;
use tokio::sync::OwnedSemaphorePermit;

use super::download::Download;
use super::part::Part;
use super::segment::Segment;
use super::store::FileStore;
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, ShareId};

pub struct DownloadReader {
    files: FileStore,
    /// The current segment and those after it.
    segments: VecDeque<Segment>,
    /// The next parts of the current segment, loaded a batch at a time.
    parts: VecDeque<Part>,
    /// Counted from the start of the current segment.
    offset: u64,
    remaining: u64,
    _permit: OwnedSemaphorePermit,
}

impl Download {
    /// Fails with `Error::Busy` if too many downloads are running.
    pub fn into_reader(self, files: &FileStore, range: Range<u64>) -> Result<DownloadReader> {
        let permit = files.download_permits.clone().try_acquire_owned().map_err(|_| Error::Busy)?;
        Ok(DownloadReader {
            files: files.clone(),
            segments: self.segments.into(),
            parts: self.preloaded_parts.into(),
            offset: range.start,
            remaining: range.end - range.start,
            _permit: permit,
        })
    }
}

impl DownloadReader {
    pub fn is_done(&self) -> bool {
        self.remaining == 0
    }

    /// Returns the next piece. Stored bytes are authenticated before they are returned.
    pub async fn next(&mut self) -> Result<Bytes> {
        self.skip_finished_segments();
        let piece = match self.segments.front() {
            None => return Err(Error::internal("a download was read past its end")),
            Some(Segment::Literal(bytes)) => self.read_literal(bytes),
            Some(&Segment::Stored { file_id, length }) => self.read_stored(file_id, length).await?,
        };
        self.offset += piece.len() as u64;
        self.remaining -= piece.len() as u64;
        Ok(piece)
    }

    fn skip_finished_segments(&mut self) {
        while let Some(segment) = self.segments.front()
            && self.offset >= segment.length()
        {
            self.offset -= segment.length();
            self.segments.pop_front();
            self.parts.clear();
        }
    }

    fn read_literal(&self, bytes: &Bytes) -> Bytes {
        let max_length = self.remaining.min(self.files.storage.read_size());
        let end = bytes.len().min((self.offset + max_length) as usize);
        bytes.slice(self.offset as usize..end)
    }

    async fn read_stored(&mut self, file_id: FileId, file_length: u64) -> Result<Bytes> {
        let FileStore { platform, storage, .. } = &self.files;
        let offset = self.offset as i64;
        self.parts.retain(|part| part.end() > offset);
        if self.parts.is_empty() {
            let parts =
                platform.read(move |conn, _| Part::load_from_offset(conn, file_id, offset)).await?;
            self.parts = parts.into();
        }
        let part = match self.parts.front() {
            Some(part) if part.start <= offset && part.end() as u64 <= file_length => part,
            _ => {
                return Err(Error::Damaged(format!("file {file_id} has no part at byte {offset}")));
            }
        };
        let start = (offset - part.start) as u64;
        // Reads end on multiples of the read size, so that no frame is decrypted twice.
        let next_boundary = (start + 1).next_multiple_of(storage.read_size());
        let end = next_boundary.min(part.length as u64).min(start + self.remaining);
        part.read(&platform.keys, storage, start..end).await
    }
}

impl FileStore {
    /// Reads the first byte of a few parts of one file, or of all of a share's files. That detects
    /// a storage that is unavailable or out of date, and is quick however large the share is.
    pub async fn check_readable(&self, share_id: ShareId, file_id: Option<FileId>) -> Result<()> {
        let parts =
            self.platform.read(move |conn, _| Part::load_sample(conn, share_id, file_id)).await?;
        let reads = parts.iter().map(|part| part.read(&self.platform.keys, &self.storage, 0..1));
        try_join_all(reads).await?;
        Ok(())
    }
}

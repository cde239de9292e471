//! What a download is made of: bytes in memory, such as zip headers, and stored files.

use bytes::Bytes;

use super::file::File;
use crate::types::id::FileId;

#[derive(Clone)]
pub enum Segment {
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

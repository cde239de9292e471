//! A part: one immutable, encrypted section of a file, stored as one object.

use std::ops::Range;

use bytes::Bytes;
use diesel::prelude::*;
use sha2::{Digest, Sha256};

use super::frames;
use super::storage::Storage;
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, parts};
use crate::platform::keys::Keys;
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, ShareId};
use crate::types::{random, text};

const NAME_BYTES: usize = 16;
const PARTS_PER_QUERY: i64 = 64;
const PARTS_SAMPLED_AT_EACH_END: i64 = 8;

#[derive(Debug, Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = parts)]
pub struct Part {
    pub file_id: FileId,
    /// The offset of its first byte in the file.
    pub start: i64,
    /// The length before encryption.
    pub length: i64,
    pub(super) format: i64,
    /// The name of its object in the storage.
    pub name: String,
    pub(super) wrapped_key: Vec<u8>,
}

impl Part {
    pub fn new_name() -> String {
        Self::format_name(&random::bytes::<NAME_BYTES>())
    }

    /// Derived from the previous name, so that clean-up can find this part before it has a row.
    pub fn name_after(name: &str) -> String {
        Self::format_name(&Sha256::digest(name)[..NAME_BYTES])
    }

    fn format_name(bytes: &[u8]) -> String {
        let (folder, rest) = bytes.split_at(1);
        format!("{}/{}", text::hex(folder), text::hex(rest))
    }

    /// The size of the object that holds a part of this length.
    pub fn stored_size(length: i64) -> u64 {
        let length = length as u64;
        frames::encrypted_range(&(0..length), length).end
    }

    /// Loads a batch of a file's parts in order, starting with the one that contains `offset`.
    pub(super) fn load_from_offset(
        conn: &mut Conn,
        file_id: FileId,
        offset: i64,
    ) -> Result<Vec<Self>> {
        let ends_after_offset = (parts::start + parts::length).gt(offset);
        Ok(parts::table
            .filter(parts::file_id.eq(file_id).and(ends_after_offset))
            .order(parts::start)
            .limit(PARTS_PER_QUERY)
            .select(Self::as_select())
            .load(conn)?)
    }

    /// Loads the oldest and newest few parts of one published file, or of all that a share has.
    pub(super) fn load_sample(
        conn: &mut Conn,
        share_id: ShareId,
        file_id: Option<FileId>,
    ) -> Result<Vec<Self>> {
        let lowest_id = file_id.unwrap_or(FileId::MIN);
        let highest_id = file_id.unwrap_or(FileId::MAX);
        let file_ids = files::table
            .filter(files::share_id.eq(share_id).and(files::published_at.is_not_null()))
            .filter(files::id.between(lowest_id, highest_id))
            .select(files::id);
        let all = parts::table.filter(parts::file_id.eq_any(file_ids)).select(Self::as_select());

        let oldest_first = all.order((parts::file_id, parts::start));
        let mut sample = oldest_first.limit(PARTS_SAMPLED_AT_EACH_END).load(conn)?;
        if sample.len() as i64 == PARTS_SAMPLED_AT_EACH_END {
            let newest_first = all.order((parts::file_id.desc(), parts::start.desc()));
            sample.extend(newest_first.limit(PARTS_SAMPLED_AT_EACH_END).load(conn)?);
        }
        Ok(sample)
    }

    /// The offset in the file just past this part.
    pub(super) fn end(&self) -> i64 {
        self.start + self.length
    }

    /// Reads and decrypts a range, counted from this part's start.
    pub async fn read(&self, keys: &Keys, storage: &Storage, wanted: Range<u64>) -> Result<Bytes> {
        let cipher = keys.unwrap(&self.key_context(), &self.wrapped_key)?.cipher();
        let stored_range = frames::encrypted_range(&wanted, self.length as u64);
        let decrypt = move |encrypted: &[u8]| frames::decrypt(&cipher, encrypted, &wanted);
        let decrypted = storage.read(&self.name, stored_range, decrypt).await?;
        decrypted.ok_or_else(|| self.damaged_error())
    }

    /// Returns the whole object, still encrypted, after checking that all of it is authentic.
    pub async fn read_encrypted(&self, keys: &Keys, storage: &Storage) -> Result<Vec<u8>> {
        let cipher = keys.unwrap(&self.key_context(), &self.wrapped_key)?.cipher();
        let whole = 0..self.length as u64;
        let stored_range = 0..Self::stored_size(self.length);
        let copy_if_authentic = move |encrypted: &[u8]| {
            frames::decrypt(&cipher, encrypted, &whole).map(|_decrypted| encrypted.to_vec())
        };
        let encrypted = storage.read(&self.name, stored_range, copy_if_authentic).await?;
        encrypted.ok_or_else(|| self.damaged_error())
    }

    /// Binds the wrapped key to this row, so that a moved or shortened part cannot be decrypted.
    pub(super) fn key_context(&self) -> String {
        let Self { file_id, start, length, format, .. } = self;
        format!("part of file {file_id} at {start}, length {length}, format {format}")
    }

    fn damaged_error(&self) -> Error {
        Error::Damaged(format!("part {} of file {}", self.name, self.file_id))
    }
}

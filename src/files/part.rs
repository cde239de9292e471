//! One immutable, encrypted piece of a file.

use std::ops::Range;

use bytes::Bytes;
use diesel::prelude::*;
use sha2::{Digest, Sha256};
use tokio::task::spawn_blocking;

use super::background_step::{BackgroundStep, BlockConsumer, LARGEST_BLOCK};
use super::digest::Digests;
use super::frames::{self, Encryptor};
use super::storage::{Sink, Storage};
use crate::platform::db::schema::parts;
use crate::platform::keys::{Key, Keys};
use crate::types::error::{Error, Result};
use crate::types::id::FileId;
use crate::types::{random, text};

#[derive(Debug, Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = parts)]
pub struct Part {
    pub file_id: FileId,
    pub start: i64,
    pub length: i64,
    format: i64,
    pub name: String,
    wrapped_key: Vec<u8>,
}

impl Part {
    pub fn new_name() -> String {
        Self::name_from(&random::bytes::<16>())
    }

    /// A row that names an upload's next part so names the one after it too.
    pub fn name_after(name: &str) -> String {
        Self::name_from(&Sha256::digest(name)[..16])
    }

    fn name_from(bytes: &[u8]) -> String {
        format!("{}/{}", text::hex(&bytes[..1]), text::hex(&bytes[1..]))
    }

    /// The size of the object that holds a part of this length.
    pub fn stored_size(length: i64) -> u64 {
        frames::encrypted_range(&(0..length as u64), length as u64).end
    }

    /// Its object's bytes as they are stored, once all of them have been authenticated.
    pub async fn read_stored(&self, keys: &Keys, storage: &Storage) -> Result<Vec<u8>> {
        let cipher = keys.unwrap(&self.context(), &self.wrapped_key)?.cipher();
        let whole = 0..self.length as u64;
        let copy_if_authentic =
            move |stored: &[u8]| frames::decrypt(&cipher, stored, &whole).map(|_| stored.to_vec());
        let stored =
            storage.read(&self.name, 0..Self::stored_size(self.length), copy_if_authentic).await?;
        stored.ok_or_else(|| self.damaged())
    }

    /// Reads a range, counted from this part's start.
    pub async fn read(&self, keys: &Keys, storage: &Storage, wanted: Range<u64>) -> Result<Bytes> {
        let cipher = keys.unwrap(&self.context(), &self.wrapped_key)?.cipher();
        let stored = frames::encrypted_range(&wanted, self.length as u64);
        let decrypted = storage
            .read(&self.name, stored, move |encrypted| frames::decrypt(&cipher, encrypted, &wanted))
            .await?;
        decrypted.ok_or_else(|| self.damaged())
    }

    fn damaged(&self) -> Error {
        Error::Damaged(format!("part {} of file {}", self.name, self.file_id))
    }

    fn context(&self) -> String {
        let Self { file_id, start, length, format, .. } = self;
        format!("part of file {file_id} at {start}, length {length}, format {format}")
    }
}

/// Hashing takes as long as encrypting and writing, so the two run side by side.
pub struct PartWriter {
    part: Part,
    key: Key,
    hashing: BackgroundStep<Digests>,
    storing: BackgroundStep<Encoder>,
}

struct Encoder {
    encryptor: Encryptor,
    encrypted: Vec<u8>,
    sink: Sink,
}

impl PartWriter {
    pub fn new(
        storage: &Storage,
        file_id: FileId,
        start: i64,
        name: String,
        digests: Digests,
    ) -> Self {
        let key = Key::generate();
        // Made here and once: each thread that grew it would keep memory for each of its sizes.
        let encrypted = Vec::with_capacity(2 * LARGEST_BLOCK);
        let encoder =
            Encoder { encryptor: Encryptor::new(&key), encrypted, sink: storage.sink(&name) };
        let part = Part {
            file_id,
            start,
            length: 0,
            format: frames::FORMAT,
            name,
            wrapped_key: Vec::new(),
        };
        Self {
            part,
            key,
            hashing: BackgroundStep::new(digests),
            storing: BackgroundStep::new(encoder),
        }
    }

    pub fn length(&self) -> i64 {
        self.part.length
    }

    pub async fn push(&mut self, piece: Bytes) -> Result<()> {
        self.part.length += piece.len() as i64;
        self.storing.push(piece.clone()).await?;
        self.hashing.push(piece).await
    }

    /// The file's checksums so far. Nothing can be pushed after this.
    pub async fn close(&mut self) -> Result<Digests> {
        self.hashing.finish().await
    }

    /// When this returns, the part is durable. No object is made for an empty one.
    pub async fn finish(mut self, keys: &Keys, storage: &Storage) -> Result<Part> {
        if self.part.length > 0 {
            let Encoder { encryptor, mut encrypted, mut sink } = self.storing.finish().await?;
            encryptor.finish(&mut encrypted);
            let sink = spawn_blocking(move || sink.write(&mut encrypted).map(|()| sink)).await??;
            storage.finish(&self.part.name, sink).await?;
            self.part.wrapped_key = keys.wrap(&self.part.context(), &self.key);
        }
        Ok(self.part)
    }

    /// Waits until nothing writes the object any more, so that it can be removed for good.
    pub async fn abandon(self) {
        self.storing.abandon().await;
    }
}

impl BlockConsumer for Encoder {
    fn take(&mut self, block: &[Bytes]) -> Result<()> {
        block.iter().for_each(|piece| self.encryptor.push(piece, &mut self.encrypted));
        self.sink.write(&mut self.encrypted)
    }
}

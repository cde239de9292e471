//! Writes one part: encrypts and stores its bytes as they arrive, and updates the file's checksums.

use bytes::Bytes;

use super::background_step::{BackgroundStep, BlockConsumer, MAX_BLOCK_BYTES};
use super::digest::Digests;
use super::frames::{self, Encryptor};
use super::part::Part;
use super::storage::{Sink, Storage};
use crate::platform::keys::{Key, Keys};
use crate::types::error::Result;
use crate::types::id::FileId;

/// Hashing takes as long as encrypting and writing together, so the two run in parallel.
pub struct PartWriter {
    part: Part,
    key: Key,
    hashing: BackgroundStep<Digests>,
    storing: BackgroundStep<EncryptingSink>,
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
        // Allocated once, at full size. If the blocking threads grew it, each of them would hold
        // on to memory for every size that it went through.
        let encrypted = Vec::with_capacity(2 * MAX_BLOCK_BYTES);
        let encryptor = Encryptor::new(&key);
        let encrypting_sink = EncryptingSink { encryptor, encrypted, sink: storage.sink(&name) };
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
            storing: BackgroundStep::new(encrypting_sink),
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

    /// Returns the file's checksums up to the end of this part. Do not call `push` after this.
    pub async fn finish_hashing(&mut self) -> Result<Digests> {
        self.hashing.finish().await
    }

    /// When this returns, the part is durable. An empty part gets no object.
    pub async fn finish(mut self, keys: &Keys, storage: &Storage) -> Result<Part> {
        if self.part.length > 0 {
            let EncryptingSink { encryptor, mut encrypted, sink } = self.storing.finish().await?;
            encryptor.finish(&mut encrypted);
            storage.finish(&self.part.name, sink, encrypted).await?;
            self.part.wrapped_key = keys.wrap(&self.part.key_context(), &self.key);
        }
        Ok(self.part)
    }

    /// Waits for any write in progress, which could otherwise recreate the object after its removal.
    pub async fn abandon(self) {
        self.storing.abandon().await;
    }
}

struct EncryptingSink {
    encryptor: Encryptor,
    /// Reused for every block.
    encrypted: Vec<u8>,
    sink: Sink,
}

impl BlockConsumer for EncryptingSink {
    fn consume(&mut self, block: &[Bytes]) -> Result<()> {
        for piece in block {
            self.encryptor.push(piece, &mut self.encrypted);
        }
        self.sink.write(&mut self.encrypted)
    }
}

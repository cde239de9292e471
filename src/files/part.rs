//! One immutable, encrypted piece of a file.

use std::ops::Range;

use bytes::Bytes;
use diesel::prelude::*;
use tokio::task::JoinHandle;

use super::digest::Digests;
use super::frames::{self, FRAME, Sealer};
use super::storage::{Sink, Storage};
use crate::db::schema::parts;
use crate::error::{Error, Result};
use crate::id::Id;
use crate::keys::{Key, Keys};
use crate::{random, text};

/// How much is gathered for each trip to a blocking thread.
const BLOCK: usize = 8 * FRAME;

#[derive(Debug, Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = parts)]
pub struct Part {
    file_id: Id,
    pub start: i64,
    pub length: i64,
    format: i64,
    pub name: String,
    wrapped_key: Vec<u8>,
}

impl Part {
    pub fn new_name() -> String {
        let name = text::hex(&random::bytes::<16>());
        format!("{}/{}", &name[..2], &name[2..])
    }

    pub fn is_name(text: &str) -> bool {
        text.len() == 33
            && text
                .char_indices()
                .all(|(at, c)| if at == 2 { c == '/' } else { c.is_ascii_hexdigit() })
    }

    /// Its object's bytes, as they are stored.
    pub async fn read_stored(&self, storage: &Storage) -> Result<Vec<u8>> {
        storage
            .read(
                &self.name,
                frames::sealed_range(&(0..self.length as u64), self.length as u64),
                |sealed| sealed,
            )
            .await
    }

    /// Reads a range, counted from this part's start.
    pub async fn read(&self, keys: &Keys, storage: &Storage, wanted: Range<u64>) -> Result<Bytes> {
        let cipher = keys.unwrap(&self.context(), &self.wrapped_key)?.cipher();
        let stored = frames::sealed_range(&wanted, self.length as u64);
        let opened = storage
            .read(&self.name, stored, move |sealed| frames::open(&cipher, sealed, &wanted))
            .await?;
        opened.ok_or_else(|| Error::Damaged(format!("part {} of file {}", self.name, self.file_id)))
    }

    fn context(&self) -> String {
        let Self { file_id, start, length, format, .. } = self;
        format!("part of file {file_id} at {start}, length {length}, format {format}")
    }
}

/// Hashes, encrypts and writes one block on a blocking thread while the next one arrives.
pub struct PartWriter {
    part: Part,
    key: Key,
    block: Vec<Bytes>,
    block_bytes: usize,
    stage: Option<Stage>,
}

enum Stage {
    Idle(Box<Encoder>),
    Busy(JoinHandle<Result<Box<Encoder>>>),
}

struct Encoder {
    digests: Digests,
    sealer: Sealer,
    sealed: Vec<u8>,
    sink: Sink,
}

impl PartWriter {
    pub fn new(storage: &Storage, file_id: Id, start: i64, name: String, digests: Digests) -> Self {
        let key = Key::generate();
        let encoder = Encoder {
            digests,
            sealer: Sealer::new(&key),
            sealed: Vec::new(),
            sink: storage.sink(&name),
        };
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
            block: Vec::new(),
            block_bytes: 0,
            stage: Some(Stage::Idle(Box::new(encoder))),
        }
    }

    pub fn length(&self) -> i64 {
        self.part.length
    }

    pub async fn push(&mut self, piece: Bytes) -> Result<()> {
        self.part.length += piece.len() as i64;
        self.block_bytes += piece.len();
        self.block.push(piece);
        // The count bounds memory when a client sends a few bytes at a time.
        if self.block_bytes >= BLOCK || self.block.len() >= 64 {
            let mut encoder = self.idle_encoder().await?;
            let block = std::mem::take(&mut self.block);
            self.block_bytes = 0;
            self.stage = Some(Stage::Busy(tokio::task::spawn_blocking(move || {
                encoder.encode(&block).map(|()| encoder)
            })));
        }
        Ok(())
    }

    /// When this returns, the part is durable. No object is made for an empty one.
    pub async fn finish(mut self, keys: &Keys, storage: &Storage) -> Result<(Part, Digests)> {
        let mut encoder = self.idle_encoder().await?;
        if self.part.length == 0 {
            return Ok((self.part, encoder.digests));
        }
        let (digests, sink) = tokio::task::spawn_blocking(move || {
            encoder.encode(&self.block)?;
            let Encoder { digests, sealer, mut sealed, mut sink } = *encoder;
            sealer.finish(&mut sealed);
            sink.write(&mut sealed).map(|()| (digests, sink))
        })
        .await??;
        storage.finish(&self.part.name, sink).await?;
        self.part.wrapped_key = keys.wrap(&self.part.context(), &self.key);
        Ok((self.part, digests))
    }

    /// Waits until nothing writes the object any more, so that it can be removed for good.
    pub async fn abandon(mut self) {
        let _ = self.idle_encoder().await;
    }

    async fn idle_encoder(&mut self) -> Result<Box<Encoder>> {
        match self.stage.take() {
            Some(Stage::Idle(encoder)) => Ok(encoder),
            Some(Stage::Busy(work)) => work.await?,
            None => Err(Error::internal("a part was written to after it failed")),
        }
    }
}

impl Encoder {
    fn encode(&mut self, block: &[Bytes]) -> Result<()> {
        let Self { digests, sealer, sealed, sink } = self;
        let mut hash = || block.iter().for_each(|piece| digests.update(piece));
        let mut store = || {
            block.iter().for_each(|piece| sealer.push(piece, sealed));
            sink.write(sealed)
        };
        // The hash takes as long as all the rest, so a large block gives it a thread.
        if block.iter().map(Bytes::len).sum::<usize>() < BLOCK {
            hash();
            return store();
        }
        std::thread::scope(|scope| {
            std::thread::Builder::new().spawn_scoped(scope, hash).map_err(|_| Error::Busy)?;
            store()
        })
    }
}

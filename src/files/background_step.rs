//! Runs one step of an upload, such as hashing, on a blocking thread while more bytes arrive.
//!
//! Incoming pieces are collected into blocks. A thread is held only while a block is being
//! processed, so slow clients cannot exhaust the thread pool.

use bytes::Bytes;
use tokio::task::{JoinHandle, spawn_blocking};

use crate::types::error::{Error, Result};

/// A smaller block is not worth the switch to another thread.
const MIN_BLOCK_BYTES: usize = 256 * 1024;
/// Once this much is pending, `push` waits for the previous block, which slows the client down.
pub const MAX_BLOCK_BYTES: usize = 1024 * 1024;
/// Bounds memory when a client sends a few bytes at a time.
const MAX_BLOCK_PIECES: usize = 64;

pub trait BlockConsumer: Send + 'static {
    fn consume(&mut self, block: &[Bytes]) -> Result<()>;
}

pub struct BackgroundStep<C> {
    pending: Vec<Bytes>,
    pending_bytes: usize,
    /// `None` once the step has failed or finished.
    state: Option<State<C>>,
}

enum State<C> {
    Idle(Box<C>),
    Busy(JoinHandle<Result<Box<C>>>),
}

impl<C: BlockConsumer> BackgroundStep<C> {
    pub fn new(consumer: C) -> Self {
        let state = State::Idle(Box::new(consumer));
        Self { pending: Vec::new(), pending_bytes: 0, state: Some(state) }
    }

    pub async fn push(&mut self, piece: Bytes) -> Result<()> {
        self.pending_bytes += piece.len();
        self.pending.push(piece);
        let is_busy = matches!(&self.state, Some(State::Busy(task)) if !task.is_finished());
        let threshold = if is_busy { MAX_BLOCK_BYTES } else { MIN_BLOCK_BYTES };
        if self.pending_bytes >= threshold || self.pending.len() >= MAX_BLOCK_PIECES {
            self.start_block().await?;
        }
        Ok(())
    }

    /// Returns the consumer once it has processed everything.
    pub async fn finish(&mut self) -> Result<C> {
        self.start_block().await?;
        let consumer = self.take_consumer().await?;
        Ok(*consumer)
    }

    /// Waits for the block in progress, and discards the pending pieces.
    pub async fn abandon(mut self) {
        let _ = self.take_consumer().await;
    }

    async fn start_block(&mut self) -> Result<()> {
        let mut consumer = self.take_consumer().await?;
        let block = std::mem::take(&mut self.pending);
        self.pending_bytes = 0;
        let task = spawn_blocking(move || {
            consumer.consume(&block)?;
            Ok(consumer)
        });
        self.state = Some(State::Busy(task));
        Ok(())
    }

    /// Waits until the consumer is idle. The task stays in `state` meanwhile, so that `abandon` can
    /// still wait for it if this future is cancelled.
    async fn take_consumer(&mut self) -> Result<Box<C>> {
        if let Some(State::Busy(task)) = &mut self.state {
            let outcome = task.await;
            self.state = None;
            return outcome?;
        }
        match self.state.take() {
            Some(State::Idle(consumer)) => Ok(consumer),
            _ => Err(Error::internal("a part was written to after its end")),
        }
    }
}

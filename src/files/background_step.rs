//! A step of an upload that runs on a blocking thread while more arrives. It holds the thread
//! only while it has work, so slow clients cannot use them up.

use bytes::Bytes;
use tokio::task::{JoinHandle, spawn_blocking};

use crate::types::error::{Error, Result};

/// Less is not worth a trip to another thread.
const SMALLEST_BLOCK: usize = 256 * 1024;
/// With this much waiting, the sender has to wait too.
pub const LARGEST_BLOCK: usize = 1024 * 1024;
/// Bounds memory when a client sends a few bytes at a time.
const MOST_PIECES: usize = 64;

pub trait BlockConsumer: Send + 'static {
    fn take(&mut self, block: &[Bytes]) -> Result<()>;
}

pub struct BackgroundStep<S> {
    waiting: Vec<Bytes>,
    waiting_bytes: usize,
    /// Nothing after a failure or the finish.
    state: Option<State<S>>,
}

enum State<S> {
    Idle(Box<S>),
    Busy(JoinHandle<Result<Box<S>>>),
}

impl<S: BlockConsumer> BackgroundStep<S> {
    pub fn new(step: S) -> Self {
        Self { waiting: Vec::new(), waiting_bytes: 0, state: Some(State::Idle(Box::new(step))) }
    }

    pub async fn push(&mut self, piece: Bytes) -> Result<()> {
        self.waiting_bytes += piece.len();
        self.waiting.push(piece);
        let is_busy = matches!(&self.state, Some(State::Busy(work)) if !work.is_finished());
        let enough = if is_busy { LARGEST_BLOCK } else { SMALLEST_BLOCK };
        if self.waiting_bytes >= enough || self.waiting.len() >= MOST_PIECES {
            self.hand_over().await?;
        }
        Ok(())
    }

    /// Gives the step back once it has taken everything.
    pub async fn finish(&mut self) -> Result<S> {
        self.hand_over().await?;
        self.idle().await.map(|step| *step)
    }

    /// Drops what waits, and returns when the step no longer runs.
    pub async fn abandon(mut self) {
        let _ = self.idle().await;
    }

    async fn hand_over(&mut self) -> Result<()> {
        let mut step = self.idle().await?;
        let block = std::mem::take(&mut self.waiting);
        self.waiting_bytes = 0;
        self.state = Some(State::Busy(spawn_blocking(move || step.take(&block).map(|()| step))));
        Ok(())
    }

    /// If this is dropped while it waits, `abandon` can still wait for the step.
    async fn idle(&mut self) -> Result<Box<S>> {
        if let Some(State::Busy(work)) = &mut self.state {
            let outcome = work.await;
            self.state = None;
            return outcome?;
        }
        match self.state.take() {
            Some(State::Idle(step)) => Ok(step),
            _ => Err(Error::internal("a part was written to after its end")),
        }
    }
}

//! Request bodies. An upload may take any time, but may not fall silent.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use actix_web::HttpRequest;
use actix_web::error::PayloadError;
use bytes::Bytes;
use futures_util::stream::{self, LocalBoxStream};
use futures_util::{Stream, StreamExt};
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::state::AppState;
use crate::types::error::{Error, Result};
use crate::types::units::MIB;

const LONGEST_SILENCE: Duration = Duration::from_secs(60);
/// Text is held in memory, so it may not trickle in for ever either.
const LONGEST_TEXT: Duration = Duration::from_secs(120);

pub type Body = LocalBoxStream<'static, Result<Bytes>>;

/// Ends after its first error. A stopping server is one, so that an upload can still record it.
pub fn with_timeouts<'a, Payload>(
    request: &HttpRequest,
    payload: Payload,
) -> LocalBoxStream<'a, Result<Bytes>>
where
    Payload: Stream<Item = Result<Bytes, PayloadError>> + Unpin + 'a,
{
    let stop_reading = AppState::of(request).stop_reading.subscribe();
    let pieces = stream::unfold(Some((payload, stop_reading)), async |state| {
        let (mut payload, mut stop_reading) = state?;
        let piece = tokio::select! {
            biased;
            piece = timeout(LONGEST_SILENCE, payload.next()) => piece,
            _ = stop_reading.wait_for(|is_called| *is_called) => return Some((Err(Error::Busy), None)),
        };
        match piece {
            Ok(None) => None,
            Ok(Some(Ok(piece))) => Some((Ok(piece), Some((payload, stop_reading)))),
            Ok(Some(Err(_))) | Err(_) => Some((Err(Error::Interrupted), None)),
        }
    });
    pieces.fuse().boxed_local()
}

/// A body that fails once its `BodyAborter` is given a reason.
pub fn abortable(body: Body) -> (Body, BodyAborter) {
    let (aborter, reason) = oneshot::channel();
    let reason = Box::pin(async {
        match reason.await {
            Ok(error) => error,
            Err(_) => std::future::pending().await,
        }
    });
    let pieces = stream::unfold(Some((body, reason)), async |state| {
        let (mut body, mut reason) = state?;
        tokio::select! {
            biased;
            error = &mut reason => Some((Err(error), None)),
            piece = body.next() => Some((piece?, Some((body, reason)))),
        }
    });
    (pieces.fuse().boxed_local(), BodyAborter(aborter))
}

pub struct BodyAborter(oneshot::Sender<Error>);

impl BodyAborter {
    /// `reason` runs as a task of its own, for as long as the body is being read.
    pub fn abort_on(mut self, reason: impl Future<Output = Error> + 'static) {
        actix_web::rt::spawn(async move {
            tokio::select! {
                error = reason => drop(self.0.send(error)),
                () = self.0.closed() => {}
            }
        });
    }
}

/// actix drops a handler when its connection is reset. An upload must outlive that, to keep
/// what arrived or to clear it away.
pub async fn run_detached<T: 'static>(
    work: impl Future<Output = Result<T>> + 'static,
) -> Result<T> {
    actix_web::rt::spawn(work).await?
}

/// The text that one request holds in memory, within its own limit and the server's.
#[derive(Default)]
pub struct MemoryBudget {
    spent: usize,
    /// Counted in `HELD_BY_ALL` until this is dropped.
    held: usize,
}

static HELD_BY_ALL: AtomicUsize = AtomicUsize::new(0);

impl MemoryBudget {
    const PER_REQUEST: usize = 4 * MIB as usize;
    const FOR_ALL: usize = 64 * MIB as usize;
    /// Ordinary forms fit in this, so large ones cannot crowd them out.
    const ALWAYS_FREE: usize = 16 * 1024;

    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        self.spent += bytes;
        if self.spent > Self::PER_REQUEST {
            return Err(Error::too_large("body", "The limit for the text of a request is 4 MiB."));
        }
        if self.spent > Self::ALWAYS_FREE {
            self.held += bytes;
            if HELD_BY_ALL.fetch_add(bytes, Ordering::Relaxed) > Self::FOR_ALL {
                return Err(Error::Busy);
            }
        }
        Ok(())
    }
}

impl Drop for MemoryBudget {
    fn drop(&mut self) {
        HELD_BY_ALL.fetch_sub(self.held, Ordering::Relaxed);
    }
}

pub async fn read_all(
    body: &mut (impl Stream<Item = Result<Bytes>> + Unpin),
    budget: &mut MemoryBudget,
) -> Result<Vec<u8>> {
    let whole = async {
        let mut whole = Vec::new();
        while let Some(piece) = body.next().await {
            let piece = piece?;
            budget.spend(piece.len())?;
            whole.extend_from_slice(&piece);
        }
        Ok(whole)
    };
    timeout(LONGEST_TEXT, whole).await.unwrap_or(Err(Error::Interrupted))
}

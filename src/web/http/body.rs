//! Reading request bodies. An upload may take any time, as long as data keeps arriving.

use std::time::Duration;

use actix_web::HttpRequest;
use actix_web::error::PayloadError;
use bytes::Bytes;
use futures_util::stream::{self, LocalBoxStream};
use futures_util::{Stream, StreamExt};
use tokio::sync::oneshot;
use tokio::time::timeout;

use super::memory_budget::MemoryBudget;
use super::state::AppState;
use crate::types::error::{Error, Result};

/// For the next piece of a body.
const PIECE_TIMEOUT: Duration = Duration::from_secs(60);
/// For a whole body that is held in memory, so that it cannot trickle in for ever.
const READ_ALL_TIMEOUT: Duration = Duration::from_secs(120);

pub type Body = LocalBoxStream<'static, Result<Bytes>>;

/// The body as a stream that ends after its first error. A timeout is an error. So is a server
/// shutdown, which leaves an upload the time to record that it was interrupted.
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
            piece = timeout(PIECE_TIMEOUT, payload.next()) => piece,
            _ = stop_reading.wait_for(|must_stop| *must_stop) => {
                return Some((Err(Error::Busy), None));
            }
        };
        match piece {
            Ok(None) => None,
            Ok(Some(Ok(piece))) => Some((Ok(piece), Some((payload, stop_reading)))),
            // A broken connection, or the timeout.
            Ok(Some(Err(_))) | Err(_) => Some((Err(Error::Interrupted), None)),
        }
    });
    pieces.fuse().boxed_local()
}

/// Wraps a body so that its `BodyAborter` can make it fail.
pub fn abortable(body: Body) -> (Body, BodyAborter) {
    let (aborter, reason) = oneshot::channel();
    let reason = Box::pin(async {
        match reason.await {
            Ok(error) => error,
            // The aborter was dropped without being used.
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
    /// Makes the body fail with the error that `reason` returns. `reason` runs as a task of its
    /// own, until the body is dropped.
    pub fn abort_on(mut self, reason: impl Future<Output = Error> + 'static) {
        actix_web::rt::spawn(async move {
            tokio::select! {
                error = reason => {
                    let _ = self.0.send(error);
                }
                () = self.0.closed() => {}
            }
        });
    }
}

/// Runs `work` as a task of its own. actix drops a handler when its connection is reset, but an
/// upload must go on, to store or delete what has arrived.
pub async fn run_detached<T: 'static>(
    work: impl Future<Output = Result<T>> + 'static,
) -> Result<T> {
    actix_web::rt::spawn(work).await?
}

pub async fn read_all(
    body: &mut (impl Stream<Item = Result<Bytes>> + Unpin),
    budget: &mut MemoryBudget,
) -> Result<Vec<u8>> {
    let read = async {
        let mut whole = Vec::new();
        while let Some(piece) = body.next().await {
            let piece = piece?;
            budget.spend(piece.len())?;
            whole.extend_from_slice(&piece);
        }
        Ok(whole)
    };
    timeout(READ_ALL_TIMEOUT, read).await.unwrap_or(Err(Error::Interrupted))
}

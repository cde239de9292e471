//! Turns many small requests into one trip to the database.

use tokio::sync::{mpsc, oneshot};

use crate::error::{Error, Result};

const LARGEST_BATCH: usize = 512;
const MAX_WAITING: usize = 8192;

type Job<In, Out> = (In, oneshot::Sender<Result<Out>>);

/// Serves all that waits together. Nothing waits for a batch to fill: what arrives during one
/// batch is the next one.
pub struct Batcher<In, Out> {
    queue: mpsc::Sender<Job<In, Out>>,
}

impl<In: Send + 'static, Out: Send + 'static> Batcher<In, Out> {
    /// `serve` answers each input, in order.
    pub fn start<Served>(serve: impl Fn(Vec<In>) -> Served + Send + 'static) -> Self
    where
        Served: Future<Output = Result<Vec<Out>>> + Send,
    {
        let (queue, mut waiting) = mpsc::channel::<Job<In, Out>>(MAX_WAITING);
        tokio::spawn(async move {
            let mut jobs = Vec::new();
            while waiting.recv_many(&mut jobs, LARGEST_BATCH).await > 0 {
                let (inputs, replies): (Vec<_>, Vec<_>) = jobs.drain(..).unzip();
                let outcomes: Vec<Result<Out>> = match serve(inputs).await {
                    Ok(outputs) => outputs.into_iter().map(Ok).collect(),
                    Err(error) => {
                        tracing::error!(%error, jobs = replies.len(), "a batch failed");
                        replies.iter().map(|_| Err(error.clone())).collect()
                    }
                };
                for (reply, outcome) in replies.into_iter().zip(outcomes) {
                    // The asker may have hung up.
                    let _ = reply.send(outcome);
                }
            }
        });
        Self { queue }
    }

    pub fn waiting(&self) -> usize {
        MAX_WAITING - self.queue.capacity()
    }

    /// Queues `input` at once. It is served whether or not the answer is awaited.
    pub fn submit(&self, input: In) -> Result<impl Future<Output = Result<Out>> + use<In, Out>> {
        let (reply, answer) = oneshot::channel();
        self.queue.try_send((input, reply)).map_err(|_| Error::Busy)?;
        Ok(async { answer.await.map_err(|_| Error::Busy)? })
    }
}

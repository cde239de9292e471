//! Turns many small requests into one trip to the database.
//!
//! Waking another thread costs more than a look-up does, so a batch wakes each thread once.

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::runtime::Handle;
use tokio::sync::oneshot;

use crate::types::error::{Error, Result};

const LARGEST_BATCH: usize = 512;
const MAX_WAITING: usize = 8192;

/// Serves all that waits together. Nothing waits for a batch to fill: what arrives during one
/// batch is the next one.
pub struct Batcher<In, Out>(Arc<Shared<In, Out>>);

struct Shared<In, Out> {
    queue: Mutex<Queue<In, Out>>,
    serve: Box<dyn Fn(Vec<In>) -> Result<Vec<Out>> + Send + Sync>,
    home: Handle,
}

struct Queue<In, Out> {
    jobs: VecDeque<(In, Waiter<Out>)>,
    is_attended: bool,
}

struct Waiter<Out> {
    runtime: Handle,
    reply: oneshot::Sender<Result<Out>>,
}

impl<In: Send + 'static, Out: Send + 'static> Batcher<In, Out> {
    /// `serve` answers each input, in order, on a blocking thread of the current runtime.
    pub fn start(serve: impl Fn(Vec<In>) -> Result<Vec<Out>> + Send + Sync + 'static) -> Self {
        let queue = Mutex::new(Queue { jobs: VecDeque::new(), is_attended: false });
        Self(Arc::new(Shared { queue, serve: Box::new(serve), home: Handle::current() }))
    }

    pub fn waiting(&self) -> usize {
        self.0.queue().jobs.len()
    }

    /// Queues `input` at once. It is served whether or not the answer is awaited.
    pub fn submit(&self, input: In) -> Result<impl Future<Output = Result<Out>> + use<In, Out>> {
        let (reply, answer) = oneshot::channel();
        let runtime = Handle::try_current().unwrap_or_else(|_| self.0.home.clone());
        let mut queue = self.0.queue();
        if queue.jobs.len() >= MAX_WAITING {
            return Err(Error::Busy);
        }
        let unattended = (!queue.is_attended).then(|| runtime.clone());
        queue.is_attended = true;
        queue.jobs.push_back((input, Waiter { runtime, reply }));
        drop(queue);
        if let Some(runtime) = unattended {
            // As a task, it rings after the other requests that are ready on this thread.
            let starter = StartWorkerOnDrop(self.0.clone());
            runtime.spawn(async move { drop(starter) });
        }
        Ok(async { answer.await.map_err(|_| Error::Busy)? })
    }
}

/// Rings when it is dropped, so also if its task's runtime is stopping.
struct StartWorkerOnDrop<In: Send + 'static, Out: Send + 'static>(Arc<Shared<In, Out>>);

impl<In: Send + 'static, Out: Send + 'static> Drop for StartWorkerOnDrop<In, Out> {
    fn drop(&mut self) {
        let shared = self.0.clone();
        self.0.home.spawn_blocking(move || shared.attend());
    }
}

impl<In, Out: Send + 'static> Shared<In, Out> {
    fn attend(&self) {
        while let Some((inputs, waiters)) = self.next_batch() {
            let served = catch_unwind(AssertUnwindSafe(|| (self.serve)(inputs)));
            match served.unwrap_or_else(|_| Err(Error::internal("a batch panicked"))) {
                Ok(outputs) => answer(waiters, outputs.into_iter().map(Ok)),
                Err(error) => {
                    tracing::error!(%error, jobs = waiters.len(), "a batch failed");
                    answer(waiters, std::iter::repeat(error).map(Err));
                }
            }
        }
    }

    fn next_batch(&self) -> Option<(Vec<In>, Vec<Waiter<Out>>)> {
        let mut queue = self.queue();
        let size = queue.jobs.len().min(LARGEST_BATCH);
        queue.is_attended = size > 0;
        (size > 0).then(|| queue.jobs.drain(..size).unzip())
    }

    fn queue(&self) -> MutexGuard<'_, Queue<In, Out>> {
        self.queue.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// Sends each runtime its askers' answers as one task.
fn answer<Out: Send + 'static>(
    waiters: Vec<Waiter<Out>>,
    outcomes: impl Iterator<Item = Result<Out>>,
) {
    let mut parcels: Vec<(Handle, Vec<_>)> = Vec::new();
    for (Waiter { runtime, reply }, outcome) in waiters.into_iter().zip(outcomes) {
        match parcels.iter_mut().find(|(known, _)| known.id() == runtime.id()) {
            Some((_, parcel)) => parcel.push((reply, outcome)),
            None => parcels.push((runtime, vec![(reply, outcome)])),
        }
    }
    for (runtime, parcel) in parcels {
        runtime.spawn(async move {
            // An asker may have hung up.
            parcel.into_iter().for_each(|(reply, outcome)| _ = reply.send(outcome));
        });
    }
}

#[cfg(test)]
mod tests {
    use futures_util::future::join_all;

    use super::*;

    /// Answers each number with itself and the size of its batch. It cannot bear 13.
    fn counter() -> Batcher<usize, (usize, usize)> {
        Batcher::start(|numbers: Vec<usize>| {
            assert!(numbers != [13]);
            Ok(numbers.iter().map(|number| (*number, numbers.len())).collect())
        })
    }

    #[tokio::test]
    async fn what_waits_together_is_served_together_up_to_a_bound() {
        let batcher = counter();
        let answers: Vec<_> = (0..MAX_WAITING).map(|n| batcher.submit(n).unwrap()).collect();
        assert!(matches!(batcher.submit(0), Err(Error::Busy)));
        let expected: Vec<_> = (0..MAX_WAITING).map(|n| Ok((n, LARGEST_BATCH))).collect();
        assert_eq!(join_all(answers).await, expected);
    }

    #[tokio::test]
    async fn a_panic_fails_its_own_batch_alone() {
        let batcher = counter();
        assert!(matches!(batcher.submit(13).unwrap().await, Err(Error::Internal(_))));
        assert_eq!(batcher.submit(1).unwrap().await, Ok((1, 1)));
    }

    #[tokio::test]
    async fn a_worker_that_stops_right_after_asking_strands_nobody() {
        let batcher = counter();
        let worker = tokio::runtime::Builder::new_current_thread().build().unwrap();
        let entered = worker.enter();
        drop(batcher.submit(1));
        drop(entered);
        let later = batcher.submit(2).unwrap();
        worker.shutdown_background();
        assert_eq!(later.await, Ok((2, 2)));
    }
}

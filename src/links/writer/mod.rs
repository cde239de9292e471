//! Spends uses and records events in batches, so that concurrent requests share one commit. A
//! request gets its result only after that commit. This file is the interface, and `batch.rs` is
//! the transaction.

mod batch;
mod job;

pub use job::{OpeningRequest, OpeningResult, SpentUse};

use std::net::IpAddr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use self::job::WriteJob;
use crate::audit::{Event, RefusalAggregator};
use crate::platform::Platform;
use crate::platform::db::Batcher;
use crate::types::error::{Error, Result};

const AGGREGATE_WRITE_INTERVAL: Duration = Duration::from_millis(500);

pub struct BatchWriter {
    platform: Arc<Platform>,
    batcher: Batcher<WriteJob, Option<OpeningResult>>,
    refusals: Mutex<RefusalAggregator>,
}

impl BatchWriter {
    pub fn start(platform: Arc<Platform>) -> Arc<Self> {
        let batcher = Batcher::start({
            let platform = platform.clone();
            move |jobs| {
                platform
                    .db
                    .write_blocking(|conn| batch::run(conn, &platform, jobs, platform.clock.now()))
            }
        });
        let writer = Arc::new(Self { platform, batcher, refusals: Mutex::default() });
        tokio::spawn(write_aggregates_periodically(Arc::downgrade(&writer)));
        writer
    }

    /// Tries to spend a use. A link that no longer exists is `Error::Gone`.
    pub async fn open(&self, opening: OpeningRequest) -> Result<OpeningResult> {
        let job = WriteJob::Opening(Box::new(opening));
        let result = self.batcher.submit(job)?.await?;
        result.ok_or(Error::Gone)
    }

    /// The number of jobs in the queue.
    pub fn queue_length(&self) -> usize {
        self.batcher.waiting()
    }

    pub async fn record(&self, event: Event) -> Result<()> {
        self.record_all(vec![event]).await
    }

    /// Records the event for whoever owns its link when it is written. It is queued at once and
    /// written even if the future is never awaited, because a transfer that is being dropped
    /// cannot await anything.
    pub fn record_end_of_transfer(
        &self,
        event: Event,
    ) -> Result<impl Future<Output = Result<()>> + use<>> {
        let written = self.batcher.submit(WriteJob::EndOfTransfer(Box::new(event)))?;
        Ok(async {
            written.await?;
            Ok(())
        })
    }

    /// Records a refusal. If its network is causing a flood of them, it is only counted, and
    /// written later as part of an aggregate event.
    pub async fn record_or_count(&self, network: IpAddr, event: Event) -> Result<()> {
        let unaggregated = self.refusals().pass_or_fold(network, event);
        match unaggregated {
            Some(event) => self.record(event).await,
            None => Ok(()),
        }
    }

    /// Writes the aggregated refusals, and waits for every job that was queued earlier.
    pub async fn flush(&self) -> Result<()> {
        self.write_aggregates().await?;
        // Jobs are written in order, so an empty one finishes after all earlier ones.
        self.record_all(Vec::new()).await
    }

    async fn write_aggregates(&self) -> Result<()> {
        let aggregates = self.refusals().take_folded(self.platform.clock.now());
        if aggregates.is_empty() {
            return Ok(());
        }
        let events = aggregates.iter().map(|(_, event)| event.clone()).collect();
        let written = self.record_all(events).await;
        if written.is_err() {
            // Put them back for the next try.
            for (network, event) in aggregates {
                self.refusals().fold(network, event);
            }
        }
        written
    }

    async fn record_all(&self, events: Vec<Event>) -> Result<()> {
        self.batcher.submit(WriteJob::Events(events))?.await?;
        Ok(())
    }

    fn refusals(&self) -> MutexGuard<'_, RefusalAggregator> {
        self.refusals.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

async fn write_aggregates_periodically(writer: Weak<BatchWriter>) {
    loop {
        tokio::time::sleep(AGGREGATE_WRITE_INTERVAL).await;
        let Some(writer) = writer.upgrade() else { return };
        if let Err(error) = writer.write_aggregates().await {
            tracing::warn!(%error, "the counts of repeated refusals could not be written, and will be tried again");
        }
    }
}

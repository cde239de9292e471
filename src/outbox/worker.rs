//! The loop that works a queue off.

use std::sync::Arc;
use std::time::Duration;

use chrono::TimeDelta;
use tokio::task::JoinSet;

use crate::base::Base;
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::error::Result;
use crate::id::Id;

const POLL_EVERY: Duration = Duration::from_millis(400);
/// Longer than any one attempt. If its node dies, a job is taken up again after this.
const LEASE: TimeDelta = TimeDelta::seconds(60);
const RETRY_AFTER_SECONDS: [i64; 12] =
    [5, 15, 30, 60, 120, 300, 900, 1800, 3600, 10_800, 21_600, 43_200];

pub trait Queue: Send + Sync + 'static {
    const AT_ONCE: usize;

    fn due(conn: &mut Conn, now: Timestamp, limit: i64) -> Result<Vec<Id>>;

    /// Postpones those of `ids` that are still due, and gives them.
    fn lease(conn: &mut Conn, ids: &[Id], now: Timestamp, until: Timestamp) -> Result<Vec<Id>>;

    /// Makes one attempt, and stores how it went.
    fn attempt(&self, base: &Arc<Base>, id: Id) -> impl Future<Output = Result<()>> + Send;
}

/// When to try again after this many failures. The tries span about a day.
pub fn retry_time(failures: i64, now: Timestamp) -> Option<Timestamp> {
    RETRY_AFTER_SECONDS.get(failures as usize - 1).map(|seconds| now + TimeDelta::seconds(*seconds))
}

pub async fn keep_sending<Q: Queue>(base: Arc<Base>, queue: Arc<Q>) {
    let mut running = JoinSet::new();
    loop {
        while running.try_join_next().is_some() {}
        let ids = lease::<Q>(&base, Q::AT_ONCE - running.len()).await.unwrap_or_else(|error| {
            tracing::warn!(%error, "the outbox cannot be read");
            Vec::new()
        });
        for id in ids {
            let (base, queue) = (base.clone(), queue.clone());
            running.spawn(async move {
                if let Err(error) = queue.attempt(&base, id).await {
                    tracing::error!(%error, job = %id, "a job of the outbox failed");
                }
            });
        }
        if running.len() == Q::AT_ONCE {
            running.join_next().await;
        } else {
            tokio::time::sleep(POLL_EVERY).await;
        }
    }
}

async fn lease<Q: Queue>(base: &Arc<Base>, limit: usize) -> Result<Vec<Id>> {
    let now = base.clock.now();
    let due = base.read(move |conn, _| Q::due(conn, now, limit as i64)).await?;
    if due.is_empty() {
        Ok(due)
    } else {
        base.write(move |conn, _| Q::lease(conn, &due, now, now + LEASE)).await
    }
}

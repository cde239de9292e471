//! The loop that works a queue off.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::Duration;

use chrono::TimeDelta;
use tokio::task::JoinSet;

use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::types::error::Result;
use crate::types::id::{Id, WebhookId};
use crate::types::time::Timestamp;

const POLL_EVERY: Duration = Duration::from_millis(400);
/// Longer than any one attempt. If its node dies, a job is taken up again after this.
const LEASE: TimeDelta = TimeDelta::seconds(60);
const RETRY_AFTER_SECONDS: [i64; 12] =
    [5, 15, 30, 60, 120, 300, 900, 1800, 3600, 10_800, 21_600, 43_200];

#[derive(Clone, Copy)]
pub struct Job<I> {
    pub id: I,
    /// The webhook that it goes to. All mail goes to one server.
    pub endpoint: Option<WebhookId>,
}

pub trait Queue: Send + Sync + 'static {
    type Id: Id;

    const AT_ONCE: usize;

    /// Up to `limit` jobs to begin beside those that are `running` on this node.
    fn due(
        conn: &mut Conn,
        now: Timestamp,
        limit: usize,
        running: &[Job<Self::Id>],
    ) -> Result<Vec<Job<Self::Id>>>;

    /// Postpones those of `ids` that are still due, and gives them.
    fn lease(
        conn: &mut Conn,
        ids: &[Self::Id],
        now: Timestamp,
        until: Timestamp,
    ) -> Result<Vec<Self::Id>>;

    /// Makes one attempt, and stores how it went.
    fn attempt(
        &self,
        platform: &Arc<Platform>,
        id: Self::Id,
    ) -> impl Future<Output = Result<()>> + Send;
}

/// When to try again after this many failures. The tries span about a day.
pub fn retry_time(failures: i64, now: Timestamp) -> Option<Timestamp> {
    RETRY_AFTER_SECONDS.get(failures as usize - 1).map(|seconds| now + TimeDelta::seconds(*seconds))
}

pub async fn keep_sending<Q: Queue>(platform: Arc<Platform>, queue: Arc<Q>) {
    let (mut tasks, mut running) = (JoinSet::new(), HashMap::new());
    loop {
        let leased = lease::<Q>(&platform, running.values().copied().collect()).await;
        let jobs = leased.unwrap_or_else(|error| {
            tracing::warn!(%error, "the outbox cannot be read");
            Vec::new()
        });
        for job in jobs {
            let (platform, queue) = (platform.clone(), queue.clone());
            let task = tasks.spawn(async move {
                if let Err(error) = queue.attempt(&platform, job.id).await {
                    tracing::error!(%error, job = %job.id, "a job of the outbox failed");
                }
            });
            running.insert(task.id(), job);
        }
        let mut ended = tokio::select! {
            Some(ended) = tasks.join_next_with_id() => Some(ended),
            () = tokio::time::sleep(POLL_EVERY) => None,
        };
        while let Some(outcome) = ended {
            running.remove(&outcome.map_or_else(|panic| panic.id(), |(id, ())| id));
            ended = tasks.try_join_next_with_id();
        }
    }
}

async fn lease<Q: Queue>(
    platform: &Arc<Platform>,
    running: Vec<Job<Q::Id>>,
) -> Result<Vec<Job<Q::Id>>> {
    let (now, limit) = (platform.clock.now(), Q::AT_ONCE - running.len());
    let mut due = platform.read(move |conn, _| Q::due(conn, now, limit, &running)).await?;
    if !due.is_empty() {
        let ids: Vec<Q::Id> = due.iter().map(|job| job.id).collect();
        let leased = platform.write(move |conn, _| Q::lease(conn, &ids, now, now + LEASE)).await?;
        due.retain(|job| leased.contains(&job.id));
    }
    Ok(due)
}

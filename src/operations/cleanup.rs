//! Housekeeping inside the server. No access rule depends on its having run, and any number of
//! nodes may run it at once.

use std::time::Duration;

use crate::accounts::{idempotency, sign_ins};
use crate::audit;
use crate::links::{codes, expiry, throttle, visits};
use crate::outbox::{mail, webhooks};
use crate::services::Services;
use crate::shares::{notices, retention};
use crate::types::error::Result;

const ROUND_EVERY: Duration = Duration::from_secs(10);
const ROUNDS_BETWEEN_PRUNING: u32 = 60;

pub async fn keep_running(services: Services) {
    for round in (0..ROUNDS_BETWEEN_PRUNING).cycle() {
        log_failure(destroy_content(&services).await);
        if round == 0 {
            log_failure(prune_rows(&services).await);
            tokio::spawn(audit::chain::verify_if_due((*services).clone()));
        }
        tokio::time::sleep(ROUND_EVERY).await;
    }
}

fn log_failure(outcome: Result<()>) {
    if let Err(error) = outcome {
        tracing::error!(%error, "clean-up failed, and will be tried again");
    }
}

/// A step that fails does not keep the others from running. The first failure is returned.
pub async fn destroy_content(services: &Services) -> Result<()> {
    let restored_at = retention::restored_at(services).await?;
    let outcomes = [
        note_expiries(services).await,
        notices::of_expiring_links(services).await,
        retention::destroy_unreachable(services, restored_at).await,
        retention::remove_abandoned_drafts(services, restored_at).await,
        services.files.remove_abandoned().await,
        services.files.sweep().await,
    ];
    outcomes.into_iter().collect()
}

async fn note_expiries(services: &Services) -> Result<()> {
    while services
        .write(|conn, platform| expiry::record_due(conn, platform, platform.clock.now()))
        .await?
        > 0
    {}
    Ok(())
}

/// Works in short transactions, so that hits get their turn in between.
pub async fn prune_rows(services: &Services) -> Result<()> {
    let now = services.clock.now();
    services
        .write(move |conn, _| sign_ins::prune(conn, now).and_then(|()| throttle::prune(conn, now)))
        .await?;
    services.write(move |conn, _| idempotency::prune(conn, now)).await?;
    services
        .write(move |conn, _| codes::prune(conn, now).and_then(|()| mail::prune(conn, now)))
        .await?;
    while services.write(move |conn, _| webhooks::prune(conn, now)).await? > 0 {}
    while services.write(move |conn, _| visits::prune(conn, now)).await? > 0 {}
    while services.write(audit::chain::prune).await? > 0 {}
    retention::prune(services).await
}

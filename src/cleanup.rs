//! Housekeeping inside the server. No access rule depends on its having run, and any number of
//! nodes may run it at once.

use std::time::Duration;

use crate::accounts::{idempotency, sign_ins};
use crate::audit;
use crate::instance::Instance;
use crate::links::{codes, expiry, throttle, visits};
use crate::outbox::{mail, webhooks};
use crate::shares::{notices, retention};
use crate::types::error::Result;

const ROUND_EVERY: Duration = Duration::from_secs(10);
const ROUNDS_BETWEEN_PRUNING: u32 = 60;

pub async fn keep_running(instance: Instance) {
    for round in (0..ROUNDS_BETWEEN_PRUNING).cycle() {
        log_failure(destroy_content(&instance).await);
        if round == 0 {
            log_failure(prune_rows(&instance).await);
            tokio::spawn(audit::chain::verify_if_due((*instance).clone()));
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
pub async fn destroy_content(instance: &Instance) -> Result<()> {
    let restored_at = retention::restored_at(instance).await?;
    let outcomes = [
        note_expiries(instance).await,
        notices::of_expiring_links(instance).await,
        retention::destroy_unreachable(instance, restored_at).await,
        retention::remove_abandoned_drafts(instance, restored_at).await,
        instance.files.remove_abandoned().await,
        instance.files.sweep().await,
    ];
    outcomes.into_iter().collect()
}

async fn note_expiries(instance: &Instance) -> Result<()> {
    while instance.write(|conn, base| expiry::note(conn, base, base.clock.now())).await? > 0 {}
    Ok(())
}

/// Works in short transactions, so that hits get their turn in between.
pub async fn prune_rows(instance: &Instance) -> Result<()> {
    let now = instance.clock.now();
    instance
        .write(move |conn, _| sign_ins::prune(conn, now).and_then(|()| throttle::prune(conn, now)))
        .await?;
    instance.write(move |conn, _| idempotency::prune(conn, now)).await?;
    instance
        .write(move |conn, _| codes::prune(conn, now).and_then(|()| mail::prune(conn, now)))
        .await?;
    while instance.write(move |conn, _| webhooks::prune(conn, now)).await? > 0 {}
    while instance.write(move |conn, _| visits::prune(conn, now)).await? > 0 {}
    while instance.write(audit::chain::prune).await? > 0 {}
    retention::prune(instance).await
}

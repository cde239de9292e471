//! Runs the checks of the chain, on request or once a day, and stores the result.

use std::sync::Arc;

use chrono::TimeDelta;
use diesel::prelude::*;

use super::checkpoint::Checkpoint;
use super::checks::{Verification, check_all};
use crate::platform::Platform;
use crate::platform::db::schema::instance;
use crate::platform::db::{self, Conn, IfRunning};
use crate::types::error::Result;

const VERIFICATION_INTERVAL: TimeDelta = TimeDelta::days(1);

/// Verifies the chain unless that was done recently, and logs any problem.
pub async fn verify_if_due(platform: Arc<Platform>) {
    match find_problem_if_due(&platform).await {
        Ok(None) => {}
        Ok(Some(problem)) => tracing::error!(problem, "the audit's chain is broken"),
        Err(error) => tracing::error!(%error, "the audit could not be verified"),
    }
}

async fn find_problem_if_due(platform: &Arc<Platform>) -> Result<Option<String>> {
    let last = platform.read(|conn, _| last_verification(conn)).await?;
    if last.is_some_and(|last| last.at > platform.clock.now() - VERIFICATION_INTERVAL) {
        return Ok(None);
    }
    let verification = verify(platform, None, IfRunning::GiveUp).await?;
    Ok(verification.and_then(|verification| verification.problem))
}

/// Checks the whole chain in one database snapshot, and stores the result for the Integrity page.
/// Returns `None` if it gave up because another verification is running.
pub async fn verify(
    platform: &Arc<Platform>,
    checkpoint: Option<Checkpoint>,
    if_running: IfRunning,
) -> Result<Option<Verification>> {
    let check = {
        let platform = platform.clone();
        move |conn: &mut Conn| check_all(conn, &platform, checkpoint.as_ref())
    };
    let verification = db::long_read(&platform.config.database, if_running, check).await?;
    let Some(verification) = verification else { return Ok(None) };

    let json = serde_json::json!(verification).to_string();
    let save = diesel::update(instance::table).set(instance::last_verification.eq(json));
    platform.write(move |conn, _| Ok(save.execute(conn)?)).await?;
    Ok(Some(verification))
}

pub fn last_verification(conn: &mut Conn) -> Result<Option<Verification>> {
    let json: Option<String> = instance::table.select(instance::last_verification).first(conn)?;
    Ok(json.and_then(|json| serde_json::from_str(&json).ok()))
}

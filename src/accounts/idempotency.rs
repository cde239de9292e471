//! Makes a retried creation give the first answer again, and create nothing.
//!
//! An answer may hold a link. It is encrypted under secrets that come with the request and are
//! unknown to the database, so not even the instance key opens it.

use std::time::Duration;

use chrono::TimeDelta;
use diesel::prelude::*;
use sha2::{Digest, Sha256};

use crate::platform::db::schema::idempotency_keys as stored;
use crate::platform::db::{self, Conn, Lock};
use crate::platform::keys::{Key, Keys};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::text;
use crate::types::time::Timestamp;

const KEPT: TimeDelta = TimeDelta::hours(24);
const LOOKED_AT_EVERY: Duration = Duration::from_millis(100);

enum KeyState {
    Ours,
    Running,
    Answered(Vec<u8>),
}

/// `secrets` name the creation, and `request` is all else that must be the same in a retry. Gives
/// nothing if the first request has not ended within `patience`, or was cut off.
pub async fn once(
    services: &Services,
    secrets: &str,
    request: &[u8],
    patience: Duration,
    create: impl Future<Output = Result<String>>,
) -> Result<Option<String>> {
    let keys = Keys::derive_from(&Key::from_secrets(secrets));
    let (name, context) = (keys.fingerprint, text::hex(&Sha256::digest(request)));
    let row = move || stored::table.find(name.to_vec());
    for _ in 0..patience.as_millis() / LOOKED_AT_EVERY.as_millis() {
        match services.write(move |conn, platform| claim(conn, &name, platform.clock.now())).await?
        {
            KeyState::Running => tokio::time::sleep(LOOKED_AT_EVERY).await,
            KeyState::Answered(answer) => {
                let other_request = |_| {
                    Error::invalid("Idempotency-Key", "This key was used for a different request.")
                };
                return keys.decrypt_text(&context, &answer).map(Some).map_err(other_request);
            }
            KeyState::Ours => {
                let outcome = create.await;
                match &outcome {
                    Ok(answer) => {
                        let keep = diesel::update(row()).set(
                            stored::encrypted_answer.eq(keys.encrypt(&context, answer.as_bytes())),
                        );
                        // The answer may be the only sight of a link, so it goes out all the same.
                        if let Err(error) =
                            services.write(move |conn, _| Ok(keep.execute(conn)?)).await
                        {
                            tracing::error!(%error, "an answer could not be kept for a retry");
                        }
                    }
                    // The commit may have happened all the same, so the key stays taken.
                    Err(Error::Database(_)) => {}
                    Err(_) => {
                        _ = services
                            .write(move |conn, _| Ok(diesel::delete(row()).execute(conn)?))
                            .await?
                    }
                }
                return outcome.map(Some);
            }
        }
    }
    Ok(None)
}

fn claim(conn: &mut Conn, name: &[u8], now: Timestamp) -> Result<KeyState> {
    db::lock(conn, Lock::IdempotencyKey(name))?;
    let known: Option<Option<Vec<u8>>> =
        stored::table.find(name).select(stored::encrypted_answer).first(conn).optional()?;
    if known.is_none() {
        diesel::insert_into(stored::table)
            .values((stored::key_hash.eq(name), stored::created_at.eq(now)))
            .execute(conn)?;
    }
    Ok(known.map_or(KeyState::Ours, |answer| answer.map_or(KeyState::Running, KeyState::Answered)))
}

pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<()> {
    Ok(diesel::delete(stored::table.filter(stored::created_at.lt(now - KEPT)))
        .execute(conn)
        .map(drop)?)
}

//! Makes a retried creation give the first answer again, and create nothing.
//!
//! An answer may hold a link. It is encrypted under the API key and the idempotency key, which
//! are both unknown to the database, so not even the instance key opens it.

use std::time::Duration;

use chrono::TimeDelta;
use diesel::prelude::*;
use sha2::{Digest, Sha256};

use crate::clock::Timestamp;
use crate::db::schema::idempotency_keys as stored;
use crate::db::{self, Conn};
use crate::error::{Error, Result};
use crate::instance::Instance;
use crate::keys::{Key, Keys};
use crate::text;

const KEPT: TimeDelta = TimeDelta::hours(24);
const LOOKS_WHILE_RUNNING: u32 = 50;

enum Claim {
    Ours,
    Running,
    Answered(Vec<u8>),
}

/// `request` is all that must be the same in a retry.
pub async fn once(
    instance: &Instance,
    api_key: &str,
    key: &str,
    request: &[u8],
    create: impl Future<Output = Result<String>>,
) -> Result<String> {
    let keys = Keys::derive_from(&Key::from_secrets(&format!("{api_key} {key}")));
    let (name, context) = (keys.fingerprint, text::hex(&Sha256::digest(request)));
    let row = move || stored::table.find(name.to_vec());
    for _ in 0..LOOKS_WHILE_RUNNING {
        match instance.write(move |conn, base| claim(conn, &name, base.clock.now())).await? {
            Claim::Running => tokio::time::sleep(Duration::from_millis(100)).await,
            Claim::Answered(answer) => {
                let other_request = |_| {
                    Error::invalid("Idempotency-Key", "This key was used for a different request.")
                };
                return keys.open_text(&context, &answer).map_err(other_request);
            }
            Claim::Ours => {
                let outcome = create.await;
                match &outcome {
                    Ok(answer) => {
                        let keep = diesel::update(row()).set(
                            stored::encrypted_answer.eq(keys.seal(&context, answer.as_bytes())),
                        );
                        instance.write(move |conn, _| Ok(keep.execute(conn)?)).await?;
                    }
                    // The commit may have happened all the same, so the key stays taken.
                    Err(Error::Database(_)) => {}
                    Err(_) => {
                        _ = instance
                            .write(move |conn, _| Ok(diesel::delete(row()).execute(conn)?))
                            .await?
                    }
                }
                return outcome;
            }
        }
    }
    Err(Error::Conflict("A request with this Idempotency-Key is still running, or was cut off with its outcome unknown.".into()))
}

fn claim(conn: &mut Conn, name: &[u8], now: Timestamp) -> Result<Claim> {
    db::lock(conn, &text::hex(name))?;
    let known: Option<Option<Vec<u8>>> =
        stored::table.find(name).select(stored::encrypted_answer).first(conn).optional()?;
    if known.is_none() {
        diesel::insert_into(stored::table)
            .values((stored::key_hash.eq(name), stored::created_at.eq(now)))
            .execute(conn)?;
    }
    Ok(known.map_or(Claim::Ours, |answer| answer.map_or(Claim::Running, Claim::Answered)))
}

pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<()> {
    Ok(diesel::delete(stored::table.filter(stored::created_at.lt(now - KEPT)))
        .execute(conn)
        .map(drop)?)
}

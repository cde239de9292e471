//! Checks passwords, of links and of accounts, and throttles wrong guesses in the database.

use std::net::IpAddr;
use std::sync::Arc;

use chrono::TimeDelta;
use diesel::prelude::*;
use sha2::{Digest, Sha256};

use crate::platform::Platform;
use crate::platform::db::schema::wrong_passwords as wrong;
use crate::platform::db::{self, Conn, Lock};
use crate::platform::passwords::Password;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, LinkId, WrongGuessId};
use crate::types::text;
use crate::types::time::Timestamp;

const PER_NETWORK: usize = 10;
const NETWORK_WINDOW: TimeDelta = TimeDelta::minutes(15);
pub const CEILING: usize = 100;
const CEILING_WINDOW: TimeDelta = TimeDelta::hours(1);

/// What is being guessed at.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct ThrottleKey(String);

impl ThrottleKey {
    pub fn link(id: LinkId) -> Self {
        Self(format!("link {id}"))
    }

    /// Hashed, because people type their password into the address field.
    pub fn account(platform: &Platform, email: &str) -> Self {
        let keyed = platform.keys.sign_id(&format!("sign-in of {email}"), AccountId(0));
        Self(format!("account {}", text::hex(&Sha256::digest(keyed)[..16])))
    }
}

/// Says whether the password is right, unless there have been too many wrong ones.
///
/// Guesses are counted after the hash, under a lock. So no more verdicts get out than the limit
/// allows, on any number of nodes, and right passwords sent at once do not throttle each other.
pub async fn check_password(
    platform: &Arc<Platform>,
    target: ThrottleKey,
    network: IpAddr,
    password: Password,
    hash: Option<String>,
) -> Result<bool> {
    let guess = Guess { target, network: network.to_string() };
    guess.check_now(platform).await?;
    let turn = platform.hasher.turn().await?;
    // The limit may have been reached in the queue; then the hash is saved.
    guess.check_now(platform).await?;
    let is_right = turn.verify(password, hash).await?;
    platform
        .write(move |conn, platform| guess.settle(conn, platform.clock.now(), |_| Ok(is_right)))
        .await
}

/// Throttles the codes of an account's second factor, from all addresses together. The caller
/// must commit after a wrong one too.
pub fn check_code(
    conn: &mut Conn,
    account_id: AccountId,
    now: Timestamp,
    is_right: impl FnOnce(&mut Conn) -> Result<bool>,
) -> Result<bool> {
    Guess { target: ThrottleKey(format!("second factor {account_id}")), network: String::new() }
        .settle(conn, now, is_right)
}

#[derive(Clone)]
struct Guess {
    target: ThrottleKey,
    network: String,
}

impl Guess {
    async fn check_now(&self, platform: &Arc<Platform>) -> Result<()> {
        let guess = self.clone();
        platform.read(move |conn, platform| guess.check(conn, platform.clock.now())).await
    }

    fn settle(
        &self,
        conn: &mut Conn,
        now: Timestamp,
        judge: impl FnOnce(&mut Conn) -> Result<bool>,
    ) -> Result<bool> {
        db::lock(conn, Lock::Throttle(&self.target.0))?;
        self.check(conn, now)?;
        let is_right = judge(conn)?;
        if !is_right {
            let row = (
                wrong::id.eq(WrongGuessId::generate()),
                wrong::target.eq(&self.target.0),
                wrong::network.eq(&self.network),
                wrong::at.eq(now),
            );
            diesel::insert_into(wrong::table).values(row).execute(conn)?;
        }
        Ok(is_right)
    }

    fn check(&self, conn: &mut Conn, now: Timestamp) -> Result<()> {
        let newest_first: Vec<(Timestamp, String)> = wrong::table
            .filter(wrong::target.eq(&self.target.0).and(wrong::at.gt(now - CEILING_WINDOW)))
            .order(wrong::at.desc())
            .select((wrong::at, wrong::network))
            .load(conn)?;
        let mut from_here = newest_first.iter().filter(|(_, network)| *network == self.network);
        let here_free_at = from_here.nth(PER_NETWORK - 1).map(|(at, _)| *at + NETWORK_WINDOW);
        let all_free_at = newest_first.get(CEILING - 1).map(|(at, _)| *at + CEILING_WINDOW);
        let (free_at, limit) = match all_free_at {
            Some(_) if all_free_at > here_free_at => (all_free_at, "100 in an hour"),
            _ => (here_free_at, "10 in 15 minutes"),
        };
        match free_at {
            Some(free_at) if free_at > now => Err(Error::Throttled {
                message: format!("There were too many wrong guesses: the limit is {limit}."),
                retry_after: (free_at.0 - now.0 + 999) / 1000,
            }),
            _ => Ok(()),
        }
    }
}

/// Wrong guesses that count towards the ceiling.
pub fn recent_count(conn: &mut Conn, target: &ThrottleKey, now: Timestamp) -> Result<usize> {
    let recent =
        wrong::table.filter(wrong::target.eq(&target.0).and(wrong::at.gt(now - CEILING_WINDOW)));
    Ok(recent.count().get_result::<i64>(conn)? as usize)
}

pub fn reset(conn: &mut Conn, target: &ThrottleKey) -> Result<()> {
    diesel::delete(wrong::table.filter(wrong::target.eq(&target.0))).execute(conn)?;
    Ok(())
}

pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<()> {
    diesel::delete(wrong::table.filter(wrong::at.le(now - CEILING_WINDOW))).execute(conn)?;
    Ok(())
}

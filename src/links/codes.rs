//! The six digits that are mailed at a link's gate.
//!
//! A code belongs to the gate form that asked for it. It is hashed with that form's random key,
//! which the database does not hold, so a stolen row cannot be searched for its digits.

use chrono::TimeDelta;
use diesel::prelude::*;
use sha2::{Digest, Sha256};

use super::{Link, Token};
use crate::platform::db::Conn;
use crate::platform::db::schema::mailed_codes as codes;
use crate::types::error::{Error, Result};
use crate::types::id::LinkId;
use crate::types::random;
use crate::types::time::Timestamp;

pub const LIFETIME: TimeDelta = TimeDelta::minutes(10);
const TRIES: i64 = 5;
/// Codes that were never confirmed bound both the guesses and the mails to the recipient.
const LIMITS: [(usize, TimeDelta, &str); 2] =
    [(20, TimeDelta::days(1), "20 a day"), (5, TimeDelta::hours(1), "5 an hour")];

pub enum CodeCheck {
    Right,
    Wrong,
    /// Too old, out of tries, or never asked for.
    Over,
}

/// Gives the digits to mail, or nothing if this form has asked before.
pub fn begin(
    conn: &mut Conn,
    link_id: LinkId,
    gate_key: &Token,
    now: Timestamp,
) -> Result<Option<String>> {
    Link::lock(conn, link_id)?;
    if codes::table.find((link_id, gate_key.hash())).count().get_result::<i64>(conn)? > 0 {
        return Ok(None);
    }
    let unconfirmed =
        codes::table.filter(codes::link_id.eq(link_id).and(codes::is_confirmed.eq(false)));
    let newest_first: Vec<Timestamp> =
        unconfirmed.order(codes::created_at.desc()).select(codes::created_at).load(conn)?;
    for (most, window, limit) in LIMITS {
        if let Some(free_at) =
            newest_first.get(most - 1).map(|asked| *asked + window).filter(|free_at| *free_at > now)
        {
            return Err(Error::Throttled {
                message: format!("Too many codes were asked for: the limit is {limit}."),
                retry_after: (free_at.0 - now.0) / 1000 + 1,
            });
        }
    }
    let digits = format!("{:06}", u64::from_le_bytes(random::bytes()) % 1_000_000);
    let row = (
        codes::link_id.eq(link_id),
        codes::gate_key_hash.eq(gate_key.hash()),
        codes::code_hash.eq(hash(gate_key, &digits)),
        codes::wrong_tries.eq(0),
        codes::is_confirmed.eq(false),
        codes::created_at.eq(now),
    );
    diesel::insert_into(codes::table).values(row).execute(conn)?;
    Ok(Some(digits))
}

/// The caller must commit after a wrong one too.
pub fn check(
    conn: &mut Conn,
    link_id: LinkId,
    gate_key: &Token,
    typed: &str,
    now: Timestamp,
) -> Result<CodeCheck> {
    Link::lock(conn, link_id)?;
    let live = codes::table
        .find((link_id, gate_key.hash()))
        .filter(codes::wrong_tries.lt(TRIES).and(codes::created_at.gt(now - LIFETIME)));
    let digits: String = typed.chars().filter(char::is_ascii_digit).collect();
    if diesel::update(live.filter(codes::code_hash.eq(hash(gate_key, &digits))))
        .set(codes::is_confirmed.eq(true))
        .execute(conn)?
        == 1
    {
        return Ok(CodeCheck::Right);
    }
    let tries: Option<i64> = diesel::update(live)
        .set(codes::wrong_tries.eq(codes::wrong_tries + 1))
        .returning(codes::wrong_tries)
        .get_result(conn)
        .optional()?;
    Ok(if tries.is_some_and(|tries| tries < TRIES) { CodeCheck::Wrong } else { CodeCheck::Over })
}

fn hash(gate_key: &Token, digits: &str) -> Vec<u8> {
    Sha256::digest(format!("{} {digits}", gate_key.expose())).to_vec()
}

pub fn end_all(conn: &mut Conn, link_id: LinkId) -> Result<()> {
    Ok(diesel::delete(codes::table.filter(codes::link_id.eq(link_id))).execute(conn).map(drop)?)
}

pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<()> {
    Ok(diesel::delete(codes::table.filter(codes::created_at.lt(now - LIMITS[0].1)))
        .execute(conn)
        .map(drop)?)
}

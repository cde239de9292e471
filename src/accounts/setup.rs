//! The one-time link with which the first admin claims a new instance.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::{Account, Actor, Caller, NewAccount, sign_ins};
use crate::audit::Origin;
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::db::schema::accounts;
use crate::error::{Error, Result};
use crate::instance::Instance;
use crate::links::{self, Link, Purpose, Terms, Token};

const LIFETIME: TimeDelta = TimeDelta::hours(24);

/// A new set-up link, unless an account exists.
pub async fn offer(instance: &Instance) -> Result<Option<String>> {
    instance
        .write(|conn, base| {
            if has_accounts(conn)? {
                return Ok(None);
            }
            let issued = links::issue(
                conn,
                base,
                Terms::single_use(Purpose::Setup, base.clock.now() + LIFETIME),
            )?;
            Ok(Some(
                base.config.public_url.absolute(&format!("/setup?token={}", issued.token.expose())),
            ))
        })
        .await
}

pub async fn is_pending(instance: &Instance) -> Result<bool> {
    instance.read(|conn, _| Ok(!has_accounts(conn)?)).await
}

pub async fn check(instance: &Instance, token: &str) -> Result<Token> {
    let token = Token::parse(token).ok_or(Error::Gone)?;
    instance
        .read(move |conn, base| check_live(conn, &token, base.clock.now()).map(|()| token))
        .await
}

/// Creates the first account and signs it in. That ends every set-up link.
pub async fn claim(
    instance: &Instance,
    token: Token,
    new: NewAccount,
    origin: Origin,
) -> Result<Token> {
    let hash = instance.hasher.hash(new.password.clone()).await?;
    instance
        .write(move |conn, base| {
            let now = base.clock.now();
            Account::lock_all(conn)?;
            check_live(conn, &token, now)?;
            let actor = Actor::new(new.email.as_str(), &origin);
            let account = new.insert(conn, hash, &actor, now)?;
            sign_ins::begin(conn, &Caller { account, origin }, now)
        })
        .await
}

fn check_live(conn: &mut Conn, token: &Token, now: Timestamp) -> Result<()> {
    match Link::find_by_token(conn, token, Purpose::Setup)? {
        Some(link) if link.death(now).is_none() && !has_accounts(conn)? => Ok(()),
        _ => Err(Error::Gone),
    }
}

fn has_accounts(conn: &mut Conn) -> Result<bool> {
    Ok(accounts::table.count().get_result::<i64>(conn)? > 0)
}

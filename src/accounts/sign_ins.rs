//! Sign-ins are rows, so that they can be ended. The browser holds only a random token.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::{Account, Caller, Email};
use crate::audit::{self, Action, Event, Origin, Subject};
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::db::schema::{accounts, sign_ins};
use crate::error::{Error, Result};
use crate::id::Id;
use crate::instance::Instance;
use crate::links::Token;
use crate::links::throttle::{self, Target};
use crate::passwords::Password;

const IDLE_TIMEOUT: TimeDelta = TimeDelta::hours(12);
pub const ABSOLUTE_TIMEOUT: TimeDelta = TimeDelta::days(14);
/// Activity is noted no more often than this, to spare a write on most requests.
const ACTIVITY_STEP: TimeDelta = TimeDelta::minutes(1);

/// Unknown and disabled accounts take the same steps as a wrong password, and get its answer.
pub async fn with_password(
    instance: &Instance,
    email: &str,
    password: &str,
    origin: Origin,
) -> Result<Token> {
    let wrong = || Error::invalid("password", "The address or the password is wrong.");
    let email = Email::parse("email", email)?;
    let password = Password::parse("password", password)?.ok_or_else(wrong)?;
    let target = Target::account(instance, email.as_str());
    let account = instance.read(move |conn, _| Account::find_by_email(conn, &email)).await?;
    let subject = account.as_ref().map(|account| Subject::account(account.id)).unwrap_or_default();
    let usable = account.filter(|account| account.disabled_at.is_none());
    let hash = usable.as_ref().map(|account| account.password_hash.clone());

    let (action, error) = match (
        throttle::check_password(instance, target, origin.network(), password, hash).await,
        usable,
    ) {
        (Ok(true), Some(account)) => {
            return instance
                .write(move |conn, base| {
                    // A change of password during the check must end this sign-in too.
                    Account::lock_all(conn)?;
                    if Account::find(conn, account.id)?.password_hash != account.password_hash {
                        return Err(wrong());
                    }
                    begin(conn, &Caller { account, origin }, base.clock.now())
                })
                .await;
        }
        (Ok(_), _) => (Action::SignInFailed, wrong()),
        (Err(error @ Error::Throttled { .. }), _) => (Action::Throttled, error),
        (Err(error), _) => return Err(error),
    };
    let event = Event::new(instance.clock.now(), action, subject, &origin);
    instance.hits.record_refusal(origin.network(), event).await?;
    Err(error)
}

pub(super) fn begin(conn: &mut Conn, caller: &Caller, now: Timestamp) -> Result<Token> {
    let token = Token::generate();
    diesel::insert_into(sign_ins::table)
        .values((
            sign_ins::id.eq(Id::generate()),
            sign_ins::token_hash.eq(token.hash()),
            sign_ins::account_id.eq(caller.id()),
            sign_ins::created_at.eq(now),
            sign_ins::active_at.eq(now),
        ))
        .execute(conn)?;
    audit::record(conn, &[caller.event(now, Action::SignIn, Subject::account(caller.id()))])?;
    Ok(token)
}

pub async fn account_of(instance: &Instance, token: &Token) -> Result<Option<Account>> {
    let now = instance.clock.now();
    let live = sign_ins::table
        .inner_join(accounts::table)
        .filter(sign_ins::token_hash.eq(token.hash()).and(accounts::disabled_at.is_null()))
        .filter(
            sign_ins::active_at
                .gt(now - IDLE_TIMEOUT)
                .and(sign_ins::created_at.gt(now - ABSOLUTE_TIMEOUT)),
        )
        .select((sign_ins::id, sign_ins::active_at, Account::as_select()));
    let found = instance
        .read(move |conn, _| Ok(live.first::<(Id, Timestamp, Account)>(conn).optional()?))
        .await?;
    let Some((id, active_at, account)) = found else { return Ok(None) };
    if active_at < now - ACTIVITY_STEP {
        let touch = diesel::update(sign_ins::table.find(id)).set(sign_ins::active_at.eq(now));
        instance.write(move |conn, _| Ok(touch.execute(conn)?)).await?;
    }
    Ok(Some(account))
}

pub async fn end(instance: &Instance, caller: Caller, token: Token) -> Result<()> {
    instance
        .write(move |conn, base| {
            diesel::delete(sign_ins::table.filter(sign_ins::token_hash.eq(token.hash())))
                .execute(conn)?;
            audit::record(
                conn,
                &[caller.event(base.clock.now(), Action::SignOut, Subject::account(caller.id()))],
            )
        })
        .await
}

pub(super) fn end_all(conn: &mut Conn, account_id: Id) -> Result<()> {
    diesel::delete(sign_ins::table.filter(sign_ins::account_id.eq(account_id))).execute(conn)?;
    Ok(())
}

pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<()> {
    let over = sign_ins::active_at
        .le(now - IDLE_TIMEOUT)
        .or(sign_ins::created_at.le(now - ABSOLUTE_TIMEOUT));
    diesel::delete(sign_ins::table.filter(over)).execute(conn)?;
    Ok(())
}

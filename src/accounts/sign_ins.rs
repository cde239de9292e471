//! Sign-ins are rows, so that they can be ended. The browser holds only a random token.

use std::sync::Arc;

use chrono::TimeDelta;
use diesel::prelude::*;

use super::caller::Credential;
use super::{Account, Actor, Caller};
use crate::audit::{self, Action, ClientInfo, Event, Subject};
use crate::links::Token;
use crate::links::throttle::{self, ThrottleKey};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{accounts, sign_ins};
use crate::platform::passwords::Password;
use crate::platform::policy::Policy;
use crate::services::Services;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, SignInId};
use crate::types::time::Timestamp;

const IDLE_TIMEOUT: TimeDelta = TimeDelta::hours(12);
pub const ABSOLUTE_TIMEOUT: TimeDelta = TimeDelta::days(14);
/// Activity is noted no more often than this, to spare a write on most requests.
const ACTIVITY_STEP: TimeDelta = TimeDelta::minutes(1);

const TIME_FOR_CODE: TimeDelta = TimeDelta::minutes(10);

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = sign_ins, treat_none_as_default_value = false)]
pub struct SignIn {
    pub id: SignInId,
    /// Until the second factor is shown, this sign-in gives no access.
    pub awaits_code: bool,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub created_at: Timestamp,
    pub active_at: Timestamp,
    /// Chosen by a reset link. It becomes the account's once the second factor is shown.
    pub(super) new_password_hash: Option<String>,
}

/// A sign-in that has just begun, for the browser's cookie.
pub struct NewSignIn {
    pub token: Token,
    pub account_id: AccountId,
    pub awaits_code: bool,
}

#[derive(Clone)]
pub struct CurrentSignIn {
    pub sign_in: SignIn,
    pub account: Account,
    /// The policy requires a second factor, and this account has none yet.
    pub must_enrol: bool,
    pub policy: Arc<Policy>,
}

impl CurrentSignIn {
    pub fn caller(&self, client: ClientInfo) -> Caller {
        Caller {
            account: self.account.clone(),
            client,
            credential: Credential::SignIn(self.sign_in.id),
            policy: self.policy.clone(),
        }
    }
}

impl SignIn {
    pub fn has_new_password(&self) -> bool {
        self.new_password_hash.is_some()
    }

    fn is_live(&self, now: Timestamp) -> bool {
        self.active_at > now - IDLE_TIMEOUT
            && self.created_at
                > now - if self.awaits_code { TIME_FOR_CODE } else { ABSOLUTE_TIMEOUT }
    }
}

/// Unknown and disabled accounts take the same steps as a wrong password, and get its answer.
pub async fn with_password(
    services: &Services,
    email: &str,
    password: &str,
    client: ClientInfo,
) -> Result<NewSignIn> {
    let wrong = || Error::invalid("password", "The address or the password is wrong.");
    check_passwords_allowed(services)?;
    let email = Email::parse("email", email)?;
    let password = Password::parse("password", password)?.ok_or_else(wrong)?;
    let target = ThrottleKey::account(services, email.as_str());
    let account = services.read(move |conn, _| Account::find_by_email(conn, &email)).await?;
    let subject = account.as_ref().map(|account| Subject::account(account.id)).unwrap_or_default();
    let usable = account.filter(|account| account.disabled_at.is_none());
    let hash = usable.as_ref().and_then(|account| account.password_hash.clone());

    let (action, error) = match (
        throttle::check_password(services, target, client.network(), password, hash).await,
        usable,
    ) {
        (Ok(true), Some(account)) => {
            return services
                .write(move |conn, platform| {
                    // A change of password or a disabling during the check must end this sign-in too.
                    Account::lock_all(conn)?;
                    let current = Account::find(conn, account.id)?;
                    if current.password_hash != account.password_hash
                        || current.disabled_at.is_some()
                    {
                        return Err(wrong());
                    }
                    begin(conn, platform, &current, &client, "password")
                })
                .await;
        }
        (Ok(_), _) => (Action::SignInFailed, wrong()),
        (Err(error @ Error::Throttled { .. }), _) => (Action::Throttled, error),
        (Err(error), _) => return Err(error),
    };
    let event = Event::new(services.clock.now(), action, subject, &client);
    services.writer.record_refusal(client.network(), event).await?;
    Err(error)
}

pub(super) fn check_passwords_allowed(services: &Services) -> Result<()> {
    if services.config.allows_passwords() {
        Ok(())
    } else {
        Err(Error::Forbidden("Use single sign-on: other ways are switched off.".into()))
    }
}

/// Every way in passes here, so none bypasses the second factor.
pub(super) fn begin(
    conn: &mut Conn,
    platform: &Platform,
    account: &Account,
    client: &ClientInfo,
    way: &str,
) -> Result<NewSignIn> {
    let now = platform.clock.now();
    let event =
        Actor::new(&account.email, client).event(now, Action::SignIn, Subject::account(account.id));
    audit::record(conn, platform, &[event.with_reason(way)])?;
    let awaits_code = Account::find(conn, account.id)?.has_second_factor();
    insert(conn, account.id, client, awaits_code, now)
}

/// A new sign-in for someone who has passed every check.
pub(super) fn renew(conn: &mut Conn, caller: &Caller, now: Timestamp) -> Result<NewSignIn> {
    insert(conn, caller.id(), &caller.client, false, now)
}

fn insert(
    conn: &mut Conn,
    account_id: AccountId,
    client: &ClientInfo,
    awaits_code: bool,
    now: Timestamp,
) -> Result<NewSignIn> {
    let token = Token::generate();
    let (ip, user_agent) = (client.ip.map(|ip| ip.to_string()), client.user_agent.clone());
    let row = SignIn {
        id: SignInId::generate(),
        awaits_code,
        ip,
        user_agent,
        created_at: now,
        active_at: now,
        new_password_hash: None,
    };
    diesel::insert_into(sign_ins::table)
        .values((&row, sign_ins::token_hash.eq(token.hash()), sign_ins::account_id.eq(account_id)))
        .execute(conn)?;
    Ok(NewSignIn { token, account_id, awaits_code })
}

pub(super) fn keep_new_password(conn: &mut Conn, token: &Token, hash: &str) -> Result<()> {
    let row = sign_ins::table.filter(sign_ins::token_hash.eq(token.hash()));
    diesel::update(row).set(sign_ins::new_password_hash.eq(hash)).execute(conn)?;
    Ok(())
}

pub async fn find(services: &Services, token: &Token) -> Result<Option<CurrentSignIn>> {
    let now = services.clock.now();
    let row = sign_ins::table
        .inner_join(accounts::table)
        .filter(sign_ins::token_hash.eq(token.hash()).and(accounts::disabled_at.is_null()))
        .select((SignIn::as_select(), Account::as_select()));
    let current = services
        .read(move |conn, _| {
            let found = row
                .first::<(SignIn, Account)>(conn)
                .optional()?
                .filter(|(sign_in, _)| sign_in.is_live(now));
            let Some((sign_in, account)) = found else { return Ok(None) };
            let policy = Arc::new(Policy::load(conn)?);
            let must_enrol = !account.has_second_factor() && policy.require_second_factor;
            Ok(Some(CurrentSignIn { sign_in, account, must_enrol, policy }))
        })
        .await?;
    if let Some(CurrentSignIn { sign_in, .. }) =
        current.as_ref().filter(|current| current.sign_in.active_at < now - ACTIVITY_STEP)
    {
        let touch =
            diesel::update(sign_ins::table.find(sign_in.id)).set(sign_ins::active_at.eq(now));
        services.write(move |conn, _| Ok(touch.execute(conn)?)).await?;
    }
    Ok(current)
}

pub async fn list(services: &Services, caller: &Caller) -> Result<Vec<SignIn>> {
    let own = sign_ins::table
        .filter(sign_ins::account_id.eq(caller.id()))
        .order(sign_ins::id.desc())
        .select(SignIn::as_select());
    let mut all = services.read(move |conn, _| Ok(own.load(conn)?)).await?;
    all.retain(|sign_in| sign_in.is_live(services.clock.now()));
    Ok(all)
}

pub async fn end(services: &Services, caller: Caller, id: SignInId) -> Result<()> {
    services
        .write(move |conn, platform| {
            if !remove(conn, caller.id(), id)? {
                return Err(Error::NotFound);
            }
            audit::record(
                conn,
                platform,
                &[caller.event(
                    platform.clock.now(),
                    Action::SignOut,
                    Subject::account(caller.id()),
                )],
            )
        })
        .await
}

pub(super) fn remove(conn: &mut Conn, account_id: AccountId, id: SignInId) -> Result<bool> {
    Ok(diesel::delete(sign_ins::table.find(id).filter(sign_ins::account_id.eq(account_id)))
        .execute(conn)?
        == 1)
}

pub(super) fn end_all(conn: &mut Conn, account_id: AccountId) -> Result<()> {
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

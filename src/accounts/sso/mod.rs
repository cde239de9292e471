//! Single sign-on: which account a provider's identity gets.

mod provider;

pub use provider::{PendingSignIn, begin};

use diesel::prelude::*;

use self::provider::Identity;
use super::invitations::Invitation;
use super::sign_ins::{self, NewSignIn};
use super::{Account, Actor, NewAccount, account_links};
use crate::audit::{self, Action, ClientInfo, Event, Subject};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::accounts;
use crate::services::Services;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::role::Role;

pub async fn finish(
    services: &Services,
    pending: Option<PendingSignIn>,
    state: &str,
    code: &str,
    client: ClientInfo,
) -> Result<NewSignIn> {
    let identity = provider::identify(&services.config, pending, state, code).await?;
    let failure =
        Event::new(services.clock.now(), Action::SignInFailed, Subject::default(), &client)
            .with_reason("single_sign-on");
    let signed_in = services.write(move |conn, platform| {
        let account = Some(account_of(conn, platform, &identity, &client)?)
            .filter(|account| account.disabled_at.is_none());
        let account = account.ok_or_else(|| refusal("This account is disabled."))?;
        sign_ins::begin(conn, platform, &account, &client, "single_sign-on")
    });
    match signed_in.await {
        Err(error @ Error::Forbidden(_)) => services.writer.record(failure).await.and(Err(error)),
        outcome => outcome,
    }
}

/// The address matters once, to bind an identity. From then on, issuer and subject decide.
fn account_of(
    conn: &mut Conn,
    platform: &Platform,
    identity: &Identity,
    client: &ClientInfo,
) -> Result<Account> {
    let (domains, now) =
        (&provider::settings(&platform.config)?.allowed_domains, platform.clock.now());
    let check_domain = |email: Email| {
        let is_allowed =
            domains.is_empty() || domains.iter().any(|domain| domain == email.domain());
        if is_allowed {
            Ok(email)
        } else {
            Err(refusal("Addresses of this domain may not sign in here."))
        }
    };
    Account::lock_all(conn)?;
    if let Some(bound) = accounts::table
        .filter(accounts::sso_identity.eq(&identity.id))
        .select(Account::as_select())
        .first(conn)
        .optional()?
    {
        return check_domain(Email::parse("email", &bound.email)?).map(|_| bound);
    }
    let email = identity
        .email
        .as_deref()
        .filter(|_| identity.is_email_verified)
        .and_then(|email| Email::parse("email", email).ok());
    let email = check_domain(
        email.ok_or_else(|| refusal("The provider has not verified your mail address."))?,
    )?;
    let actor = Actor::new(email.as_str(), client);
    let account = match Account::find_by_email(conn, &email)? {
        Some(account) if account.sso_identity.is_some() => {
            return Err(refusal("The account with this address belongs to another identity."));
        }
        Some(account) => account,
        None => {
            let role = match Invitation::for_address(conn, &email, now)? {
                Some(invitation) => {
                    account_links::spend(conn, platform, &invitation.link, client, now)
                        .map(|()| invitation.role)?
                }
                None if domains.is_empty() => {
                    return Err(refusal(
                        "You have no account here. Ask an admin for an invitation.",
                    ));
                }
                None => Role::Owner,
            };
            let name = identity.name.replace(char::is_control, " ").chars().take(100).collect();
            NewAccount { email, name, role, password: None, time_zone: chrono_tz::UTC }
                .insert(conn, platform, None, &actor, now)?
        }
    };
    diesel::update(accounts::table.find(account.id))
        .set(accounts::sso_identity.eq(&identity.id))
        .execute(conn)?;
    audit::record(
        conn,
        platform,
        &[actor
            .event(now, Action::AccountChanged, Subject::account(account.id))
            .with_changes(vec!["bound to single sign-on".into()])],
    )?;
    Ok(account)
}

fn refusal(message: &str) -> Error {
    Error::Forbidden(message.into())
}

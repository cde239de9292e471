//! Finds or creates the account for an identity that the provider has confirmed.

use diesel::prelude::*;

use super::provider::{self, Identity};
use crate::accounts::account::MAX_NAME_CHARS;
use crate::accounts::invitations::Invitation;
use crate::accounts::{Account, Actor, NewAccount, account_links};
use crate::audit::{self, Action, ClientInfo, Subject};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::accounts;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::role::Role;
use crate::types::time::Timestamp;

/// The provider's mail address is used only on the first sign-in, to bind the identity to an
/// account. From then on, the account is found by issuer and subject.
pub(super) fn find_or_bind_account(
    conn: &mut Conn,
    platform: &Platform,
    identity: &Identity,
    client: &ClientInfo,
) -> Result<Account> {
    let allowed_domains = &provider::settings(&platform.config)?.allowed_domains;
    let now = platform.clock.now();
    Account::lock_all(conn)?;
    if let Some(account) = find_bound_account(conn, identity)? {
        let email = Email::parse("email", &account.email)?;
        check_domain(&email, allowed_domains)?;
        return Ok(account);
    }

    let Some(email) = verified_email(identity) else {
        return Err(forbidden("The provider has not verified your mail address."));
    };
    check_domain(&email, allowed_domains)?;
    let actor = Actor::new(email.as_str(), client);
    let account = match Account::find_by_email(conn, &email)? {
        Some(account) if account.sso_identity.is_some() => {
            return Err(forbidden(
                "The account with this address is already bound to another user of the sign-on provider.",
            ));
        }
        Some(account) => account,
        None => {
            let role = authorize_sign_up(conn, platform, &email, allowed_domains, client, now)?;
            new_account(identity, email, role).insert(conn, platform, None, &actor, now)?
        }
    };
    diesel::update(accounts::table.find(account.id))
        .set(accounts::sso_identity.eq(&identity.id))
        .execute(conn)?;
    let event = actor
        .event(now, Action::AccountChanged, Subject::account(account.id))
        .with_changes(vec!["bound to single sign-on".into()]);
    audit::record(conn, platform, &[event])?;
    Ok(account)
}

fn find_bound_account(conn: &mut Conn, identity: &Identity) -> Result<Option<Account>> {
    let query = accounts::table.filter(accounts::sso_identity.eq(&identity.id));
    Ok(query.select(Account::as_select()).first(conn).optional()?)
}

fn verified_email(identity: &Identity) -> Option<Email> {
    if !identity.is_email_verified {
        return None;
    }
    let email = identity.email.as_deref()?;
    Email::parse("email", email).ok()
}

/// An empty list allows every domain.
fn check_domain(email: &Email, allowed_domains: &[String]) -> Result<()> {
    if allowed_domains.is_empty() || allowed_domains.iter().any(|domain| domain == email.domain()) {
        return Ok(());
    }
    Err(forbidden("Addresses of this domain may not sign in here."))
}

/// Returns the role of the new account, and spends its invitation if it has one. Signing up without
/// an invitation is possible only if the configuration limits the domains.
fn authorize_sign_up(
    conn: &mut Conn,
    platform: &Platform,
    email: &Email,
    allowed_domains: &[String],
    client: &ClientInfo,
    now: Timestamp,
) -> Result<Role> {
    if let Some(invitation) = Invitation::find_by_email(conn, email, now)? {
        account_links::spend(conn, platform, &invitation.link, client, now)?;
        return Ok(invitation.role);
    }
    if allowed_domains.is_empty() {
        return Err(forbidden("You have no account here. Ask an admin for an invitation."));
    }
    Ok(Role::Owner)
}

fn new_account(identity: &Identity, email: Email, role: Role) -> NewAccount {
    // The user cannot correct the provider's name here, so make it valid instead of refusing it.
    let name = identity.name.replace(char::is_control, " ").chars().take(MAX_NAME_CHARS).collect();
    NewAccount { email, name, role, password: None, time_zone: chrono_tz::UTC }
}

fn forbidden(message: &str) -> Error {
    Error::Forbidden(message.into())
}

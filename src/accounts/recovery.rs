//! Getting in by a mailed link: signing in, and resetting a password.

use diesel::prelude::*;

use super::account_links::{self, NewAccountLink};
use super::sign_ins::{self, NewSignIn};
use super::{Account, Actor, Caller, profile};
use crate::audit::{Action, ClientInfo, Event, Subject};
use crate::links::{Link, Purpose};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::links;
use crate::platform::passwords::Password;
use crate::platform::policy::Policy;
use crate::services::Services;
use crate::types::email::Email;
use crate::types::error::{Error, Result};

/// Keeps anyone from flooding a mailbox. The earlier links still work.
const MOST_LIVE_LINKS: usize = 3;

pub async fn is_offered(services: &Services, purpose: Purpose) -> Result<bool> {
    Ok(services.config.smtp.is_some() && is_allowed(services, purpose).await?)
}

async fn is_allowed(services: &Services, purpose: Purpose) -> Result<bool> {
    Ok(services.config.allows_passwords()
        && (purpose != Purpose::Login
            || services.read(|conn, _| Policy::load(conn)).await?.sign_in_by_mail))
}

/// Does its work after returning, so that not even the time tells whether the account exists.
pub async fn ask(
    services: &Services,
    purpose: Purpose,
    email: Email,
    client: ClientInfo,
) -> Result<()> {
    if !is_offered(services, purpose).await? {
        return Err(Error::Forbidden("This is switched off here. Ask an admin for help.".into()));
    }
    let services = services.clone();
    tokio::spawn(async move {
        let mailed = services.write(move |conn, platform| {
            let now = platform.clock.now();
            Account::lock_all(conn)?;
            let Some(account) = Account::find_by_email(conn, &email)?
                .filter(|account| account.disabled_at.is_none())
            else {
                return Ok(());
            };
            if account_links::active(conn, purpose, Some(account.id), now)?.len() < MOST_LIVE_LINKS
            {
                let cause = Event::new(now, Action::LinkCreated, Subject::default(), &client);
                link_for(&account, purpose).issue(conn, platform, Some(cause))?.deliver(
                    conn,
                    platform,
                    &account,
                    &platform.brand().name,
                )?;
            }
            Ok(())
        });
        if let Err(error) = mailed.await {
            tracing::error!(%error, %purpose, "a link could not be queued");
        }
    });
    Ok(())
}

/// Gives the URL only if it cannot be mailed.
pub async fn reset_by_admin(
    services: &Services,
    caller: &Caller,
    account: Account,
) -> Result<Option<String>> {
    let (actor, admin_id) = (caller.as_admin()?, caller.id());
    sign_ins::check_passwords_allowed(services)?;
    services
        .write(move |conn, platform| {
            actor.confirm(conn)?;
            if Account::find(conn, account.id)?.disabled_at.is_some() {
                return Err(Error::Conflict("This account is disabled. Enable it first.".into()));
            }
            let issued =
                link_for(&account, Purpose::ResetPassword).issue_as(conn, platform, &actor)?;
            diesel::update(links::table.find(issued.link.id))
                .set(links::issuer_id.eq(admin_id))
                .execute(conn)?;
            issued.deliver(conn, platform, &account, &platform.brand().name)
        })
        .await
}

fn link_for(account: &Account, purpose: Purpose) -> NewAccountLink<'_> {
    NewAccountLink {
        purpose,
        owner: Some(account),
        recipient: Some(account.email.clone()),
        grant: None,
    }
}

pub async fn check(
    services: &Services,
    token: &str,
    purpose: Purpose,
    client: &ClientInfo,
) -> Result<Link> {
    let link = account_links::check(services, token, purpose, client).await?;
    if is_allowed(services, purpose).await? { Ok(link) } else { Err(Error::Gone) }
}

pub async fn sign_in(services: &Services, link: Link, client: ClientInfo) -> Result<NewSignIn> {
    services
        .write(move |conn, platform| {
            let account = spend(conn, platform, &link, &client)?;
            sign_ins::begin(conn, platform, &account, &client, "a_mailed_link")
        })
        .await
}

/// Ends every other sign-in and reset link, and signs this browser in. With a second factor,
/// nothing changes until its code is shown, so a stolen mailbox cannot lock the account out.
pub async fn reset_password(
    services: &Services,
    link: Link,
    password: Password,
    client: ClientInfo,
) -> Result<NewSignIn> {
    let hash = services.hasher.hash(password).await?;
    services
        .write(move |conn, platform| {
            let account = spend(conn, platform, &link, &client)?;
            if account.has_second_factor() {
                let sign_in = sign_ins::begin(conn, platform, &account, &client, "a_reset_link")?;
                sign_ins::keep_new_password(conn, &sign_in.token, &hash)?;
                return Ok(sign_in);
            }
            profile::set_password(
                conn,
                platform,
                &account,
                &hash,
                &Actor::new(&account.email, &client),
            )?;
            sign_ins::begin(conn, platform, &account, &client, "a_reset_link")
        })
        .await
}

fn spend(
    conn: &mut Conn,
    platform: &Platform,
    link: &Link,
    client: &ClientInfo,
) -> Result<Account> {
    Account::lock_all(conn)?;
    account_links::spend(conn, platform, link, client, platform.clock.now())?;
    Account::find(conn, link.owner_id.ok_or(Error::Gone)?)
}

//! Signing up through a link: the one-time set-up link that creates the first admin of a new
//! instance, or an invitation.

use diesel::prelude::*;

use super::account_links::{self, NewAccountLink};
use super::sign_ins::{self, NewSignIn};
use super::{Account, Actor, NewAccount};
use crate::audit::ClientInfo;
use crate::links::{Link, Purpose};
use crate::platform::db::Conn;
use crate::platform::db::schema::accounts;
use crate::services::Services;
use crate::types::error::{Error, Result};

/// Issues a set-up link and returns its URL. Returns `None` if an account exists already.
pub async fn issue_link(services: &Services) -> Result<Option<String>> {
    let new = NewAccountLink { purpose: Purpose::Setup, owner: None, recipient: None, grant: None };
    services
        .write(|conn, platform| {
            if has_accounts(conn)? {
                return Ok(None);
            }
            let issued = new.issue(conn, platform, None)?;
            Ok(Some(issued.url))
        })
        .await
}

/// Whether the instance still has no account.
pub async fn is_pending(services: &Services) -> Result<bool> {
    services.read(|conn, _| Ok(!has_accounts(conn)?)).await
}

pub async fn check(services: &Services, token: &str, client: &ClientInfo) -> Result<Link> {
    let link = account_links::check(services, token, Purpose::Setup, client).await?;
    if !is_pending(services).await? {
        return Err(Error::Gone);
    }
    Ok(link)
}

/// Spends a set-up link or an invitation, creates the account, and signs it in.
pub async fn sign_up(
    services: &Services,
    link: Link,
    new: NewAccount,
    client: ClientInfo,
) -> Result<NewSignIn> {
    let hash = new.hash_password(services).await?;
    services
        .write(move |conn, platform| {
            let now = platform.clock.now();
            Account::lock_all(conn)?;
            // Several set-up links may be active, but none works once an account exists.
            if link.purpose == Purpose::Setup && has_accounts(conn)? {
                return Err(Error::Gone);
            }
            account_links::spend(conn, platform, &link, &client, now)?;
            let actor = Actor::new(new.email.as_str(), &client);
            let account = new.insert(conn, platform, hash, &actor, now)?;
            sign_ins::begin(conn, platform, &account, &client, "a_new_account")
        })
        .await
}

fn has_accounts(conn: &mut Conn) -> Result<bool> {
    let count: i64 = accounts::table.count().get_result(conn)?;
    Ok(count > 0)
}

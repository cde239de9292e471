//! The one-time link with which the first admin claims a new instance.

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

/// A new set-up link, unless an account exists.
pub async fn offer(services: &Services) -> Result<Option<String>> {
    let new = NewAccountLink { purpose: Purpose::Setup, owner: None, recipient: None, grant: None };
    services
        .write(|conn, platform| {
            Ok(if has_accounts(conn)? { None } else { Some(new.issue(conn, platform, None)?.url) })
        })
        .await
}

pub async fn is_pending(services: &Services) -> Result<bool> {
    services.read(|conn, _| Ok(!has_accounts(conn)?)).await
}

pub async fn check(services: &Services, token: &str, client: &ClientInfo) -> Result<Link> {
    let link = account_links::check(services, token, Purpose::Setup, client).await?;
    if is_pending(services).await? { Ok(link) } else { Err(Error::Gone) }
}

/// Creates the account that a set-up link or an invitation offers, and signs it in.
pub async fn claim(
    services: &Services,
    link: Link,
    new: NewAccount,
    client: ClientInfo,
) -> Result<NewSignIn> {
    let hash = new.password_hash(services).await?;
    services
        .write(move |conn, platform| {
            let now = platform.clock.now();
            Account::lock_all(conn)?;
            // The first account ends every set-up link.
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
    Ok(accounts::table.count().get_result::<i64>(conn)? > 0)
}

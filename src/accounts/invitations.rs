//! Invitations to create an account.

use super::account_links::{self, NewAccountLink};
use super::{Account, Caller};
use crate::audit::{Action, ClientInfo};
use crate::links::{Grant, Link, Purpose};
use crate::outbox::mail::MailState;
use crate::platform::db::Conn;
use crate::services::Services;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::role::Role;

pub struct Invitation {
    pub link: Link,
    pub email: Email,
    pub role: Role,
}

impl Invitation {
    /// An invitation is only as good as its sender's rights are now.
    fn of(conn: &mut Conn, link: Link) -> Result<Self> {
        let inviter = Account::find(conn, link.owner_id.ok_or(Error::Gone)?)?;
        if inviter.role != Role::Admin {
            return Err(Error::Gone);
        }
        let email = Email::parse("email", link.recipient.as_deref().unwrap_or_default())?;
        let Some(Grant::Role(role)) = link.grant() else { return Err(Error::Gone) };
        Ok(Self { link, email, role })
    }

    pub(super) fn for_address(
        conn: &mut Conn,
        email: &Email,
        now: crate::types::time::Timestamp,
    ) -> Result<Option<Self>> {
        let link = account_links::active(conn, Purpose::SignupInvite, None, now)?
            .into_iter()
            .find(|link| link.recipient.as_deref() == Some(email.as_str()));
        match link.map(|link| Self::of(conn, link)) {
            Some(Err(Error::Gone)) => Ok(None),
            found => found.transpose(),
        }
    }
}

/// Replaces any earlier invitation of the address. Gives the URL if it cannot be mailed.
pub async fn invite(
    services: &Services,
    caller: Caller,
    email: Email,
    role: Role,
) -> Result<Option<String>> {
    let actor = caller.as_admin()?;
    services
        .write(move |conn, platform| {
            actor.confirm(conn)?;
            Account::lock_all(conn)?;
            if Account::find_by_email(conn, &email)?.is_some() {
                return Err(Error::invalid(
                    "email",
                    "An account with this address exists already.",
                ));
            }
            if let Some(earlier) = Invitation::for_address(conn, &email, platform.clock.now())? {
                caller.revoke(
                    conn,
                    platform,
                    &[earlier.link.id],
                    Action::Revoke,
                    Some("replaced"),
                    platform.clock.now(),
                )?;
            }
            let new = NewAccountLink {
                purpose: Purpose::SignupInvite,
                owner: Some(&caller.account),
                recipient: Some(email.as_str().into()),
                grant: Some(Grant::Role(role)),
            };
            new.issue_as(conn, platform, &actor)?.deliver(
                conn,
                platform,
                &caller.account,
                &platform.brand().name,
            )
        })
        .await
}

pub async fn open(services: &Services, caller: &Caller) -> Result<Vec<(Link, Option<MailState>)>> {
    caller.require(Role::Admin)?;
    services
        .read(|conn, platform| {
            let live =
                account_links::active(conn, Purpose::SignupInvite, None, platform.clock.now())?;
            live.into_iter()
                .map(|link| MailState::of_link(conn, link.id).map(|mail| (link, mail)))
                .collect()
        })
        .await
}

pub async fn check(services: &Services, token: &str, client: &ClientInfo) -> Result<Invitation> {
    let link = account_links::check(services, token, Purpose::SignupInvite, client).await?;
    services.read(move |conn, _| Invitation::of(conn, link)).await
}

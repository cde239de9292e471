//! Inviting someone to an organization, and joining it.

use diesel::prelude::*;

use super::members::{Organization, OrganizationDetails, add_member, lock_organization};
use crate::accounts::Caller;
use crate::accounts::account_links::{self, NewAccountLink};
use crate::audit::Action;
use crate::links::{Grant, Link, Purpose};
use crate::platform::db::schema::organizations;
use crate::services::Services;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, OrganizationId};
use crate::types::role::Role;

/// Gives the URL if it cannot be mailed.
pub async fn invite(
    services: &Services,
    caller: Caller,
    id: OrganizationId,
    email: Email,
) -> Result<Option<String>> {
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            let details = OrganizationDetails::lock(conn, id, caller.id(), platform.clock.now())?;
            details.require_manager()?;
            if details.members.iter().any(|member| member.account.email == email.as_str()) {
                return Err(Error::invalid("email", "This person is a member already."));
            }
            details.withdraw(
                conn,
                |link| link.recipient.as_deref() == Some(email.as_str()),
                platform.clock.now(),
            )?;
            let new = NewAccountLink {
                purpose: Purpose::OrganizationInvite,
                owner: Some(&caller.account),
                recipient: Some(email.as_str().into()),
                grant: Some(Grant::Membership(id)),
            };
            new.issue_as(conn, platform, &caller.actor())?.deliver(
                conn,
                platform,
                &caller.account,
                &format!("“{}” on {}", details.organization.name, platform.brand().name),
            )
        })
        .await
}

pub async fn withdraw_invitation(
    services: &Services,
    caller: Caller,
    id: OrganizationId,
    link_id: LinkId,
) -> Result<()> {
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            let details = OrganizationDetails::lock(conn, id, caller.id(), platform.clock.now())?;
            details.require_manager()?;
            details.invitations.iter().find(|link| link.id == link_id).ok_or(Error::NotFound)?;
            caller
                .revoke(conn, platform, &[link_id], Action::Revoke, None, platform.clock.now())
                .map(drop)
        })
        .await
}

/// An invitation is for one address, so a forwarded one is of no use.
pub async fn check_invitation(
    services: &Services,
    caller: &Caller,
    token: &str,
) -> Result<(Link, Organization)> {
    let link =
        account_links::check(services, token, Purpose::OrganizationInvite, &caller.client).await?;
    if link.recipient.as_ref() != Some(&caller.account.email) {
        return Err(Error::Forbidden(
            "This invitation is for another address. Sign in with the one that it was sent to."
                .into(),
        ));
    }
    let Some(Grant::Membership(id)) = link.grant() else { return Err(Error::Gone) };
    let row = organizations::table.find(id);
    Ok((
        link,
        services
            .read(move |conn, _| {
                row.select(Organization::as_select()).first(conn).optional()?.ok_or(Error::Gone)
            })
            .await?,
    ))
}

pub async fn join(
    services: &Services,
    caller: Caller,
    link: Link,
    organization: Organization,
) -> Result<()> {
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            lock_organization(conn, organization.id)?;
            account_links::spend(conn, platform, &link, &caller.client, platform.clock.now())?;
            add_member(conn, platform, &caller, &organization, false, platform.clock.now())
        })
        .await
}

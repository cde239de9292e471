//! Organizations. All members manage its shares; its managers also invite and remove members.

use diesel::prelude::*;

use crate::accounts::own_links::{self, NewOwnLink};
use crate::accounts::{Account, Actor, Caller, Role};
use crate::audit::Action;
use crate::links::{self, Link, Purpose};
use crate::platform::Platform;
use crate::platform::db::schema::{accounts, memberships, organizations, shares};
use crate::platform::db::{self, Conn};
use crate::services::Services;
use crate::shares::handover::hand_over;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::id::Id;
use crate::types::text;
use crate::types::time::Timestamp;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = organizations)]
pub struct Organization {
    pub id: Id,
    pub name: String,
}

#[derive(Queryable)]
pub struct Member {
    pub account: Account,
    pub is_manager: bool,
}

/// An organization as one of its members sees it.
pub struct Roster {
    pub organization: Organization,
    /// Managers first, then by seniority.
    pub members: Vec<Member>,
    pub invitations: Vec<Link>,
    pub is_manager: bool,
}

pub async fn create(services: &Services, caller: Caller, name: &str) -> Result<Organization> {
    let organization =
        Organization { id: Id::generate(), name: text::required_line("name", name, 100)? };
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            diesel::insert_into(organizations::table).values(&organization).execute(conn)?;
            add_member(conn, platform, &caller, &organization, true, platform.clock.now())
                .map(|()| organization)
        })
        .await
}

pub async fn own(services: &Services, caller: &Caller) -> Result<Vec<Organization>> {
    let own = organizations::table
        .inner_join(memberships::table)
        .filter(memberships::account_id.eq(caller.id()))
        .order(organizations::name);
    services.read(move |conn, _| Ok(own.select(Organization::as_select()).load(conn)?)).await
}

pub async fn roster(services: &Services, caller: &Caller, id: Id) -> Result<Roster> {
    let member_id = caller.id();
    services
        .read(move |conn, platform| Roster::load(conn, id, member_id, platform.clock.now()))
        .await
}

/// Gives the URL if it cannot be mailed.
pub async fn invite(
    services: &Services,
    caller: Caller,
    id: Id,
    email: Email,
) -> Result<Option<String>> {
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            let roster = Roster::lock(conn, id, caller.id(), platform.clock.now())?;
            roster.require_manager()?;
            if roster.members.iter().any(|member| member.account.email == email.as_str()) {
                return Err(Error::invalid("email", "This person is a member already."));
            }
            roster.withdraw(
                conn,
                |link| link.recipient.as_deref() == Some(email.as_str()),
                platform.clock.now(),
            )?;
            let new = NewOwnLink {
                purpose: Purpose::OrganizationInvite,
                owner: Some(&caller.account),
                recipient: Some(email.as_str().into()),
                grants: Some(id.to_string()),
            };
            new.issue_as(conn, platform, &caller.actor())?.deliver(
                conn,
                platform,
                &caller.account,
                &format!("“{}” on {}", roster.organization.name, platform.brand().name),
            )
        })
        .await
}

pub async fn withdraw_invitation(
    services: &Services,
    caller: Caller,
    id: Id,
    link_id: Id,
) -> Result<()> {
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            let roster = Roster::lock(conn, id, caller.id(), platform.clock.now())?;
            roster.require_manager()?;
            roster.invitations.iter().find(|link| link.id == link_id).ok_or(Error::NotFound)?;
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
        own_links::check(services, token, Purpose::OrganizationInvite, &caller.origin).await?;
    if link.recipient.as_ref() != Some(&caller.account.email) {
        return Err(Error::Forbidden(
            "This invitation is for another address. Sign in with the one that it was sent to."
                .into(),
        ));
    }
    let row = organizations::table.find(link.grants.as_deref().unwrap_or_default().parse::<Id>()?);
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
            own_links::spend(conn, platform, &link, &caller.origin, platform.clock.now())?;
            add_member(conn, platform, &caller, &organization, false, platform.clock.now())
        })
        .await
}

/// Anyone may remove themselves.
pub async fn remove(services: &Services, caller: Caller, id: Id, account_id: Id) -> Result<()> {
    services
        .write(move |conn, platform| {
            db::lock_rights(conn)?;
            caller.confirm(conn, Role::Owner)?;
            let roster = Roster::lock(conn, id, caller.id(), platform.clock.now())?;
            if account_id != caller.id() {
                roster.require_manager()?;
            }
            roster.remove(conn, platform, &caller.actor(), account_id, platform.clock.now())
        })
        .await
}

/// An admin's one way to another's content. An organization's shares stay in it, with another
/// member, unless it has no other.
pub async fn move_shares(
    services: &Services,
    caller: &Caller,
    from: Account,
    to: Email,
) -> Result<usize> {
    let actor = caller.as_admin()?;
    services
        .write(move |conn, platform| {
            db::lock_rights(conn)?;
            actor.confirm(conn)?;
            let (from, now) = (&Account::find(conn, from.id)?, platform.clock.now());
            let to = Account::find_by_email(conn, &to)?
                .filter(|to| to.id != from.id && to.disabled_at.is_none());
            let to = to.ok_or_else(|| {
                Error::invalid("to", "Give the address of another account that is not disabled.")
            })?;
            // At once, so that they are locked in order across the handovers below.
            links::lock_all_of_owner(conn, from.id)?;
            for id in from.organization_ids(conn)? {
                Roster::lock(conn, id, from.id, now)?
                    .remove(conn, platform, &actor, from.id, now)?;
            }
            hand_over(conn, platform, &actor, from, &to, None, now)
        })
        .await
}

impl Roster {
    fn load(conn: &mut Conn, id: Id, member_id: Id, now: Timestamp) -> Result<Self> {
        let members: Vec<Member> = memberships::table
            .inner_join(accounts::table)
            .filter(memberships::organization_id.eq(id))
            .order((memberships::is_manager.desc(), memberships::joined_at))
            .select((Account::as_select(), memberships::is_manager))
            .load(conn)?;
        let is_manager = members
            .iter()
            .find(|member| member.account.id == member_id)
            .ok_or(Error::NotFound)?
            .is_manager;
        let mut invitations = own_links::active(conn, Purpose::OrganizationInvite, None, now)?;
        invitations.retain(|link| link.grants == Some(id.to_string()));
        Ok(Self {
            organization: organizations::table
                .find(id)
                .select(Organization::as_select())
                .first(conn)?,
            members,
            invitations,
            is_manager,
        })
    }

    fn lock(conn: &mut Conn, id: Id, member_id: Id, now: Timestamp) -> Result<Self> {
        lock_organization(conn, id)?;
        Self::load(conn, id, member_id, now)
    }

    fn require_manager(&self) -> Result<()> {
        if self.is_manager {
            Ok(())
        } else {
            Err(Error::Forbidden("Only the organization's manager can do this.".into()))
        }
    }

    fn withdraw(
        &self,
        conn: &mut Conn,
        which: impl Fn(&Link) -> bool,
        now: Timestamp,
    ) -> Result<()> {
        links::revoke(
            conn,
            &self
                .invitations
                .iter()
                .filter(|link| which(link))
                .map(|link| link.id)
                .collect::<Vec<_>>(),
            now,
        )
        .map(drop)
    }

    /// The leaver's shares go to an heir, so that no notice or webhook reaches an outsider. The
    /// last member keeps them all, as their own.
    fn remove(
        &self,
        conn: &mut Conn,
        platform: &Platform,
        actor: &Actor,
        account_id: Id,
        now: Timestamp,
    ) -> Result<()> {
        let id = self.organization.id;
        let leaver = self
            .members
            .iter()
            .find(|member| member.account.id == account_id)
            .ok_or(Error::NotFound)?;
        diesel::delete(memberships::table.find((account_id, id))).execute(conn)?;
        let others = self.members.iter().filter(|member| member.account.id != account_id);
        match others.min_by_key(|member| member.account.disabled_at.is_some()) {
            Some(heir) => {
                hand_over(conn, platform, actor, &leaver.account, &heir.account, Some(id), now)?;
                let promotion = memberships::is_manager.eq(heir.is_manager || leaver.is_manager);
                diesel::update(memberships::table.find((heir.account.id, id)))
                    .set(promotion)
                    .execute(conn)?;
            }
            None => {
                diesel::update(shares::table.filter(shares::organization_id.eq(id)))
                    .set(shares::organization_id.eq(None::<Id>))
                    .execute(conn)?;
                diesel::delete(organizations::table.find(id)).execute(conn)?;
            }
        }
        self.withdraw(conn, |link| link.owner_id == Some(account_id), now)?;
        actor.note(
            conn,
            platform,
            Action::OrganizationChanged,
            account_id,
            format!("{} left “{}”", leaver.account.email, self.organization.name),
        )
    }
}

fn lock_organization(conn: &mut Conn, id: Id) -> Result<()> {
    db::lock(conn, &format!("organization {id}"))
}

fn add_member(
    conn: &mut Conn,
    platform: &Platform,
    caller: &Caller,
    organization: &Organization,
    is_manager: bool,
    now: Timestamp,
) -> Result<()> {
    let row = (
        memberships::account_id.eq(caller.id()),
        memberships::organization_id.eq(organization.id),
        memberships::is_manager.eq(is_manager),
        memberships::joined_at.eq(now),
    );
    diesel::insert_into(memberships::table).values(row).execute(conn)?;
    caller.actor().note(
        conn,
        platform,
        Action::OrganizationChanged,
        caller.id(),
        format!("{} “{}”", if is_manager { "founded" } else { "joined" }, organization.name),
    )
}

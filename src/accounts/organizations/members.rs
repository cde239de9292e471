//! An organization with its members, and changes to who they are.

use diesel::prelude::*;

use crate::accounts::caller::Actor;
use crate::accounts::{Account, Caller, account_links};
use crate::audit::Action;
use crate::links::{self, Grant, Link, Purpose};
use crate::platform::Platform;
use crate::platform::db::schema::{accounts, memberships, organizations};
use crate::platform::db::{self, Conn, Lock};
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, OrganizationId};
use crate::types::time::Timestamp;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = organizations)]
pub struct Organization {
    pub id: OrganizationId,
    pub name: String,
}

#[derive(Queryable)]
pub struct Member {
    pub account: Account,
    pub is_manager: bool,
}

/// An organization as one of its members sees it.
pub struct OrganizationDetails {
    pub organization: Organization,
    /// Managers first, then by seniority.
    pub members: Vec<Member>,
    pub invitations: Vec<Link>,
    pub is_manager: bool,
}

impl OrganizationDetails {
    pub(super) fn load(
        conn: &mut Conn,
        id: OrganizationId,
        member_id: AccountId,
        now: Timestamp,
    ) -> Result<Self> {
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
        let mut invitations = account_links::active(conn, Purpose::OrganizationInvite, None, now)?;
        invitations.retain(|link| matches!(link.grant(), Some(Grant::Membership(of)) if of == id));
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

    pub fn lock(
        conn: &mut Conn,
        id: OrganizationId,
        member_id: AccountId,
        now: Timestamp,
    ) -> Result<Self> {
        lock_organization(conn, id)?;
        Self::load(conn, id, member_id, now)
    }

    pub fn require_manager(&self) -> Result<()> {
        if self.is_manager {
            Ok(())
        } else {
            Err(Error::Forbidden("Only the organization's manager can do this.".into()))
        }
    }

    pub(super) fn withdraw(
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

    pub fn member(&self, account_id: AccountId) -> Result<&Member> {
        self.members.iter().find(|member| member.account.id == account_id).ok_or(Error::NotFound)
    }

    /// The member who takes over from `leaver`: the first one listed who is not disabled, or else
    /// the first one. `None` if `leaver` is the last member.
    pub fn successor_of(&self, leaver: &Member) -> Option<&Member> {
        let others = self.members.iter().filter(|member| member.account.id != leaver.account.id);
        others.min_by_key(|member| member.account.disabled_at.is_some())
    }

    /// Removes a member and their open invitations. The last member takes the organization with
    /// them. The caller has moved their shares first: see `shares::handover`.
    pub fn remove(
        &self,
        conn: &mut Conn,
        platform: &Platform,
        actor: &Actor,
        leaver: &Member,
        now: Timestamp,
    ) -> Result<()> {
        let id = self.organization.id;
        let leaver_id = leaver.account.id;
        diesel::delete(memberships::table.find((leaver_id, id))).execute(conn)?;
        match self.successor_of(leaver) {
            Some(successor) => {
                let is_manager = successor.is_manager || leaver.is_manager;
                diesel::update(memberships::table.find((successor.account.id, id)))
                    .set(memberships::is_manager.eq(is_manager))
                    .execute(conn)?;
            }
            None => {
                diesel::delete(organizations::table.find(id)).execute(conn)?;
            }
        }
        self.withdraw(conn, |link| link.owner_id == Some(leaver_id), now)?;
        let change = format!("{} left “{}”", leaver.account.email, self.organization.name);
        actor.record_change(conn, platform, Action::OrganizationChanged, leaver_id, change)
    }
}

pub(super) fn lock_organization(conn: &mut Conn, id: OrganizationId) -> Result<()> {
    db::lock(conn, Lock::Organization(id))
}

pub(super) fn add_member(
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
    caller.actor().record_change(
        conn,
        platform,
        Action::OrganizationChanged,
        caller.id(),
        format!("{} “{}”", if is_manager { "founded" } else { "joined" }, organization.name),
    )
}

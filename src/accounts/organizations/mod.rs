//! Organizations let several accounts own shares together. Every member can manage the
//! organization's shares, and its managers can also invite and remove members. Start with
//! `members.rs`.

pub mod invitations;
mod members;

pub use members::{Member, Organization, OrganizationDetails};

use diesel::prelude::*;

use self::members::add_member;
use super::Caller;
use crate::platform::db::schema::{memberships, organizations};
use crate::services::Services;
use crate::types::error::Result;
use crate::types::id::OrganizationId;
use crate::types::role::Role;
use crate::types::text;

const MAX_NAME_CHARS: usize = 100;

pub async fn create(services: &Services, caller: Caller, name: &str) -> Result<Organization> {
    let organization = Organization {
        id: OrganizationId::generate(),
        name: text::required_line("name", name, MAX_NAME_CHARS)?,
    };
    services
        .write(move |conn, platform| {
            caller.recheck_rights(conn, Role::Owner)?;
            diesel::insert_into(organizations::table).values(&organization).execute(conn)?;
            let is_manager = true;
            add_member(conn, platform, &caller, &organization, is_manager, platform.clock.now())?;
            Ok(organization)
        })
        .await
}

/// Returns the organizations that the caller is a member of.
pub async fn list(services: &Services, caller: &Caller) -> Result<Vec<Organization>> {
    let query = organizations::table
        .inner_join(memberships::table)
        .filter(memberships::account_id.eq(caller.id()))
        .order(organizations::name);
    services.read(move |conn, _| Ok(query.select(Organization::as_select()).load(conn)?)).await
}

pub async fn details(
    services: &Services,
    caller: &Caller,
    id: OrganizationId,
) -> Result<OrganizationDetails> {
    let member_id = caller.id();
    services
        .read(move |conn, platform| {
            OrganizationDetails::load(conn, id, member_id, platform.clock.now())
        })
        .await
}

//! Listing and revoking app links.

use diesel::prelude::*;

use super::AppLink;
use super::app_link::{AppLinkMetadata, EncryptedAppLink};
use super::validation::{check_label, check_name};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::{Link, lifecycle};
use crate::platform::db::schema::{app_links, links};
use crate::platform::db::{Conn, Page, Paging};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, LinkId};
use crate::types::role::Role;

/// A link must match every field that is set.
#[derive(Default, Clone, PartialEq)]
pub struct AppLinkFilter {
    pub id: Option<LinkId>,
    pub link_type: Option<String>,
    pub user_id: Option<String>,
    pub organization_id: Option<String>,
}

type Query = diesel::dsl::IntoBoxed<
    'static,
    diesel::dsl::InnerJoin<app_links::table, links::table>,
    <Conn as Connection>::Backend,
>;

impl AppLinkFilter {
    fn into_query(self, issuer: AccountId) -> Result<Query> {
        let mut query = app_links::table
            .inner_join(links::table)
            .into_boxed()
            .filter(app_links::owner_id.eq(issuer));
        if let Some(id) = self.id {
            query = query.filter(app_links::link_id.eq(id));
        }
        if let Some(link_type) = self.link_type {
            let link_type = check_name("type", link_type)?;
            query = query.filter(app_links::link_type.eq(link_type));
        }
        if let Some(user_id) = self.user_id {
            let user_id = check_label("user_id", user_id)?;
            query = query.filter(app_links::user_id.eq(user_id));
        }
        if let Some(organization_id) = self.organization_id {
            let organization_id = check_label("organization_id", organization_id)?;
            query = query.filter(app_links::organization_id.eq(organization_id));
        }
        Ok(query)
    }
}

pub async fn list(
    services: &Services,
    caller: &Caller,
    filter: AppLinkFilter,
    paging: Paging,
) -> Result<Page<AppLink>> {
    let issuer = caller.id();
    services
        .read(move |conn, platform| {
            let rows: Vec<EncryptedAppLink> = filter
                .into_query(issuer)?
                .filter(app_links::link_id.lt(paging.below()))
                .order(app_links::link_id.desc())
                .limit(paging.rows_to_load())
                .select((
                    Link::as_select(),
                    AppLinkMetadata::as_select(),
                    app_links::encrypted_payload,
                ))
                .load(conn)?;
            let decrypted =
                rows.into_iter().map(|row| row.decrypt(&platform.keys)).collect::<Result<_>>()?;
            Ok(paging.page(decrypted, |app_link| app_link.link.id))
        })
        .await
}

/// Revokes the live links that match the filter, and returns how many there were.
pub async fn revoke(services: &Services, caller: Caller, filter: AppLinkFilter) -> Result<usize> {
    if filter == AppLinkFilter::default() {
        return Err(Error::invalid(
            "id",
            "Give at least one of id, user_id, organization_id and type.",
        ));
    }
    services
        .write(move |conn, platform| {
            caller.recheck_rights(conn, Role::Owner)?;
            let now = platform.clock.now();
            let live =
                filter.into_query(caller.id())?.filter(lifecycle::sql::is_active_or_suspended(now));
            let ids: Vec<LinkId> =
                live.order(app_links::link_id).select(app_links::link_id).load(conn)?;
            caller.revoke_links(conn, platform, &ids, Action::Revoke, None, now)
        })
        .await
}

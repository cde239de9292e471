//! Listing and revoking app links.

use diesel::prelude::*;

use super::AppLink;
use super::app_link::{AppLinkMetadata, Row};
use super::issue::{check_label, check_name};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::{Link, lifecycle};
use crate::platform::db::schema::{app_links, links};
use crate::platform::db::{Conn, Page, Paging};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, LinkId};
use crate::types::role::Role;

/// All that is given must match.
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
    fn of(self, issuer: AccountId) -> Result<Query> {
        let mut query = app_links::table
            .inner_join(links::table)
            .into_boxed()
            .filter(app_links::owner_id.eq(issuer));
        if let Some(id) = self.id {
            query = query.filter(app_links::link_id.eq(id));
        }
        if let Some(link_type) = self.link_type {
            query = query.filter(app_links::link_type.eq(check_name("type", link_type)?));
        }
        if let Some(user_id) = self.user_id {
            query = query.filter(app_links::user_id.eq(check_label("user_id", user_id)?));
        }
        if let Some(organization_id) = self.organization_id {
            query = query.filter(
                app_links::organization_id.eq(check_label("organization_id", organization_id)?),
            );
        }
        Ok(query)
    }
}

pub async fn list(
    services: &Services,
    caller: &Caller,
    selection: AppLinkFilter,
    paging: Paging,
) -> Result<Page<AppLink>> {
    let issuer = caller.id();
    services
        .read(move |conn, platform| {
            let rest = selection
                .of(issuer)?
                .filter(app_links::link_id.lt(paging.below()))
                .order(app_links::link_id.desc());
            let rows: Vec<Row> = rest
                .limit(paging.rows())
                .select((
                    Link::as_select(),
                    AppLinkMetadata::as_select(),
                    app_links::encrypted_payload,
                ))
                .load(conn)?;
            let found = rows
                .into_iter()
                .map(|row| AppLink::decrypt(&platform.keys, row))
                .collect::<Result<_>>()?;
            Ok(paging.page(found, |found| found.link.id))
        })
        .await
}

/// Revokes the selected links that are alive, and says how many they were.
pub async fn revoke(
    services: &Services,
    caller: Caller,
    selection: AppLinkFilter,
) -> Result<usize> {
    if selection == AppLinkFilter::default() {
        return Err(Error::invalid(
            "id",
            "Give at least one of id, user_id, organization_id and type.",
        ));
    }
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            let now = platform.clock.now();
            let alive = selection.of(caller.id())?.filter(lifecycle::sql::is_live(now));
            let ids: Vec<LinkId> =
                alive.order(app_links::link_id).select(app_links::link_id).load(conn)?;
            caller.revoke(conn, platform, &ids, Action::Revoke, None, now)
        })
        .await
}

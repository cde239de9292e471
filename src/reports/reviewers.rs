//! Links that let an outside reviewer read one view of the audit.

use crate::accounts::account_links::{self, NewAccountLink};
use crate::accounts::{Account, Caller};
use crate::audit::{self, Action, ClientInfo, EventWithNames, Filter};
use crate::links::{Grant, Link, Purpose};
use crate::platform::db::{Page, Paging};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::LinkId;
use crate::types::role::Role;
use crate::types::text;

pub struct Review {
    pub link: Link,
    pub filter: Filter,
    pub inviter: Account,
    pub events: Page<EventWithNames>,
}

pub async fn invite(
    services: &Services,
    caller: Caller,
    reviewer: &str,
    filter: Filter,
) -> Result<String> {
    caller.require(Role::Auditor)?;
    let recipient = Some(text::required_line("reviewer", reviewer, 200)?);
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Auditor)?;
            let filter = filter.freeze(conn, platform.clock.now())?;
            let new = NewAccountLink {
                purpose: Purpose::PrivilegedView,
                owner: Some(&caller.account),
                recipient,
                grant: Some(Grant::AuditView(Box::new(filter))),
            };
            Ok(new.issue_as(conn, platform, &caller.actor())?.url)
        })
        .await
}

pub async fn own(services: &Services, caller: &Caller) -> Result<Vec<(Link, Filter)>> {
    let id = caller.id();
    let live = services
        .read(move |conn, platform| {
            account_links::active(conn, Purpose::PrivilegedView, Some(id), platform.clock.now())
        })
        .await?;
    live.into_iter().map(|link| filter_of(&link).map(|filter| (link, filter))).collect()
}

pub async fn revoke(services: &Services, caller: Caller, id: LinkId) -> Result<()> {
    own(services, &caller).await?.iter().find(|(link, _)| link.id == id).ok_or(Error::NotFound)?;
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Auditor)?;
            caller
                .revoke(conn, platform, &[id], Action::Revoke, None, platform.clock.now())
                .map(drop)
        })
        .await
}

/// The request brings only the token and the page, so it cannot widen the view.
pub async fn review(
    services: &Services,
    token: &str,
    client: &ClientInfo,
    paging: Paging,
) -> Result<Review> {
    let link = account_links::check(services, token, Purpose::PrivilegedView, client).await?;
    services
        .read(move |conn, _| {
            let inviter = Some(Account::find(conn, link.owner_id.ok_or(Error::Gone)?)?)
                .filter(|inviter| inviter.role.includes(Role::Auditor));
            let (inviter, filter) = (inviter.ok_or(Error::Gone)?, filter_of(&link)?);
            Ok(Review { events: audit::search(conn, &filter, paging)?, link, filter, inviter })
        })
        .await
}

fn filter_of(link: &Link) -> Result<Filter> {
    match link.grant() {
        Some(Grant::AuditView(filter)) => Ok(*filter),
        _ => Err(Error::internal("a reviewer's link has no view")),
    }
}

//! Finds, shows again, unlocks and revokes the existing links of a share.

use diesel::prelude::*;

use super::issue::{LinkWithUrl, link_url};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::Link;
use crate::links::throttle::{self, ThrottleKey};
use crate::outbox::mail::MailState;
use crate::platform::db::schema::links;
use crate::services::Services;
use crate::shares::Share;
use crate::shares::edit::{self, Permission, ShareTransaction};
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, ShareId};

pub async fn find(services: &Services, caller: &Caller, id: LinkId) -> Result<(Share, Link)> {
    let caller = caller.clone();
    services
        .read(move |conn, _| {
            let link = Link::find(conn, id)?.ok_or(Error::NotFound)?;
            let share_id = link.share_id.ok_or(Error::NotFound)?;
            let share = Share::find_own(conn, &caller, share_id)?;
            Ok((share, link))
        })
        .await
}

pub async fn mail_state(services: &Services, link: &Link) -> Result<Option<MailState>> {
    let id = link.id;
    services.read(move |conn, _| MailState::of_link(conn, id)).await
}

pub async fn show_again(
    services: &Services,
    caller: Caller,
    id: LinkId,
) -> Result<(Share, LinkWithUrl)> {
    edit::link(services, caller, Permission::Manager, id, |edit, link| {
        edit.require_live(&link)?;
        let Some(token) = link.stored_token(&edit.platform.keys)? else {
            return Err(Error::Conflict(
                "This link's URL was not stored, so it cannot be shown again. Replace the link to get a new one.".into(),
            ));
        };
        let event = edit.event(Action::LinkShown, link.subject());
        edit.record(event)?;
        let url = link_url(edit.platform, &token);
        Ok((edit.share.clone(), LinkWithUrl { link, url, is_mailed: false }))
    })
    .await
}

pub async fn reset_throttle(services: &Services, caller: Caller, id: LinkId) -> Result<Share> {
    edit::link(services, caller, Permission::Manager, id, move |edit, link| {
        throttle::reset(edit.conn, &ThrottleKey::link(id))?;
        let event = edit.event(Action::ThrottleReset, link.subject());
        edit.record(event)?;
        Ok(edit.share.clone())
    })
    .await
}

pub async fn revoke(services: &Services, caller: Caller, id: LinkId) -> Result<(Share, Link)> {
    edit::link(services, caller, Permission::Manager, id, move |edit, _| {
        edit.revoke(&[id], None)?;
        let reloaded = Link::lock(edit.conn, id)?;
        Ok((edit.share.clone(), reloaded))
    })
    .await
}

pub async fn revoke_all(services: &Services, caller: Caller, share_id: ShareId) -> Result<usize> {
    edit::share(services, caller, Permission::Manager, share_id, |edit| revoke_all_in(edit, None))
        .await
}

/// Includes links that are expired or used up, since they may still have a running transfer.
pub(in crate::shares) fn revoke_all_in(
    edit: &mut ShareTransaction,
    reason: Option<&str>,
) -> Result<usize> {
    let of_share = links::table.filter(links::share_id.eq(edit.share.id));
    let ids: Vec<LinkId> = of_share.select(links::id).load(edit.conn)?;
    edit.revoke(&ids, reason)
}

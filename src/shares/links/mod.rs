//! What an owner does with the links of a share.

mod change;
mod issue;

pub use change::{LinkChange, change};
pub use issue::{NewLinks, ShareLink, add, replace};

use diesel::prelude::*;

use super::Share;
use crate::accounts::Caller;
use crate::audit::{self, Action};
use crate::base::Base;
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::db::schema::links;
use crate::error::{Error, Result};
use crate::id::Id;
use crate::instance::Instance;
use crate::links::throttle::{self, Target};
use crate::links::{Link, Token};
use crate::outbox::mail::MailState;

pub async fn find(instance: &Instance, caller: &Caller, id: Id) -> Result<(Share, Link)> {
    let caller = caller.clone();
    instance.read(move |conn, _| find_own(conn, &caller, id)).await
}

pub async fn mail_state(instance: &Instance, link: &Link) -> Result<Option<MailState>> {
    let id = link.id;
    instance.read(move |conn, _| MailState::of_link(conn, id)).await
}

pub async fn show_again(instance: &Instance, caller: Caller, id: Id) -> Result<(Share, ShareLink)> {
    instance
        .write(move |conn, base| {
            let (share, link) = lock_live(conn, base, &caller, id)?;
            let not_kept = || {
                Error::Conflict(
                    "This link's address was not kept. Replace the link to get a new one.".into(),
                )
            };
            let token = link.kept_token(&base.keys)?.ok_or_else(not_kept)?;
            audit::record(
                conn,
                base,
                &[caller.event(base.clock.now(), Action::LinkShown, link.subject())],
            )?;
            Ok((share, ShareLink { link, url: url(base, &token), is_mailed: false }))
        })
        .await
}

pub async fn reset_throttle(instance: &Instance, caller: Caller, id: Id) -> Result<Share> {
    instance
        .write(move |conn, base| {
            let (share, link) = find_own(conn, &caller, id)?;
            throttle::reset(conn, &Target::link(id))?;
            audit::record(
                conn,
                base,
                &[caller.event(base.clock.now(), Action::ThrottleReset, link.subject())],
            )?;
            Ok(share)
        })
        .await
}

pub async fn revoke(instance: &Instance, caller: Caller, id: Id) -> Result<(Share, Link)> {
    instance
        .write(move |conn, base| {
            find_own(conn, &caller, id)?;
            caller.revoke(conn, base, &[id], Action::Revoke, None, base.clock.now())?;
            find_own(conn, &caller, id)
        })
        .await
}

pub async fn revoke_all(instance: &Instance, caller: Caller, share: Share) -> Result<usize> {
    instance
        .write(move |conn, base| revoke_all_as(conn, base, &caller, &share, None, base.clock.now()))
        .await
}

pub(super) fn revoke_all_as(
    conn: &mut Conn,
    base: &Base,
    caller: &Caller,
    share: &Share,
    reason: Option<&str>,
    now: Timestamp,
) -> Result<usize> {
    share.lock(conn)?;
    let ids: Vec<Id> =
        links::table.filter(links::share_id.eq(share.id)).select(links::id).load(conn)?;

    let action =
        if share.is_managed_by(conn, caller)? { Action::Revoke } else { Action::AdminRevoke };
    caller.revoke(conn, base, &ids, action, reason, now)
}

fn find_own(conn: &mut Conn, caller: &Caller, id: Id) -> Result<(Share, Link)> {
    let link = Link::find(conn, id)?.ok_or(Error::NotFound)?;
    Ok((Share::find_own(conn, caller, link.share_id.ok_or(Error::NotFound)?)?, link))
}

/// No dead link comes back, so only a live one can be changed.
fn lock_live(conn: &mut Conn, base: &Base, caller: &Caller, id: Id) -> Result<(Share, Link)> {
    let share = find_own(conn, caller, id)?.0.lock(conn)?;
    let link = Link::lock(conn, id)?;
    if !link.lifecycle().is_live(base.clock.now()) {
        return Err(Error::Conflict(
            "This link has ended, and stays that way. Add a new link to the share instead.".into(),
        ));
    }
    Ok((share, link))
}

fn url(base: &Base, token: &Token) -> String {
    base.config.public_url.absolute(&format!("/p/{}", token.expose()))
}

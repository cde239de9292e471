//! What an owner does with the links of a share.

mod change;
mod issue;

pub use change::{LinkChange, change};
pub use issue::{NewLinks, ShareLink, add, replace};

use diesel::prelude::*;

use super::Share;
use super::edit::{self, Edit, Right};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::base::Base;
use crate::db::schema::links;
use crate::instance::Instance;
use crate::links::throttle::{self, Target};
use crate::links::{Link, Token};
use crate::outbox::mail::MailState;
use crate::types::error::{Error, Result};
use crate::types::id::Id;

pub async fn find(instance: &Instance, caller: &Caller, id: Id) -> Result<(Share, Link)> {
    let caller = caller.clone();
    instance
        .read(move |conn, _| {
            let link = Link::find(conn, id)?.ok_or(Error::NotFound)?;
            let share_id = link.share_id.ok_or(Error::NotFound)?;
            Ok((Share::find_own(conn, &caller, share_id)?, link))
        })
        .await
}

pub async fn mail_state(instance: &Instance, link: &Link) -> Result<Option<MailState>> {
    let id = link.id;
    instance.read(move |conn, _| MailState::of_link(conn, id)).await
}

pub async fn show_again(instance: &Instance, caller: Caller, id: Id) -> Result<(Share, ShareLink)> {
    edit::link(instance, caller, Right::Manager, id, |edit, link| {
        edit.require_live(&link)?;
        let Some(token) = link.kept_token(&edit.base.keys)? else {
            return Err(Error::Conflict(
                "This link's address was not kept. Replace the link to get a new one.".into(),
            ));
        };
        edit.record(edit.event(Action::LinkShown, link.subject()))?;
        Ok((edit.share.clone(), ShareLink { link, url: url(edit.base, &token), is_mailed: false }))
    })
    .await
}

pub async fn reset_throttle(instance: &Instance, caller: Caller, id: Id) -> Result<Share> {
    edit::link(instance, caller, Right::Manager, id, move |edit, link| {
        throttle::reset(edit.conn, &Target::link(id))?;
        edit.record(edit.event(Action::ThrottleReset, link.subject()))?;
        Ok(edit.share.clone())
    })
    .await
}

pub async fn revoke(instance: &Instance, caller: Caller, id: Id) -> Result<(Share, Link)> {
    edit::link(instance, caller, Right::Manager, id, move |edit, _| {
        edit.revoke(&[id], None)?;
        Ok((edit.share.clone(), Link::lock(edit.conn, id)?))
    })
    .await
}

pub async fn revoke_all(instance: &Instance, caller: Caller, share_id: Id) -> Result<usize> {
    edit::share(instance, caller, Right::Manager, share_id, |edit| revoke_all_in(edit, None)).await
}

/// Also takes the links that have ended by themselves, since they may still have a transfer.
pub(super) fn revoke_all_in(edit: &mut Edit, reason: Option<&str>) -> Result<usize> {
    let of_share = links::table.filter(links::share_id.eq(edit.share.id));
    let ids: Vec<Id> = of_share.select(links::id).load(edit.conn)?;
    edit.revoke(&ids, reason)
}

fn url(base: &Base, token: &Token) -> String {
    base.config.public_url.absolute(&format!("/p/{}", token.expose()))
}

//! What admins can do with other people's shares. None of it reaches content.

use super::edit::{self, Permission};
use super::{Share, contents};
use crate::accounts::{Account, Caller};
use crate::audit::Action;
use crate::links::{Link, Token};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, ShareId};
use crate::types::role::Role;

/// A share and its owner, for naming them.
pub async fn share(
    services: &Services,
    caller: &Caller,
    share_id: ShareId,
) -> Result<(Share, Account)> {
    caller.require(Role::Admin)?;
    services
        .read(move |conn, _| {
            let share = Share::find(conn, share_id)?;
            Account::find(conn, share.owner_id).map(|owner| (share, owner))
        })
        .await
}

pub async fn link(services: &Services, caller: &Caller, id: LinkId) -> Result<Link> {
    caller.require(Role::Admin)?;
    services.read(move |conn, _| Link::find(conn, id)?.ok_or(Error::NotFound)).await
}

/// Takes any link: a share's, an app's, or one of Postern's own.
pub async fn revoke(services: &Services, caller: Caller, id: LinkId) -> Result<()> {
    let link = link(services, &caller, id).await?;
    if link.share_id.is_some() {
        return edit::link(services, caller, Permission::Admin, id, move |edit, _| {
            edit.revoke(&[id], None).map(drop)
        })
        .await;
    }
    let action =
        if link.owner_id == Some(caller.id()) { Action::Revoke } else { Action::AdminRevoke };
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Admin)?;
            caller.revoke(conn, platform, &[id], action, None, platform.clock.now()).map(drop)
        })
        .await
}

pub async fn delete(services: &Services, caller: Caller, share_id: ShareId) -> Result<()> {
    contents::delete_as(services, caller, Permission::Admin, share_id).await
}

/// The link in a URL that has leaked, also one that a mail gateway has wrapped in its own.
pub async fn find_leaked(services: &Services, caller: &Caller, pasted: &str) -> Result<Link> {
    caller.require(Role::Admin)?;
    let decode =
        |text: &str| percent_encoding::percent_decode_str(text).decode_utf8_lossy().into_owned();
    let pasted = decode(&decode(pasted));
    let words = pasted.split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_');
    let hashes: Vec<_> =
        words.filter_map(Token::parse).take(20).map(|token| token.hash()).collect();
    let found = services.read(move |conn, _| Link::find_by_any(conn, &hashes)).await?;
    found.ok_or_else(|| Error::invalid("url", "No link of this instance is in that text."))
}

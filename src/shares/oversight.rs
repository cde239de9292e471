//! What admins and auditors can do with other people's shares. None of it reaches content.

use super::{Share, contents};
use crate::accounts::{Account, Caller, Role};
use crate::audit::{self, Action, Entry, Filter};
use crate::db::{Page, Paging};
use crate::error::{Error, Result};
use crate::id::Id;
use crate::instance::Instance;
use crate::links::Link;

/// An owner gets the events of their own account, or of one share that they manage.
pub async fn events(
    instance: &Instance,
    caller: &Caller,
    mut filter: Filter,
    paging: Paging,
) -> Result<Page<Entry>> {
    let manages_share = match filter.share_id {
        Some(id) => Share::own(instance, caller, id).await.is_ok(),
        None => false,
    };
    if !caller.has_role(Role::Auditor) && !manages_share {
        filter.owner_id = Some(caller.id());
    }
    instance.read(move |conn, _| audit::search(conn, &filter, paging)).await
}

/// A share and its owner, for naming them.
pub async fn share(instance: &Instance, caller: &Caller, share_id: Id) -> Result<(Share, Account)> {
    caller.require(Role::Admin)?;
    instance
        .read(move |conn, _| {
            let share = Share::find(conn, share_id)?;
            Account::find(conn, share.owner_id).map(|owner| (share, owner))
        })
        .await
}

pub async fn link(instance: &Instance, caller: &Caller, id: Id) -> Result<Link> {
    caller.require(Role::Admin)?;
    instance.read(move |conn, _| Link::find(conn, id)?.ok_or(Error::NotFound)).await
}

pub async fn revoke(instance: &Instance, caller: Caller, id: Id) -> Result<()> {
    let is_own = link(instance, &caller, id).await?.owner_id == Some(caller.id());
    let action = if is_own { Action::Revoke } else { Action::AdminRevoke };
    instance
        .write(move |conn, base| {
            caller.revoke(conn, &[id], action, None, base.clock.now()).map(drop)
        })
        .await
}

pub async fn delete(instance: &Instance, caller: Caller, share_id: Id) -> Result<()> {
    let (share, _) = share(instance, &caller, share_id).await?;
    contents::delete(instance, caller, share).await
}

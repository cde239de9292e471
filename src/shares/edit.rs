//! The one way to change a share or one of its links.
//!
//! What a handler has loaded may be stale by the time it writes. So the share is loaded again,
//! locked, and checked against the caller's rights inside the transaction that changes it.

use super::Share;
use crate::accounts::Caller;
use crate::audit::{self, Action, Event, Subject};
use crate::links::Link;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, ShareId};
use crate::types::role::Role;
use crate::types::time::Timestamp;

#[derive(Clone, Copy)]
pub(super) enum Permission {
    /// The share's owner, or a member of its organization.
    Manager,
    /// An admin, whoever owns the share. It must not be used to reach content.
    Admin,
}

/// A transaction in which `caller` may change `share`.
pub(super) struct ShareTransaction<'a> {
    pub conn: &'a mut Conn,
    pub platform: &'a Platform,
    pub caller: &'a Caller,
    pub share: Share,
    pub now: Timestamp,
}

pub(super) async fn share<T: Send + 'static>(
    services: &Services,
    caller: Caller,
    right: Permission,
    id: ShareId,
    change: impl FnOnce(&mut ShareTransaction) -> Result<T> + Send + 'static,
) -> Result<T> {
    services
        .write(move |conn, platform| {
            change(&mut ShareTransaction::begin(conn, platform, &caller, right, id)?)
        })
        .await
}

/// Locks the link as well.
pub(super) async fn link<T: Send + 'static>(
    services: &Services,
    caller: Caller,
    right: Permission,
    id: LinkId,
    change: impl FnOnce(&mut ShareTransaction, Link) -> Result<T> + Send + 'static,
) -> Result<T> {
    services
        .write(move |conn, platform| {
            let share_id =
                Link::find(conn, id)?.and_then(|link| link.share_id).ok_or(Error::NotFound)?;
            let mut edit = ShareTransaction::begin(conn, platform, &caller, right, share_id)?;
            let link = Link::lock(edit.conn, id)?;
            change(&mut edit, link)
        })
        .await
}

impl<'a> ShareTransaction<'a> {
    pub fn begin(
        conn: &'a mut Conn,
        platform: &'a Platform,
        caller: &'a Caller,
        right: Permission,
        id: ShareId,
    ) -> Result<Self> {
        match right {
            Permission::Manager => {
                caller.confirm(conn, Role::Owner)?;
                Share::find_own(conn, caller, id)?;
            }
            Permission::Admin => caller.confirm(conn, Role::Admin)?,
        }
        let share = Share::lock(conn, id)?;
        Ok(Self { conn, platform, caller, share, now: platform.clock.now() })
    }

    pub fn event(&self, action: Action, subject: Subject) -> Event {
        self.caller.event(self.now, action, subject)
    }

    pub fn record(&mut self, event: Event) -> Result<()> {
        audit::record(self.conn, self.platform, &[event])
    }

    /// Says how many of these links got the status `revoked`.
    pub fn revoke(&mut self, ids: &[LinkId], reason: Option<&str>) -> Result<usize> {
        let is_manager = self.share.is_managed_by(self.conn, self.caller)?;
        let action = if is_manager { Action::Revoke } else { Action::AdminRevoke };
        self.caller.revoke(self.conn, self.platform, ids, action, reason, self.now)
    }

    /// No dead link comes back, so only a live one can be changed.
    pub fn require_live(&self, link: &Link) -> Result<()> {
        if link.lifecycle().is_live(self.now) {
            return Ok(());
        }
        Err(Error::Conflict(
            "This link has ended, and stays that way. Add a new link to the share instead.".into(),
        ))
    }
}

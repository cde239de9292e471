//! Whose events a caller may read.

use crate::accounts::Caller;
use crate::audit::Filter;
use crate::platform::db::Conn;
use crate::shares::Share;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, ShareId};
use crate::types::role::Role;

/// The events of one account, or of all. It can only be built from a caller who may read them.
#[derive(Clone, Copy)]
pub struct AuditScope {
    /// `None` for all accounts.
    pub(super) owner_id: Option<AccountId>,
}

impl AuditScope {
    pub fn own(caller: &Caller) -> Self {
        Self { owner_id: Some(caller.id()) }
    }

    /// All accounts for an auditor, and the caller's own for anyone else.
    pub fn widest(caller: &Caller) -> Self {
        if caller.has_role(Role::Auditor) { Self { owner_id: None } } else { Self::own(caller) }
    }

    /// Restricts a filter to what the caller may read, going by their current rights.
    pub(super) fn restrict(
        self,
        conn: &mut Conn,
        caller: &Caller,
        filter: &Filter,
    ) -> Result<Filter> {
        let caller = caller.reload(conn)?;
        if self.owner_id.is_none() {
            caller.require_role(Role::Auditor)?;
        }
        // Whoever manages a share may read its whole history, even from under an earlier owner.
        if let Some(share_id) = filter.share_id
            && manages_share(conn, &caller, share_id)?
        {
            return Ok(Filter { owner_id: None, ..filter.clone() });
        }
        Ok(Filter { owner_id: self.owner_id, ..filter.clone() })
    }
}

fn manages_share(conn: &mut Conn, caller: &Caller, share_id: ShareId) -> Result<bool> {
    match Share::find_own(conn, caller, share_id) {
        Ok(_) => Ok(true),
        Err(Error::NotFound) => Ok(false),
        Err(error) => Err(error),
    }
}

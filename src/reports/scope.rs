//! Whose events a caller may read.

use crate::accounts::Caller;
use crate::audit::Filter;
use crate::platform::db::Conn;
use crate::shares::Share;
use crate::types::error::{Error, Result};
use crate::types::id::AccountId;
use crate::types::role::Role;

/// Whose events a caller asks about. It can be made only with the right to.
#[derive(Clone, Copy)]
pub struct AuditScope(pub(super) Option<AccountId>);

impl AuditScope {
    pub fn own(caller: &Caller) -> Self {
        Self(Some(caller.id()))
    }

    /// All accounts for an auditor, and else the caller's own.
    pub fn widest(caller: &Caller) -> Self {
        if caller.has_role(Role::Auditor) { Self(None) } else { Self::own(caller) }
    }

    /// Narrows a filter to what the caller may read at this moment. A share's whole history is
    /// open to those who manage it, whoever owned it then.
    pub(super) fn narrow(
        self,
        conn: &mut Conn,
        caller: &Caller,
        filter: &Filter,
    ) -> Result<Filter> {
        let caller = caller.reload(conn)?;
        if self.0.is_none() {
            caller.require(Role::Auditor)?;
        }
        let manages_share = match filter.share_id.map(|id| Share::find_own(conn, &caller, id)) {
            Some(Ok(_)) => true,
            Some(Err(Error::NotFound)) | None => false,
            Some(Err(error)) => return Err(error),
        };
        Ok(Filter { owner_id: self.0.filter(|_| !manages_share), ..filter.clone() })
    }
}

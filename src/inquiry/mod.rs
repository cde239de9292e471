//! Questions to the audit, and who may ask them.

mod attention;
mod export;
mod overview;
pub mod reviewers;

pub use attention::{Concern, Finding, findings};
pub use export::{EventRecord, Format, export};
pub use overview::{Overview, Period, Slot, overview};

use crate::accounts::{Caller, Role};
use crate::audit::{self, Entry, Filter};
use crate::platform::db::{Conn, Page, Paging};
use crate::services::Services;
use crate::shares::Share;
use crate::types::error::{Error, Result};
use crate::types::id::Id;

/// Whose events a caller asks about. It can be made only with the right to.
#[derive(Clone, Copy)]
pub struct Reach(Option<Id>);

impl Reach {
    pub fn own(caller: &Caller) -> Self {
        Self(Some(caller.id()))
    }

    /// All accounts for an auditor, and else the caller's own.
    pub fn widest(caller: &Caller) -> Self {
        if caller.has_role(Role::Auditor) { Self(None) } else { Self::own(caller) }
    }

    /// Narrows a filter to what the caller may read at this moment. A share's whole history is
    /// open to those who manage it, whoever owned it then.
    fn narrow(self, conn: &mut Conn, caller: &Caller, filter: &Filter) -> Result<Filter> {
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

pub async fn events(
    services: &Services,
    caller: &Caller,
    reach: Reach,
    filter: Filter,
    paging: Paging,
) -> Result<Page<Entry>> {
    let caller = caller.clone();
    services
        .read(move |conn, _| {
            let filter = reach.narrow(conn, &caller, &filter)?;
            audit::search(conn, &filter, paging)
        })
        .await
}

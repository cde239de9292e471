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
use crate::db::{Page, Paging};
use crate::error::Result;
use crate::id::Id;
use crate::instance::Instance;
use crate::shares::Share;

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

    /// A share's whole history is open to those who manage it, whoever owned it then.
    async fn narrow(self, instance: &Instance, caller: &Caller, filter: Filter) -> Filter {
        let manages_share = match filter.share_id {
            Some(id) => Share::own(instance, caller, id).await.is_ok(),
            None => false,
        };
        Filter { owner_id: self.0.filter(|_| !manages_share), ..filter }
    }
}

pub async fn events(
    instance: &Instance,
    caller: &Caller,
    reach: Reach,
    filter: Filter,
    paging: Paging,
) -> Result<Page<Entry>> {
    let filter = reach.narrow(instance, caller, filter).await;
    instance.read(move |conn, _| audit::search(conn, &filter, paging)).await
}

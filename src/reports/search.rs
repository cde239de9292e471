//! A page of events that match a filter, within what the caller may read.

use super::scope::AuditScope;
use crate::accounts::Caller;
use crate::audit::{self, EventWithNames, Filter};
use crate::platform::db::{Page, Paging};
use crate::services::Services;
use crate::types::error::Result;

pub async fn search_events(
    services: &Services,
    caller: &Caller,
    scope: AuditScope,
    filter: Filter,
    paging: Paging,
) -> Result<Page<EventWithNames>> {
    let caller = caller.clone();
    services
        .read(move |conn, _| {
            let filter = scope.restrict(conn, &caller, &filter)?;
            audit::search(conn, &filter, paging)
        })
        .await
}

//! A page of events that match a filter, within what the caller may read.

use super::scope::Reach;
use crate::accounts::Caller;
use crate::audit::{self, Entry, Filter};
use crate::platform::db::{Page, Paging};
use crate::services::Services;
use crate::types::error::Result;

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

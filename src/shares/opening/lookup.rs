//! Finds a token's link, share and owner. Concurrent look-ups share one round trip to the
//! database. Nothing is cached, so a revocation takes effect at once on every node.

use std::collections::HashMap;
use std::sync::Arc;

use diesel::prelude::*;

use crate::links::visits::{self, Visit};
use crate::links::{Link, TokenHash};
use crate::platform::db::bulk::load_any;
use crate::platform::db::schema::{accounts, links, shares};
use crate::platform::db::{self, Batcher, Conn};
use crate::services::Services;
use crate::shares::Share;
use crate::shares::resolved_link::{LinkOwner, ResolvedLink};
use crate::types::error::Result;
use crate::types::id::VisitId;
use crate::types::time::Timestamp;

pub struct LinkLookup(Batcher<LookupKey, Option<FoundLink>>);

struct LookupKey {
    token: TokenHash,
    visit_id: Option<VisitId>,
}

pub(super) struct FoundLink {
    pub resolved: Arc<ResolvedLink>,
    /// The visit that the request's cookie names, if it belongs to this link and is under way.
    pub cookie_visit: Option<Visit>,
}

impl LinkLookup {
    pub fn start(services: &Services) -> Self {
        let services = services.clone();
        Self(Batcher::start(move |keys: Vec<LookupKey>| {
            let now = services.clock.now();
            services
                .db
                .read_blocking(|conn| db::read_together(conn, |conn| find_all(conn, &keys, now)))
        }))
    }

    pub(super) async fn find(
        &self,
        token: TokenHash,
        visit_id: Option<VisitId>,
    ) -> Result<Option<FoundLink>> {
        self.0.submit(LookupKey { token, visit_id })?.await
    }
}

/// Returns one result for each key, in the same order.
fn find_all(conn: &mut Conn, keys: &[LookupKey], now: Timestamp) -> Result<Vec<Option<FoundLink>>> {
    let links_by_token = load_links(conn, keys)?;
    let visits = load_visits(conn, keys)?;
    let mut results = Vec::with_capacity(keys.len());
    for key in keys {
        let Some(resolved) = links_by_token.get(key.token.as_bytes()) else {
            results.push(None);
            continue;
        };
        let named_visit = visits
            .iter()
            .find(|visit| Some(visit.id) == key.visit_id && visit.link_id == resolved.link.id);
        let cookie_visit = match named_visit {
            Some(visit) if visit.is_under_way(conn, &resolved.link, now)? => Some(*visit),
            _ => None,
        };
        results.push(Some(FoundLink { resolved: resolved.clone(), cookie_visit }));
    }
    Ok(results)
}

/// Returns the links by the hash of their token.
fn load_links(conn: &mut Conn, keys: &[LookupKey]) -> Result<HashMap<Vec<u8>, Arc<ResolvedLink>>> {
    let mut tokens: Vec<&[u8]> = keys.iter().map(|key| key.token.as_bytes()).collect();
    tokens.sort_unstable();
    tokens.dedup();
    // The join leaves out account links and app links, which have no share.
    let owners = accounts::table.on(links::owner_id.eq(accounts::id.nullable()));
    let joined = links::table.inner_join(shares::table).inner_join(owners);
    let rows: Vec<(Vec<u8>, ResolvedLink)> = load_any!(
        conn,
        joined.select((
            links::token_hash,
            (Link::as_select(), Share::as_select(), LinkOwner::as_select())
        )),
        links::token_hash,
        &tokens
    )?;
    Ok(rows.into_iter().map(|(token, resolved)| (token, Arc::new(resolved))).collect())
}

fn load_visits(conn: &mut Conn, keys: &[LookupKey]) -> Result<Vec<Visit>> {
    let mut ids: Vec<VisitId> = keys.iter().filter_map(|key| key.visit_id).collect();
    ids.sort_unstable();
    ids.dedup();
    visits::find_all(conn, &ids)
}

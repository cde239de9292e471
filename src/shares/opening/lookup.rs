//! Finds a token's link, share and sender. Look-ups that wait together share one trip, and
//! nothing is cached, so a revocation holds at once on every node.

use std::collections::HashMap;
use std::sync::Arc;

use chrono_tz::Tz;
use diesel::prelude::*;

use crate::links::visits::{self, Visit};
use crate::links::{Link, TokenHash};
use crate::platform::db::bulk::load_any;
use crate::platform::db::schema::{accounts, links, shares};
use crate::platform::db::{self, Batcher, Conn};
use crate::services::Services;
use crate::shares::Share;
use crate::types::email::Mailbox;
use crate::types::error::Result;
use crate::types::id::VisitId;
use crate::types::time::Timestamp;

#[derive(Queryable)]
pub struct ResolvedLink {
    pub link: Link,
    pub share: Share,
    pub owner: LinkOwner,
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = accounts)]
pub struct LinkOwner {
    pub email: String,
    pub name: String,
    time_zone: String,
}

impl ResolvedLink {
    pub fn of(conn: &mut Conn, link: Link, share: Share) -> Result<Self> {
        let owner = accounts::table.find(link.owner_id.unwrap_or(share.owner_id));
        Ok(Self { owner: owner.select(LinkOwner::as_select()).first(conn)?, link, share })
    }
}

impl LinkOwner {
    pub fn mailbox(&self) -> Mailbox {
        Mailbox { name: self.name.clone(), address: self.email.clone() }
    }

    pub fn zone(&self) -> Tz {
        self.time_zone.parse().unwrap_or(Tz::UTC)
    }
}

type LookupKey = (TokenHash, Option<VisitId>);
type Found = Option<(Arc<ResolvedLink>, Option<Visit>)>;

pub struct LinkLookup(Batcher<LookupKey, Found>);

impl LinkLookup {
    pub fn start(services: &Services) -> Self {
        let services = services.clone();
        Self(Batcher::start(move |questions: Vec<LookupKey>| {
            let now = services.clock.now();
            services
                .db
                .read_blocking(|conn| db::read_together(conn, |conn| answer(conn, &questions, now)))
        }))
    }

    pub(super) async fn find(&self, token: TokenHash, visit_id: Option<VisitId>) -> Result<Found> {
        self.0.submit((token, visit_id))?.await
    }
}

fn answer(conn: &mut Conn, questions: &[LookupKey], now: Timestamp) -> Result<Vec<Found>> {
    let mut tokens: Vec<&[u8]> = questions.iter().map(|(token, _)| token.as_bytes()).collect();
    tokens.sort_unstable();
    tokens.dedup();
    // The join leaves out links of other purposes, which have no share.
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
    let offers: HashMap<_, _> =
        rows.into_iter().map(|(token, resolved)| (token, Arc::new(resolved))).collect();
    let mut visit_ids: Vec<VisitId> =
        questions.iter().filter_map(|(_, visit_id)| *visit_id).collect();
    visit_ids.sort_unstable();
    visit_ids.dedup();
    let visits = visits::find_all(conn, &visit_ids)?;
    let mut answers = Vec::with_capacity(questions.len());
    for (token, visit_id) in questions {
        let Some(resolved) = offers.get(token.as_bytes()) else {
            answers.push(None);
            continue;
        };
        let named = visits
            .iter()
            .find(|visit| Some(visit.id) == *visit_id && visit.link_id == resolved.link.id);
        let under_way = match named {
            Some(visit) if visit.is_under_way(conn, &resolved.link, now)? => Some(*visit),
            _ => None,
        };
        answers.push(Some((resolved.clone(), under_way)));
    }
    Ok(answers)
}

//! What a search asks for, and its translation into terms and SQL.

use diesel::prelude::*;
use ipnet::IpNet;
use serde::{Deserialize, Serialize};

use crate::audit::index::{self, IndexKey};
use crate::audit::{Action, Event, Outcome};
use crate::platform::db::schema::{accounts, audit_events as events, links, shares};
use crate::platform::db::{self, Conn, lower};
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, Id, LinkId, ShareId};
use crate::types::time::Timestamp;

const MOST_MATCHES: usize = 500;

/// All that is given must match. A reviewer's link stores this as JSON.
#[derive(Debug, Default, Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Filter {
    pub action: Option<Action>,
    pub outcome: Option<Outcome>,
    pub share_id: Option<ShareId>,
    pub link_id: Option<LinkId>,
    pub owner_id: Option<AccountId>,
    /// Part of a share's title.
    pub share: Option<String>,
    /// Part of a link's recipient.
    pub recipient: Option<String>,
    pub network: Option<IpNet>,
    /// What the account with this address did, and what happened to its shares.
    pub account: Option<String>,
    pub actor: Option<String>,
    pub from: Option<Timestamp>,
    pub to: Option<Timestamp>,
    /// Leaves out page refreshes and the single requests of resumable uploads.
    pub without_routine: bool,
    /// What `share` and `recipient` matched when the filter was frozen.
    pub frozen: Option<Matches>,
}

/// The shares and links that a filter's words match. Nothing where it has no such words.
#[derive(Debug, Default, Clone, Serialize, Deserialize)]
pub struct Matches {
    link_ids: Option<Vec<LinkId>>,
    share_ids: Option<Vec<ShareId>>,
}

/// A filter whose names have been looked up.
pub(super) struct Plan<'a> {
    filter: &'a Filter,
    matches: Matches,
    account_id: Option<AccountId>,
    actions: Option<Vec<Action>>,
}

impl Matches {
    fn find(conn: &mut Conn, filter: &Filter) -> Result<Self> {
        let (lowest, highest) =
            filter.owner_id.map_or((AccountId::MIN, AccountId::MAX), |id| (id, id));
        let pattern = |text: &str| lower(db::contains_pattern(text));
        let mut matches = Self::default();
        if let Some(text) = &filter.recipient {
            let named = links::table.filter(
                links::recipient.is_not_null().and(links::owner_id.between(lowest, highest)),
            );
            matches.link_ids = within_limit(
                "recipient",
                named
                    .filter(lower(links::recipient).like(pattern(text)).escape('\\'))
                    .select(links::id)
                    .limit(MOST_MATCHES as i64 + 1)
                    .load(conn)?,
            )?;
        }
        if let Some(text) = &filter.share {
            let named = shares::table
                .filter(shares::owner_id.between(lowest, highest))
                .filter(lower(shares::title.nullable()).like(pattern(text)).escape('\\'));
            matches.share_ids = within_limit(
                "share",
                named.select(shares::id).limit(MOST_MATCHES as i64 + 1).load(conn)?,
            )?;
        }
        Ok(matches)
    }
}

fn within_limit<I>(field: &'static str, ids: Vec<I>) -> Result<Option<Vec<I>>> {
    if ids.len() > MOST_MATCHES {
        return Err(Error::invalid(field, "The limit is 500 matches. Type more of it."));
    }
    Ok(Some(ids))
}

fn keys_of(ids: &[impl Id]) -> Vec<IndexKey> {
    ids.iter().copied().map(index::of_id).collect()
}

impl<'a> Plan<'a> {
    pub fn new(conn: &mut Conn, filter: &'a Filter) -> Result<Self> {
        if filter.from.zip(filter.to).is_some_and(|(from, to)| from > to) {
            return Err(Error::invalid("to", "The period ends before it begins."));
        }
        let matches = match &filter.frozen {
            Some(frozen) => frozen.clone(),
            None => Matches::find(conn, filter)?,
        };
        let mut plan = Self { filter, matches, account_id: None, actions: None };
        if let Some(email) = &filter.account {
            plan.account_id = accounts::table
                .filter(accounts::email.eq(email))
                .select(accounts::id)
                .first(conn)
                .optional()?;
        }
        if filter.action.is_some() || filter.outcome.is_some() {
            let fits = |action: &Action| {
                filter.action.is_none_or(|only| only == *action)
                    && filter.outcome.is_none_or(|only| only == action.outcome())
            };
            plan.actions = Some(Action::ALL.iter().copied().filter(fits).collect());
        }
        Ok(plan)
    }

    /// A matching event has a term of every group. The likely rarest comes first.
    pub fn term_groups(&self) -> Vec<Vec<IndexKey>> {
        let filter = self.filter;

        let groups = [
            filter.link_id.map(|id| keys_of(&[id])),
            filter.share_id.map(|id| keys_of(&[id])),
            self.matches.link_ids.as_deref().map(keys_of),
            self.matches.share_ids.as_deref().map(keys_of),
            filter.network.and_then(index::around).map(|term| vec![term]),
            filter.actor.as_ref().map(|actor| vec![index::of_text(actor)]),
            filter.account.as_ref().map(|email| {
                self.account_id
                    .map(index::of_id)
                    .into_iter()
                    .chain([index::of_text(email)])
                    .collect()
            }),
            filter.owner_id.map(|id| keys_of(&[id])),
            self.actions
                .as_ref()
                .map(|actions| actions.iter().copied().map(index::of_action).collect()),
        ];
        groups.into_iter().flatten().collect()
    }

    /// Checks all but a network, which `fits_network` does.
    pub fn query(&self) -> events::BoxedQuery<'_, <Conn as Connection>::Backend> {
        let (filter, mut query) = (self.filter, events::table.into_boxed());
        macro_rules! narrow {
            ($given:expr, $value:ident => $condition:expr) => {
                if let Some($value) = $given {
                    query = query.filter($condition);
                }
            };
        }
        narrow!(&self.actions, actions => events::action.eq_any(actions));
        narrow!(filter.link_id, id => events::link_id.eq(id));
        narrow!(filter.share_id, id => events::share_id.eq(id));
        narrow!(filter.owner_id, id => events::owner_id.eq(id));
        narrow!(&self.matches.link_ids, ids => events::link_id.eq_any(ids));
        narrow!(&self.matches.share_ids, ids => events::share_id.eq_any(ids));
        narrow!(filter.network.filter(|network| network.prefix_len() == network.max_prefix_len()), one => events::ip.eq(one.addr().to_string()));
        narrow!(&filter.actor, actor => events::actor.eq(actor));
        narrow!(&filter.account, email => events::actor.eq(email).or(events::owner_id.eq(self.account_id)));
        narrow!(filter.from, from => events::at.ge(from));
        narrow!(filter.to, to => events::at.le(to));
        narrow!(filter.without_routine.then_some([Action::Revisit, Action::UploadStep]), routine => events::action.ne_all(routine));
        query
    }

    pub fn fits_network(&self, event: &Event) -> bool {
        let address = || event.ip.as_ref()?.parse::<std::net::IpAddr>().ok();
        self.filter
            .network
            .is_none_or(|network| address().is_some_and(|address| network.contains(&address)))
    }
}

impl Filter {
    /// Fixes what this filter finds, so that no later event, share or new title widens it.
    pub fn freeze(mut self, conn: &mut Conn, now: Timestamp) -> Result<Self> {
        self.to = Some(self.to.map_or(now, |to| to.min(now)));
        self.frozen = Some(Matches::find(conn, &self)?);
        Ok(self)
    }

    /// Each condition under its name in a query string.
    pub fn pairs(&self) -> Vec<(String, String)> {
        let json = serde_json::json!(self);
        let given = json
            .as_object()
            .into_iter()
            .flatten()
            .filter_map(|(name, value)| Some((name.as_str(), value.as_str()?)));
        given
            .map(|(name, value)| {
                (if name == "network" { "ip" } else { name }.to_owned(), value.to_owned())
            })
            .collect()
    }

    pub fn in_words(&self) -> Vec<String> {
        self.pairs()
            .into_iter()
            .map(|(name, value)| format!("{} {value}", name.replace('_', " ")))
            .collect()
    }

    /// An address or a network.
    pub fn parse_network(text: &str) -> Option<IpNet> {
        text.parse()
            .ok()
            .or_else(|| Some(text.parse::<std::net::IpAddr>().ok()?.to_canonical().into()))
    }
}

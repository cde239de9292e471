//! Patterns in the audit that someone should look at.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::AuditScope;
use crate::accounts::Account;
use crate::audit::counts::CountQuery;
use crate::audit::{self, Action, Filter, Outcome, chain};
use crate::links::Link;
use crate::platform::db::schema::shares;
use crate::platform::db::{Conn, Paging};
use crate::services::Services;
use crate::types::error::Result;
use crate::types::id::LinkId;

const GUESSES_A_DAY: i64 = 10;
const UNKNOWN_LINKS_A_DAY: i64 = 20;
const NETWORKS_A_WEEK: i64 = 5;
const MOST_OF_A_KIND: i64 = 20;

pub enum Concern {
    LinkGuessing { guesses: i64, addresses: i64 },
    AccountGuessing { email: String, guesses: i64, addresses: i64 },
    Scanning { ip: String, tries: i64 },
    ManyNetworks { networks: i64 },
}

pub struct Finding {
    pub concern: Concern,
    /// Finds the events behind it.
    pub evidence: Filter,
    /// The links that are at risk, each with its share's title.
    pub links: Vec<(Link, Option<String>)>,
}

pub async fn findings(
    services: &Services,
    AuditScope(owner_id): AuditScope,
) -> Result<Vec<Finding>> {
    chain::catch_up(services).await?;
    services
        .read(move |conn, platform| {
            let [day, week] = [1, 7].map(|days| CountQuery {
                owner_id,
                since: platform.clock.now() - TimeDelta::days(days),
            });
            Ok([guessing(conn, day)?, scanning(conn, day)?, spreading(conn, week)?]
                .into_iter()
                .flatten()
                .collect())
        })
        .await
}

fn guessing(conn: &mut Conn, window: CountQuery) -> Result<Vec<Finding>> {
    let targets = window.refused_targets(
        conn,
        &[Action::PasswordInvalid, Action::CodeInvalid, Action::SignInFailed],
        MOST_OF_A_KIND,
    )?;
    let refused = Filter { outcome: Some(Outcome::Refused), ..Filter::default() };
    let finding = |(owner_id, link_id, addresses, guesses)| {
        let links = named(conn, [link_id])?;
        if !links.is_empty() {
            return Ok(Finding {
                concern: Concern::LinkGuessing { guesses, addresses },
                evidence: Filter { link_id: Some(link_id), ..refused.clone() },
                links,
            });
        }
        let email = Account::find(conn, owner_id)?.email;
        let evidence = Filter {
            account: Some(email.clone()),
            action: Some(Action::SignInFailed),
            ..Filter::default()
        };
        Ok(Finding {
            concern: Concern::AccountGuessing { email, guesses, addresses },
            evidence,
            links,
        })
    };
    targets.into_iter().filter(|(.., guesses)| *guesses >= GUESSES_A_DAY).map(finding).collect()
}

/// What a scanner could have gained are the links that it did open.
fn scanning(conn: &mut Conn, window: CountQuery) -> Result<Vec<Finding>> {
    let addresses = window.refused_addresses(conn, &[Action::TokenInvalid], MOST_OF_A_KIND)?;
    let finding = |(ip, tries): (String, i64)| {
        let evidence = Filter { network: Filter::parse_network(&ip), ..Filter::default() };
        let opened = Filter {
            action: Some(Action::Open),
            owner_id: window.owner_id,
            from: Some(window.since),
            ..evidence.clone()
        };
        let opened = audit::search(conn, &opened, Paging { cursor: None, limit: 20 })?.items;
        let ids: std::collections::BTreeSet<LinkId> =
            opened.iter().filter_map(|entry| entry.event.link_id).collect();
        Ok(Finding { concern: Concern::Scanning { ip, tries }, evidence, links: named(conn, ids)? })
    };
    addresses.into_iter().filter(|(_, tries)| *tries >= UNKNOWN_LINKS_A_DAY).map(finding).collect()
}

fn spreading(conn: &mut Conn, window: CountQuery) -> Result<Vec<Finding>> {
    let spread = window.most_spread_links(conn, MOST_OF_A_KIND)?;
    let finding = |(id, networks)| {
        let evidence =
            Filter { link_id: Some(id), outcome: Some(Outcome::Opened), ..Filter::default() };
        Ok(Finding {
            concern: Concern::ManyNetworks { networks },
            evidence,
            links: named(conn, [id])?,
        })
    };
    spread.into_iter().filter(|(_, networks)| *networks >= NETWORKS_A_WEEK).map(finding).collect()
}

fn named(
    conn: &mut Conn,
    ids: impl IntoIterator<Item = LinkId>,
) -> Result<Vec<(Link, Option<String>)>> {
    let mut named = Vec::new();
    for id in ids {
        let Some(link) = Link::find(conn, id)? else { continue };
        let title = shares::table
            .filter(shares::id.nullable().eq(link.share_id))
            .select(shares::title)
            .first(conn)
            .optional()?;
        named.push((link, title));
    }
    Ok(named)
}

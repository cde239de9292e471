//! API handlers for the audit: its events, its export and its statistics.

use actix_web::HttpResponse;
use ipnet::IpNet;
use serde::Deserialize;
use utoipa::IntoParams;

use super::input;
use super::output::{self, List};
use crate::accounts::parse_time_zone;
use crate::audit::{Action, Filter, Outcome};
use crate::reports::{self, AuditScope, EventRecord, Format, Overview, Period};
use crate::types::error::{Error, Result};
use crate::types::id::{Cursor, LinkId, ShareId};
use crate::types::text;
use crate::types::time::Timestamp;
use crate::web::http::signed_in::SignedIn;
use crate::web::http::transfer::export::send_export;

/// That of the longest mail address.
const MAX_SEARCH_LENGTH: usize = 254;

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct AuditQuery {
    link_id: Option<LinkId>,
    share_id: Option<ShareId>,
    action: Option<Action>,
    outcome: Option<Outcome>,
    /// An address, or a network such as 203.0.113.0/24.
    ip: Option<String>,
    /// An account's mail address.
    actor: Option<String>,
    /// Part of a link's recipient.
    recipient: Option<String>,
    from: Option<Timestamp>,
    to: Option<Timestamp>,
    /// For the list only.
    limit: Option<usize>,
    cursor: Option<Cursor>,
    /// For the export only; `csv` by default.
    format: Option<Format>,
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct StatsQuery {
    /// `7d` by default.
    period: Option<Period>,
    /// Such as Europe/Berlin; the account's by default.
    time_zone: Option<String>,
}

impl AuditQuery {
    fn filter(&self) -> Result<Filter> {
        Ok(Filter {
            action: self.action,
            outcome: self.outcome,
            share_id: self.share_id,
            link_id: self.link_id,
            network: self.ip.as_deref().map(parse_network).transpose()?,
            actor: search_text("actor", self.actor.as_deref())?,
            recipient: search_text("recipient", self.recipient.as_deref())?,
            from: self.from,
            to: self.to,
            ..Filter::default()
        })
    }
}

fn parse_network(ip: &str) -> Result<IpNet> {
    Filter::parse_network(ip).ok_or_else(|| Error::invalid("ip", "Give an address or a network."))
}

fn search_text(field: &'static str, given: Option<&str>) -> Result<Option<String>> {
    let Some(given) = given else { return Ok(None) };
    text::line(field, &given.to_lowercase(), MAX_SEARCH_LENGTH).map(Some)
}

/// List events
///
/// Auditors and admins get all events, and owners those of their own account, shares and links.
#[utoipa::path(get, path = "/audit", operation_id = "list_events", params(AuditQuery), responses((status = 200, body = List<EventRecord>)))]
pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    let query: AuditQuery = input::query(&user.request)?;
    let scope = AuditScope::widest(&user.caller);
    let filter = query.filter()?;
    let paging = input::paging(query.limit, query.cursor)?;
    let page = reports::search_events(&user.services, &user.caller, scope, filter, paging).await?;
    output::list(page, |entry| Ok(EventRecord::from(entry)))
}

/// Export events
///
/// All that match, streamed as CSV or as a line of JSON each. The export is itself an event.
#[utoipa::path(
    get, path = "/audit/export", operation_id = "export_events", params(AuditQuery),
    responses((status = 200, content(("text/csv"), ("application/x-ndjson")))),
)]
pub async fn export(user: SignedIn) -> Result<HttpResponse> {
    let query: AuditQuery = input::query(&user.request)?;
    let scope = AuditScope::widest(&user.caller);
    let format = query.format.unwrap_or(Format::Csv);
    send_export(&user, scope, query.filter()?, format).await
}

/// Get the overview's figures
#[utoipa::path(get, path = "/stats", operation_id = "get_stats", params(StatsQuery), responses((status = 200, body = Overview)))]
pub async fn stats(user: SignedIn) -> Result<HttpResponse> {
    let StatsQuery { period, time_zone } = input::query(&user.request)?;
    let zone = match time_zone {
        Some(name) => parse_time_zone(&name)?,
        None => user.caller.account.zone(),
    };
    let scope = AuditScope::widest(&user.caller);
    let period = period.unwrap_or(Period::Week);
    let overview = reports::overview(&user.services, scope, period, zone).await?;
    output::ok(overview)
}

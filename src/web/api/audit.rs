use std::net::IpAddr;

use actix_web::HttpResponse;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};

use super::input;
use super::output::{self, List};
use crate::audit::{Action, Detail, Entry, Filter};
use crate::clock::Timestamp;
use crate::error::Result;
use crate::id::Id;
use crate::shares::oversight;
use crate::text;
use crate::web::session::SignedIn;

#[derive(Serialize, ToSchema)]
#[schema(as = Event)]
struct EventJson {
    id: Id,
    at: Timestamp,
    action: Action,
    /// More than 1 where a flood was folded.
    count: i64,
    link_id: Option<Id>,
    share_id: Option<Id>,
    actor: Option<String>,
    ip: Option<String>,
    user_agent: Option<String>,
    detail: Detail,
}

impl From<Entry> for EventJson {
    fn from(Entry { id, event, .. }: Entry) -> Self {
        Self {
            id,
            detail: event.detail(),
            at: event.at,
            action: event.action,
            count: event.count,
            link_id: event.link_id,
            share_id: event.share_id,
            actor: event.actor,
            ip: event.ip,
            user_agent: event.user_agent,
        }
    }
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct AuditQuery {
    link_id: Option<Id>,
    share_id: Option<Id>,
    action: Option<Action>,
    #[param(value_type = Option<String>)]
    ip: Option<IpAddr>,
    /// An account's address.
    actor: Option<String>,
    from: Option<Timestamp>,
    to: Option<Timestamp>,
    limit: Option<usize>,
    cursor: Option<Id>,
}

/// List events
///
/// Auditors and admins get all events, and owners those of their own account, shares and links.
#[utoipa::path(get, path = "/audit", operation_id = "list_events", params(AuditQuery), responses((status = 200, body = List<EventJson>)))]
pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    let AuditQuery { link_id, share_id, action, ip, actor, from, to, limit, cursor } =
        input::query(&user.request)?;
    let actor = actor.map(|actor| text::line("actor", &actor.to_lowercase(), 254)).transpose()?;
    let filter = Filter { action, share_id, link_id, ip, actor, from, to, ..Filter::default() };
    output::list(
        oversight::events(&user.instance, &user.caller, filter, input::paging(limit, cursor)?)
            .await?,
        |entry| Ok(EventJson::from(entry)),
    )
}

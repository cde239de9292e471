//! Which events become webhooks, and what they say.

use serde_json::json;

use super::{Action, Event};
use crate::outbox::webhooks::{self, Subscribers, Topic};
use crate::platform::db::Conn;
use crate::types::error::Result;

pub(super) fn queue_webhooks(conn: &mut Conn, events: &[Event]) -> Result<()> {
    let may_announce = |event: &&Event| event.link_id.is_some() && topic(event.action).is_some();
    let subscribers = Subscribers::among(
        conn,
        events.iter().filter(may_announce).filter_map(|event| event.owner_id),
    )?;
    let mut deliveries = Vec::new();
    for event in events.iter().filter(may_announce) {
        let Some((owner_id, topic)) = event.owner_id.zip(topic(event.action)) else { continue };
        for webhook in subscribers
            .of(owner_id, topic)
            .filter(|_| topic != Topic::DownloadCompleted || reached_the_end(event))
        {
            let data = json!({
                "link_id": event.link_id,
                "share_id": event.share_id,
                "actor": event.actor,
                "ip": event.ip,
                "user_agent": event.user_agent,
                "detail": event.detail(),
            });
            deliveries.push(webhook.delivery(topic.as_str(), event.at, data));
        }
    }
    webhooks::queue(conn, &deliveries)
}

fn topic(action: Action) -> Option<Topic> {
    match action {
        Action::Open => Some(Topic::LinkOpened),
        Action::Download => Some(Topic::DownloadCompleted),
        Action::Upload => Some(Topic::UploadReceived),
        Action::Revoke | Action::AdminRevoke => Some(Topic::LinkRevoked),
        Action::LinkExpired => Some(Topic::LinkExpired),
        Action::Consume => Some(Topic::AppLinkConsumed),
        _ => None,
    }
}

/// Of a download in several ranges, only the one with the last byte is announced.
fn reached_the_end(event: &Event) -> bool {
    let detail = event.detail();
    detail.completed == Some(true)
        && detail.bytes.map(|bytes| bytes + detail.offset.unwrap_or(0)) == detail.size
}

//! Decides which events trigger webhooks, and builds their payloads.

use serde_json::json;

use super::{Action, Event};
use crate::outbox::webhooks::{self, Subscribers, Topic};
use crate::platform::db::Conn;
use crate::types::error::Result;
use crate::types::id::AccountId;

pub(super) fn queue_deliveries(conn: &mut Conn, events: &[Event]) -> Result<()> {
    let owner_ids = events.iter().filter_map(owner_and_topic).map(|(owner_id, _)| owner_id);
    let subscribers = Subscribers::among(conn, owner_ids)?;
    let mut deliveries = Vec::new();
    for event in events {
        let Some((owner_id, topic)) = owner_and_topic(event) else { continue };
        for webhook in subscribers.of(owner_id, topic) {
            // Checked only once there is a subscriber, because it parses the event's JSON.
            if topic == Topic::DownloadCompleted && !sent_last_byte(event) {
                continue;
            }
            deliveries.push(webhook.delivery(topic.as_str(), event.at, payload_data(event)));
        }
    }
    webhooks::queue(conn, &deliveries)
}

/// Whose webhooks the event may trigger, and under which topic. Only events about a link do.
fn owner_and_topic(event: &Event) -> Option<(AccountId, Topic)> {
    match (event.owner_id, event.link_id) {
        (Some(owner_id), Some(_)) => Some((owner_id, topic(event.action)?)),
        _ => None,
    }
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

/// A file may be downloaded in several ranges. Only the one with the last byte triggers a webhook.
fn sent_last_byte(event: &Event) -> bool {
    let detail = event.detail();
    let end = detail.bytes.map(|bytes| detail.offset.unwrap_or(0) + bytes);
    detail.completed == Some(true) && end == detail.size
}

fn payload_data(event: &Event) -> serde_json::Value {
    json!({
        "link_id": event.link_id,
        "share_id": event.share_id,
        "actor": event.actor,
        "ip": event.ip,
        "user_agent": event.user_agent,
        "detail": event.detail(),
    })
}

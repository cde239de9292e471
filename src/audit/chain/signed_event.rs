//! Signs events as they are written, and checks them when they are read back.
//!
//! The MAC covers an event's content and its position: its id and the newest seal at the time.

use aws_lc_rs::hmac;
use bytes::BufMut;
use diesel::prelude::*;

use crate::audit::Event;
use crate::audit::id_range::IdRange;
use crate::platform::Platform;
use crate::platform::db::bulk::{self, EventPosition, on_backend};
use crate::platform::db::schema::audit_events as events;
use crate::platform::db::{BulkWrite, Conn};
use crate::types::error::Result;
use crate::types::id::{EventId, Id};

/// The HMAC is truncated to this many bytes.
const MAC_LEN: usize = 16;

/// An event that was read from the table.
#[derive(Queryable, Selectable)]
#[diesel(table_name = events)]
pub struct StoredEvent {
    pub id: EventId,
    #[diesel(embed)]
    pub event: Event,
    /// The mark of the newest seal when the event was written.
    pub follows_seal: i64,
    pub mac: Vec<u8>,
}

/// A row that cannot be parsed as an event, for example because its action is unknown.
pub struct UnreadableEvent(pub EventId);

/// An event that is ready to be inserted.
pub struct SignedEvent<'a> {
    position: EventPosition,
    event: &'a Event,
    mac: [u8; MAC_LEN],
}

impl<'a> SignedEvent<'a> {
    /// Reserves an id for each event, and signs it.
    pub fn sign_all(
        conn: &mut Conn,
        platform: &Platform,
        events: &'a [Event],
    ) -> Result<Vec<Self>> {
        if events.is_empty() {
            return Ok(Vec::new());
        }
        let positions = bulk::reserve_event_positions(conn, events.len() as i64)?;
        let sign = |(position, event)| Self {
            mac: compute_mac(platform, &position, event),
            position,
            event,
        };
        Ok(positions.into_iter().zip(events).map(sign).collect())
    }

    pub fn rows(signed: &[Self]) -> BulkWrite<'_> {
        let rows = signed.iter().map(|Self { position, event, mac }| {
            [
                position.id.into(),
                event.at.into(),
                event.action.as_str().into(),
                event.count.into(),
                event.owner_id.into(),
                event.share_id.into(),
                event.link_id.into(),
                event.actor.as_deref().into(),
                event.ip.as_deref().into(),
                event.user_agent.as_deref().into(),
                event.detail.as_deref().into(),
                position.follows_seal.into(),
                mac[..].into(),
            ]
        });
        BulkWrite::new(
            "INSERT INTO audit_events (id, at, action, count, owner_id, share_id, link_id, actor,
                ip, user_agent, detail, follows_seal, mac) {rows}",
            rows,
        )
    }
}

impl StoredEvent {
    pub fn has_valid_mac(&self, platform: &Platform) -> bool {
        let position = EventPosition { id: self.id, follows_seal: self.follows_seal };
        self.mac == compute_mac(platform, &position, &self.event)
    }

    /// Loads up to `limit` events in the range, in the order of their ids.
    pub fn load(
        conn: &mut Conn,
        ids: IdRange,
        limit: usize,
    ) -> Result<Vec<Result<Self, UnreadableEvent>>> {
        let query = events::table
            .filter(events::id.between(ids.first, ids.last))
            .order(events::id)
            .limit(limit as i64);
        match on_backend!(conn, query.select(Self::as_select()).load(conn)) {
            Ok(events) => Ok(events.into_iter().map(Ok).collect()),
            // One bad row fails the whole query, so load the rows one by one to find it.
            Err(diesel::result::Error::DeserializationError(_)) => {
                let ids: Vec<EventId> = query.select(events::id).load(conn)?;
                Ok(ids.into_iter().map(|id| Self::load_one(conn, id)).collect())
            }
            Err(error) => Err(error.into()),
        }
    }

    fn load_one(conn: &mut Conn, id: EventId) -> Result<Self, UnreadableEvent> {
        let query = events::table.find(id).select(Self::as_select());
        query.first(conn).map_err(|_| UnreadableEvent(id))
    }
}

/// Every field has a fixed width or a length prefix, so different events never encode alike.
fn compute_mac(platform: &Platform, position: &EventPosition, event: &Event) -> [u8; MAC_LEN] {
    // No `..`, so that a new field cannot be left out by accident.
    let Event { at, action, count, owner_id, share_id, link_id, actor, ip, user_agent, detail } =
        event;
    let numbers = [position.id.0, position.follows_seal, at.0, *count];
    let ids = [owner_id.map(Id::number), share_id.map(Id::number), link_id.map(Id::number)];
    let texts = [
        Some(action.as_str()),
        actor.as_deref(),
        ip.as_deref(),
        user_agent.as_deref(),
        detail.as_deref(),
    ];

    let mut message = Vec::with_capacity(400);
    message.put_slice(b"event 1");
    for number in numbers {
        message.put_i64(number);
    }
    for id in ids {
        message.put_u8(id.is_some().into());
        message.put_i64(id.unwrap_or(0));
    }
    for text in texts {
        message.put_i64(text.map_or(-1, |text| text.len() as i64));
        message.put_slice(text.unwrap_or_default().as_bytes());
    }
    let full_mac = hmac::sign(&platform.audit_key, &message);
    *full_mac.as_ref().first_chunk().expect("HMAC-SHA256 gives 32 bytes")
}

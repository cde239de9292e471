//! An event as it is stored: with its id, and signed.

use aws_lc_rs::hmac;
use bytes::BufMut;
use diesel::prelude::*;

use crate::audit::Event;
use crate::platform::Platform;
use crate::platform::db::bulk::{self, EventPosition, directly};
use crate::platform::db::schema::audit_events as events;
use crate::platform::db::{BulkWrite, Conn};
use crate::types::error::Result;
use crate::types::id::{EventId, Id};

const MAC_LEN: usize = 16;

#[derive(Queryable, Selectable)]
#[diesel(table_name = events)]
pub struct StoredEvent {
    pub id: EventId,
    #[diesel(embed)]
    pub event: Event,
    /// The mark of the newest seal when it was written.
    pub follows_seal: i64,
    pub mac: Vec<u8>,
}

/// An event on its way into the table.
pub struct SignedEvent<'a> {
    place: EventPosition,
    event: &'a Event,
    mac: [u8; MAC_LEN],
}

impl<'a> SignedEvent<'a> {
    pub fn all(conn: &mut Conn, platform: &Platform, events: &'a [Event]) -> Result<Vec<Self>> {
        if events.is_empty() {
            return Ok(Vec::new());
        }
        let places = bulk::event_places(conn, events.len() as i64)?;
        let sign = |(place, event)| Self { mac: mac(platform, &place, event), place, event };
        Ok(places.into_iter().zip(events).map(sign).collect())
    }

    pub fn rows(signed: &[Self]) -> BulkWrite<'_> {
        let rows = signed.iter().map(|Self { place, event, mac }| {
            [
                place.id.into(),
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
                place.follows_seal.into(),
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
    pub fn is_genuine(&self, platform: &Platform) -> bool {
        let place = EventPosition { id: self.id, follows_seal: self.follows_seal };
        self.mac == mac(platform, &place, &self.event)
    }

    /// The next events within a range of ids. One whose row cannot be read comes as its id.
    pub fn load(
        conn: &mut Conn,
        first: i64,
        last: i64,
        limit: i64,
    ) -> Result<Vec<Result<Self, EventId>>> {
        let chosen =
            events::table.filter(events::id.between(first, last)).order(events::id).limit(limit);
        match directly!(conn, chosen.select(Self::as_select()).load(conn)) {
            Err(diesel::result::Error::DeserializationError(_)) => {
                let ids: Vec<EventId> = chosen.select(events::id).load(conn)?;
                Ok(ids
                    .into_iter()
                    .map(|id| {
                        events::table.find(id).select(Self::as_select()).first(conn).map_err(|_| id)
                    })
                    .collect())
            }
            loaded => Ok(loaded?.into_iter().map(Ok).collect()),
        }
    }
}

/// Every field has a fixed width or its length in front, so no two events give the same bytes.
fn mac(platform: &Platform, place: &EventPosition, event: &Event) -> [u8; MAC_LEN] {
    let Event { at, action, count, owner_id, share_id, link_id, actor, ip, user_agent, detail } =
        event;
    let mut bytes = Vec::with_capacity(400);
    bytes.put_slice(b"event 1");
    [place.id.0, place.follows_seal, at.0, *count]
        .into_iter()
        .for_each(|number| bytes.put_i64(number));
    for id in [owner_id.map(Id::number), share_id.map(Id::number), link_id.map(Id::number)] {
        bytes.put_u8(id.is_some().into());
        bytes.put_i64(id.unwrap_or(0));
    }
    for text in [
        Some(action.as_str()),
        actor.as_deref(),
        ip.as_deref(),
        user_agent.as_deref(),
        detail.as_deref(),
    ] {
        bytes.put_i64(text.map_or(-1, |text| text.len() as i64));
        bytes.put_slice(text.unwrap_or_default().as_bytes());
    }
    let whole = hmac::sign(&platform.audit_key, &bytes);
    *whole.as_ref().first_chunk().expect("HMAC-SHA256 gives 32 bytes")
}

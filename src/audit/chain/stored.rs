//! An event as it is stored: with its id, and signed.

use aws_lc_rs::hmac;
use bytes::BufMut;
use diesel::prelude::*;

use crate::audit::Event;
use crate::base::Base;
use crate::db::Conn;
use crate::db::bulk::EventPlace;
use crate::db::schema::audit_events as events;
use crate::error::Result;
use crate::id::Id;

const MAC_LEN: usize = 16;

#[derive(Insertable, Queryable, Selectable)]
#[diesel(table_name = events, treat_none_as_default_value = false)]
pub struct Stored {
    pub id: Id,
    #[diesel(embed)]
    pub event: Event,
    /// The mark of the newest seal when it was written.
    pub follows_seal: i64,
    pub mac: Vec<u8>,
}

impl Stored {
    pub fn sign(base: &Base, place: &EventPlace, event: Event) -> Self {
        let unsigned =
            Self { id: place.id, event, follows_seal: place.follows_seal, mac: Vec::new() };
        Self { mac: unsigned.expected_mac(base), ..unsigned }
    }

    pub fn is_genuine(&self, base: &Base) -> bool {
        self.mac == self.expected_mac(base)
    }

    /// Every field has a fixed width or its length in front, so no two events give the same bytes.
    fn expected_mac(&self, base: &Base) -> Vec<u8> {
        let Event { at, action, count, owner_id, share_id, link_id, actor, ip, user_agent, detail } =
            &self.event;
        let mut bytes = Vec::with_capacity(400);
        bytes.put_slice(b"event 1");
        [self.id.0, self.follows_seal, at.0, *count]
            .into_iter()
            .for_each(|number| bytes.put_i64(number));
        for id in [owner_id, share_id, link_id] {
            bytes.put_u8(id.is_some().into());
            bytes.put_i64(id.map_or(0, |id| id.0));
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
        hmac::sign(&base.audit_key, &bytes).as_ref()[..MAC_LEN].to_vec()
    }

    /// The next events within a range of ids. One whose row cannot be read comes as its id.
    pub fn load(
        conn: &mut Conn,
        first: i64,
        last: i64,
        limit: i64,
    ) -> Result<Vec<Result<Self, Id>>> {
        let chosen =
            events::table.filter(events::id.between(first, last)).order(events::id).limit(limit);
        match chosen.select(Self::as_select()).load(conn) {
            Err(diesel::result::Error::DeserializationError(_)) => {
                let ids: Vec<Id> = chosen.select(events::id).load(conn)?;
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

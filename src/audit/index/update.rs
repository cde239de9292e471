//! Adds newly sealed events to the index, and removes pruned ones.

use std::collections::HashMap;

use diesel::prelude::*;

use super::keys::{IndexKey, action_key, address_keys, id_key, text_key};
use super::layout::{Bitmap, bit_of, block_of, bucket_of, segment_of_block, segment_of_bucket};
use crate::audit::{Action, Event};
use crate::platform::db::schema::audit_terms;
use crate::platform::db::{BulkWrite, Conn};
use crate::types::error::Result;
use crate::types::id::EventId;

/// Collects the index entries for the events of one seal.
#[derive(Default)]
pub struct IndexUpdate {
    /// By key and block.
    bitmaps: HashMap<(IndexKey, i64), Bitmap>,
    // From the previous event. Consecutive events often have the same action and address, and
    // within one bucket there is no need to hash those again.
    previous_bucket: i64,
    previous_action: Option<Action>,
    previous_ip: Option<String>,
}

impl IndexUpdate {
    pub fn add(&mut self, id: EventId, event: &Event) {
        let bucket = bucket_of(id.0);
        let is_new_bucket = bucket != self.previous_bucket;
        self.previous_bucket = bucket;

        let keys = [
            event.owner_id.map(id_key),
            event.share_id.map(id_key),
            event.link_id.map(id_key),
            event.actor.as_deref().map(text_key),
        ];
        for key in keys.into_iter().flatten() {
            self.set_bit(key, bucket);
        }
        if is_new_bucket || self.previous_action != Some(event.action) {
            self.set_bit(action_key(event.action), bucket);
            self.previous_action = Some(event.action);
        }
        if is_new_bucket || self.previous_ip != event.ip {
            if let Some(address) = event.ip_address() {
                for key in address_keys(address) {
                    self.set_bit(key, bucket);
                }
            }
            self.previous_ip = event.ip.clone();
        }
    }

    fn set_bit(&mut self, key: IndexKey, bucket: i64) {
        *self.bitmaps.entry((key, block_of(bucket))).or_default() |= bit_of(bucket);
    }

    /// Sorts the rows by primary key. Call this before the transaction, to keep that short.
    pub fn into_rows(self) -> BulkWrite<'static> {
        let to_row = |((key, block), bitmap)| [segment_of_block(block), key, block, bitmap];
        let mut rows: Vec<[i64; 4]> = self.bitmaps.into_iter().map(to_row).collect();
        rows.sort_unstable();
        BulkWrite::new(
            "INSERT INTO audit_terms (segment, term, block, buckets) {rows}
             ON CONFLICT (segment, term, block) DO UPDATE SET buckets = audit_terms.buckets | excluded.buckets
             WHERE (audit_terms.buckets | excluded.buckets) <> audit_terms.buckets",
            rows.into_iter().map(|row| row.map(Into::into)),
        )
    }
}

/// Deletes the segments that lie wholly before the oldest remaining event.
pub fn prune(conn: &mut Conn, oldest_event_id: i64) -> Result<()> {
    let oldest_segment = segment_of_bucket(bucket_of(oldest_event_id));
    let obsolete = audit_terms::table.filter(audit_terms::segment.lt(oldest_segment));
    diesel::delete(obsolete).execute(conn)?;
    Ok(())
}

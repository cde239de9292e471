//! A seal, and the two things that point at one: a checkpoint, and the anchor that pruning leaves.

use aws_lc_rs::hmac;
use diesel::prelude::*;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{audit_seals as seals, instance};
use crate::types::error::{Error, Result};
use crate::types::text;
use crate::types::time::Timestamp;

pub const MARK_BITS: u32 = 24;

#[derive(Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = seals)]
pub struct Seal {
    pub number: i64,
    /// Its number and the start of its MAC, which later events repeat.
    pub mark: i64,
    pub sealed_at: Timestamp,
    /// The highest id in this seal or any before it.
    pub up_to: i64,
    /// JSON: the runs of ids that it covers.
    pub ids: String,
    /// JSON: the gaps that are still watched.
    pub open_gaps: String,
    /// SHA-256 of its events' MACs.
    pub digest: Vec<u8>,
    pub mac: Vec<u8>,
}

/// The end of the chain at one time. The default is the end of an empty chain.
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Checkpoint {
    pub seal: i64,
    pub last_event: i64,
    pub mac: String,
}

#[derive(Serialize, Deserialize)]
struct Anchor {
    last_pruned: Checkpoint,
    signature: String,
}

impl Seal {
    pub fn newest(conn: &mut Conn) -> Result<Option<Self>> {
        Ok(seals::table
            .order(seals::number.desc())
            .select(Self::as_select())
            .first(conn)
            .optional()?)
    }

    /// This seal as it must be if it follows `previous`.
    pub fn chained(self, platform: &Platform, previous: &Checkpoint) -> Self {
        let number = previous.seal + 1;
        let signed = serde_json::json!([
            "seal 1",
            number,
            previous.mac,
            self.sealed_at.0,
            self.up_to,
            self.ids,
            self.open_gaps,
            text::hex(&self.digest)
        ]);
        let mac = hmac::sign(&platform.audit_key, signed.to_string().as_bytes()).as_ref().to_vec();
        Self {
            number,
            mark: mac[..3].iter().fold(number, |mark, byte| (mark << 8) | i64::from(*byte)),
            mac,
            ..self
        }
    }

    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { seal: self.number, last_event: self.up_to, mac: text::hex(&self.mac) }
    }

    pub fn runs(&self) -> Result<Vec<(i64, i64)>> {
        self.read(&self.ids)
    }

    pub fn read<T: DeserializeOwned>(&self, json: &str) -> Result<T> {
        serde_json::from_str(json).map_err(|_| Error::Damaged(format!("seal {}", self.number)))
    }
}

impl Checkpoint {
    pub fn newest(conn: &mut Conn, platform: &Platform) -> Result<Self> {
        match Seal::newest(conn)? {
            Some(seal) => Ok(seal.checkpoint()),
            None => Self::anchor(conn, platform),
        }
    }

    /// The last seal that was pruned, from which the chain goes on.
    pub(super) fn anchor(conn: &mut Conn, platform: &Platform) -> Result<Self> {
        let Some(json) =
            instance::table.select(instance::audit_anchor).first::<Option<String>>(conn)?
        else {
            return Ok(Self::default());
        };
        let anchor = serde_json::from_str::<Anchor>(&json)
            .ok()
            .filter(|anchor| anchor.signature == anchor.last_pruned.signature(platform));
        anchor
            .map(|anchor| anchor.last_pruned)
            .ok_or_else(|| Error::Damaged("the anchor at the start of the chain".into()))
    }

    pub(super) fn save_as_anchor(self, conn: &mut Conn, platform: &Platform) -> Result<()> {
        let anchor =
            serde_json::json!(Anchor { signature: self.signature(platform), last_pruned: self });
        Ok(diesel::update(instance::table)
            .set(instance::audit_anchor.eq(anchor.to_string()))
            .execute(conn)
            .map(drop)?)
    }

    fn signature(&self, platform: &Platform) -> String {
        text::hex(
            hmac::sign(
                &platform.audit_key,
                format!("anchor 1 {} {} {}", self.seal, self.last_event, self.mac).as_bytes(),
            )
            .as_ref(),
        )
    }
}

/// Events above this id are in no index yet.
pub fn sealed_up_to(conn: &mut Conn) -> Result<i64> {
    Ok(seals::table
        .order(seals::number.desc())
        .select(seals::up_to)
        .first(conn)
        .optional()?
        .unwrap_or(0))
}

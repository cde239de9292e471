//! A checkpoint identifies one seal, and through the chain everything before it.
//!
//! The anchor is the checkpoint of the last seal that was pruned. It is where the remaining chain
//! starts, and it is signed so that nobody can move it forward to hide a deletion.

use aws_lc_rs::hmac;
use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use super::seal::Seal;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::instance;
use crate::types::error::{Error, Result};
use crate::types::text;

/// The end of the chain at some point in time. The default is the end of an empty chain.
#[derive(Debug, Default, Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Checkpoint {
    /// The seal's number.
    pub seal: i64,
    /// The highest event id that was sealed by then.
    pub last_event: i64,
    /// The seal's MAC, in hex.
    pub mac: String,
}

/// The JSON in `instance.audit_anchor`.
#[derive(Serialize, Deserialize)]
struct Anchor {
    last_pruned: Checkpoint,
    signature: String,
}

impl Checkpoint {
    pub(super) fn of(seal: &Seal) -> Self {
        Self { seal: seal.number, last_event: seal.up_to, mac: text::hex(&seal.mac) }
    }

    pub fn newest(conn: &mut Conn, platform: &Platform) -> Result<Self> {
        match Seal::newest(conn)? {
            Some(seal) => Ok(Self::of(&seal)),
            None => Self::load_anchor(conn, platform),
        }
    }

    /// Returns the default if nothing has been pruned yet.
    pub(super) fn load_anchor(conn: &mut Conn, platform: &Platform) -> Result<Self> {
        let json: Option<String> = instance::table.select(instance::audit_anchor).first(conn)?;
        let Some(json) = json else { return Ok(Self::default()) };
        let damaged = || Error::Damaged("the anchor at the start of the chain".into());
        let anchor: Anchor = serde_json::from_str(&json).map_err(|_| damaged())?;
        if anchor.signature != anchor.last_pruned.anchor_signature(platform) {
            return Err(damaged());
        }
        Ok(anchor.last_pruned)
    }

    pub(super) fn save_as_anchor(self, conn: &mut Conn, platform: &Platform) -> Result<()> {
        let anchor = Anchor { signature: self.anchor_signature(platform), last_pruned: self };
        let json = serde_json::json!(anchor).to_string();
        diesel::update(instance::table).set(instance::audit_anchor.eq(json)).execute(conn)?;
        Ok(())
    }

    fn anchor_signature(&self, platform: &Platform) -> String {
        let message = format!("anchor 1 {} {} {}", self.seal, self.last_event, self.mac);
        let signature = hmac::sign(&platform.audit_key, message.as_bytes());
        text::hex(signature.as_ref())
    }
}

//! Tells instances apart, so that a backup never replaces the backup of another instance.

use std::path::Path;

use diesel::prelude::*;

use super::archive::{self, Manifest};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::instance;
use crate::platform::keys::WRAPPED_LEN;
use crate::types::error::{Error, Result};
use crate::types::text;

/// The position of the audit key in the row of the `instance` table.
const AUDIT_KEY_COLUMN: usize = 2;

/// Made of values that every backup contains, so older backups can be identified too.
#[derive(PartialEq)]
pub struct InstanceIdentity {
    /// The encrypted audit key in hex, without the wrapped key in front of it. It is random and is
    /// created with the instance. `rotate-key` changes only the wrapped key.
    audit_key_ciphertext: String,
    trial_since: Option<i64>,
}

impl InstanceIdentity {
    pub fn of_instance(conn: &mut Conn, platform: &Platform) -> Result<Self> {
        let encrypted_audit_key: Vec<u8> =
            instance::table.select(instance::encrypted_audit_key).first(conn)?;
        let trial_since = platform.trial_since.map(|time| time.0);
        Self::new(&text::hex(&encrypted_audit_key), trial_since)
            .ok_or_else(|| Error::Damaged("the audit's key".into()))
    }

    /// Returns `None` if the file cannot be read as a backup.
    pub fn of_backup(path: &Path) -> Option<Self> {
        // Every backup starts with the manifest, followed by the `instance` table.
        let entries = archive::first_entries(path, 2).ok()?;
        let [manifest, instance_rows] = entries.as_slice() else { return None };
        let manifest: Manifest = serde_json::from_slice(&manifest.bytes).ok()?;
        let rows: serde_json::Value = serde_json::from_slice(&instance_rows.bytes).ok()?;
        let audit_key_hex = rows[0][AUDIT_KEY_COLUMN].as_str()?;
        Self::new(audit_key_hex, manifest.trial_since)
    }

    fn new(audit_key_hex: &str, trial_since: Option<i64>) -> Option<Self> {
        let wrapped_key_digits = 2 * WRAPPED_LEN;
        let audit_key_ciphertext = audit_key_hex.get(wrapped_key_digits..)?.to_owned();
        Some(Self { audit_key_ciphertext, trial_since })
    }
}

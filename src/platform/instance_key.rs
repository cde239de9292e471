//! Finds the instance key that belongs to the database, or makes one for a new database.

use std::path::Path;

use aws_lc_rs::hmac;
use diesel::prelude::*;

use super::config::Config;
use super::db::schema::instance;
use super::db::{self, Conn, Lock};
use super::keys::{self, Key, Keys};
use crate::types::error::{Error, Result};
use crate::types::random;

const AUDIT_KEY_CONTEXT: &str = "audit key";

/// Returns the keys whose fingerprint the database has stored. A key is generated only for a
/// database that never had one, because a new key could not decrypt anything already stored.
pub fn load_or_create_keys(conn: &mut Conn, config: &Config) -> Result<Keys> {
    db::lock(conn, Lock::InstanceKey)?;
    let fingerprint: Option<Vec<u8>> =
        instance::table.select(instance::key_fingerprint).first(conn).optional()?;
    match fingerprint {
        Some(fingerprint) => load_keys(config, &fingerprint),
        None => set_up_keys(conn, config),
    }
}

fn load_keys(config: &Config, fingerprint: &[u8]) -> Result<Keys> {
    let path = config.key_file();
    keys::file::finish_rotation(&path, fingerprint)?;
    let remedy =
        format!("restore {} or set POSTERN_SECRET_KEY to the key it was made with", path.display());
    let Some(keys) = keys_from_setting_or_file(config, &path)? else {
        return Err(Error::Fatal(format!(
            "the instance key of this database is missing; {remedy}"
        )));
    };
    if keys.fingerprint != fingerprint {
        return Err(Error::Fatal(format!(
            "the instance key does not belong to this database; {remedy}"
        )));
    }
    Ok(keys)
}

/// Ties a new database to the instance key, and gives it an audit key.
fn set_up_keys(conn: &mut Conn, config: &Config) -> Result<Keys> {
    let path = config.key_file();
    let keys = match keys_from_setting_or_file(config, &path)? {
        Some(keys) => keys,
        None => {
            let key = Key::generate();
            keys::file::write(&path, &key)?;
            Keys::derive_from(&key)
        }
    };
    let encrypted_audit_key = keys.encrypt(AUDIT_KEY_CONTEXT, &random::bytes::<32>());
    let row = (
        instance::id.eq(1),
        instance::key_fingerprint.eq(&keys.fingerprint[..]),
        instance::encrypted_audit_key.eq(encrypted_audit_key),
    );
    diesel::insert_into(instance::table).values(row).execute(conn)?;
    Ok(keys)
}

fn keys_from_setting_or_file(config: &Config, key_file: &Path) -> Result<Option<Keys>> {
    if let Some(key) = &config.secret_key {
        return Ok(Some(Keys::derive_from(key)));
    }
    let key = keys::file::read(key_file)?;
    Ok(key.as_ref().map(Keys::derive_from))
}

pub(super) fn load_audit_key(conn: &mut Conn, keys: &Keys) -> Result<hmac::Key> {
    let encrypted: Vec<u8> = instance::table.select(instance::encrypted_audit_key).first(conn)?;
    let audit_key = keys.decrypt(AUDIT_KEY_CONTEXT, &encrypted)?;
    Ok(hmac::Key::new(hmac::HMAC_SHA256, &audit_key))
}

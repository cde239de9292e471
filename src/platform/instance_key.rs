//! Finds the instance key that belongs to the database, or makes one for a new database.

use diesel::prelude::*;

use super::config::Config;
use super::db::schema::instance;
use super::db::{self, Conn, Lock};
use super::keys::{self, Key, Keys};
use crate::types::error::{Error, Result};

pub(super) const AUDIT_KEY: &str = "audit key";

/// Makes a key only for a database that never had one: a new key could open nothing stored.
pub fn matching_keys(conn: &mut Conn, config: &Config) -> Result<Keys> {
    db::lock(conn, Lock::InstanceKey)?;
    let known: Option<Vec<u8>> =
        instance::table.select(instance::key_fingerprint).first(conn).optional()?;
    let path = config.key_file();
    if let Some(known) = &known {
        keys::file::finish_rotation(&path, known)?;
    }
    let remedy =
        format!("restore {} or set POSTERN_SECRET_KEY to the key it was made with", path.display());
    let keys = match &config.secret_key {
        Some(key) => Keys::derive_from(key),
        None => match keys::file::read(&path)? {
            Some(key) => Keys::derive_from(&key),
            None if known.is_none() => {
                let key = Key::generate();
                keys::file::write(&path, &key).map(|()| Keys::derive_from(&key))?
            }
            None => {
                return Err(Error::Fatal(format!(
                    "the instance key of this database is missing; {remedy}"
                )));
            }
        },
    };
    match known {
        Some(known) if known == keys.fingerprint => {}
        Some(_) => {
            return Err(Error::Fatal(format!(
                "the instance key does not belong to this database; {remedy}"
            )));
        }
        None => {
            let audit_key = keys.encrypt(AUDIT_KEY, &crate::types::random::bytes::<32>());
            let row = (
                instance::id.eq(1),
                instance::key_fingerprint.eq(&keys.fingerprint[..]),
                instance::encrypted_audit_key.eq(audit_key),
            );
            diesel::insert_into(instance::table).values(row).execute(conn)?;
        }
    }
    Ok(keys)
}

//! Re-wraps every stored key under a new instance key, in one transaction.

use diesel::prelude::*;

use crate::platform::config::Config;
use crate::platform::db::schema::instance;
use crate::platform::db::{self, ExclusiveConnection, dump};
use crate::platform::instance_key;
use crate::platform::keys::{self, Key, Keys};
use crate::types::error::{Error, Result};

/// Says how many values were re-wrapped. A key that comes from a setting is handed to
/// `announce`, and any other written to disk, before the database moves to it.
pub fn rotate_key(config: &Config, announce: impl FnOnce(&Key) -> Result<()>) -> Result<usize> {
    let (ExclusiveConnection { conn, .. }, path) =
        (&mut ExclusiveConnection::open(&config.database, None)?, config.key_file());
    super::check_in_use(conn)?;
    let new_key = Key::generate();
    let new = Keys::derive_from(&new_key);
    let count = db::transaction(conn, |conn| {
        let (old, mut count) = (instance_key::matching_keys(conn, config)?, 0);
        for table in dump::tables(conn)? {
            count += table.rewrap(conn, |encrypted| {
                old.rewrap(encrypted, &new)
                    .ok_or_else(|| Error::Damaged(format!("a value in {}", table.name)))
            })?;
        }
        diesel::update(instance::table)
            .set(instance::key_fingerprint.eq(&new.fingerprint[..]))
            .execute(conn)?;
        if config.secret_key.is_some() {
            announce(&new_key)
        } else {
            keys::file::write(&keys::file::next(&path), &new_key)
        }
        .map(|()| count)
    })?;
    keys::file::finish_rotation(&path, &new.fingerprint).map(|()| count)
}

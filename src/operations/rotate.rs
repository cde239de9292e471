//! Re-wraps every stored key under a new instance key, in one transaction.

use diesel::prelude::*;

use super::preconditions::check_has_instance;
use crate::platform::config::Config;
use crate::platform::db::schema::instance;
use crate::platform::db::{self, Conn, ExclusiveConnection, dump};
use crate::platform::instance_key;
use crate::platform::keys::{self, Key, Keys};
use crate::types::error::{Error, Result};

/// Returns how many values were re-wrapped.
///
/// The new key is saved before the transaction commits, so that it cannot get lost. If the old key
/// comes from a setting, the new one is passed to `announce`; otherwise it is written to disk.
pub fn rotate_key(config: &Config, announce: impl FnOnce(&Key) -> Result<()>) -> Result<usize> {
    let mut database = ExclusiveConnection::open(&config.database, None)?;
    check_has_instance(&mut database.conn)?;
    let key_file = config.key_file();
    let new_key = Key::generate();
    let new_keys = Keys::derive_from(&new_key);
    let count = db::transaction(&mut database.conn, |conn| {
        let old_keys = instance_key::load_or_create_keys(conn, config)?;
        let count = rewrap_all(conn, &old_keys, &new_keys)?;
        diesel::update(instance::table)
            .set(instance::key_fingerprint.eq(&new_keys.fingerprint[..]))
            .execute(conn)?;
        if config.secret_key.is_some() {
            announce(&new_key)?;
        } else {
            keys::file::write(&keys::file::next_key_path(&key_file), &new_key)?;
        }
        Ok(count)
    })?;
    keys::file::finish_rotation(&key_file, &new_keys.fingerprint)?;
    Ok(count)
}

fn rewrap_all(conn: &mut Conn, old_keys: &Keys, new_keys: &Keys) -> Result<usize> {
    let mut count = 0;
    for table in dump::tables(conn)? {
        let damaged = || Error::Damaged(format!("a value in {}", table.name));
        let rewrap = |encrypted: &[u8]| old_keys.rewrap(encrypted, new_keys).ok_or_else(damaged);
        count += table.rewrap(conn, rewrap)?;
    }
    Ok(count)
}

//! What every layer needs: settings, database, keys, clock and password hashing.

use std::fs::DirBuilder;
use std::os::unix::fs::DirBuilderExt;
use std::sync::{Arc, PoisonError, RwLock};

use aws_lc_rs::hmac;
use diesel::prelude::*;

use crate::brand::Brand;
use crate::config::Config;
use crate::db::schema::instance;
use crate::db::{self, Conn, Db};
use crate::keys::{self, Key, Keys};
use crate::passwords::Hasher;
use crate::types::error::{Error, Result};
use crate::types::time::{Clock, Timestamp};

const AUDIT_KEY: &str = "audit key";

pub struct Base {
    pub config: Config,
    pub db: Db,
    pub keys: Keys,
    /// Signs events and seals. It is stored under the instance key, so it outlasts a rotation.
    pub audit_key: hmac::Key,
    pub clock: Clock,
    pub hasher: Hasher,
    /// Set in a copy made by `restore --trial`, which sends nothing to the outside.
    pub trial_since: Option<Timestamp>,
    /// A copy, so that no page waits for it.
    brand: RwLock<Arc<Brand>>,
}

impl Base {
    /// Creates what is missing and migrates the database. This blocks.
    pub fn open(config: Config) -> Result<Arc<Self>> {
        create_data_folder(&config)?;
        let (db, (keys, audit_key, trial_since, brand)) = Db::open(&config.database, |conn| {
            let keys = matching_keys(conn, &config)?;
            let sealed: Vec<u8> = instance::table.select(instance::sealed_audit_key).first(conn)?;
            let audit_key = hmac::Key::new(hmac::HMAC_SHA256, &keys.open(AUDIT_KEY, &sealed)?);
            let trial_since = instance::table.select(instance::trial_since).first(conn)?;
            Ok((
                keys,
                audit_key,
                trial_since,
                Brand::default().successor(conn)?.unwrap_or_default(),
            ))
        })?;
        Ok(Arc::new(Self {
            config,
            db,
            keys,
            audit_key,
            clock: Clock::default(),
            hasher: Hasher::default(),
            trial_since,
            brand: RwLock::new(Arc::new(brand)),
        }))
    }

    pub fn brand(&self) -> Arc<Brand> {
        self.brand.read().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub async fn refresh_brand(self: &Arc<Self>) -> Result<()> {
        if let Some(brand) = self.read(|conn, base| base.brand().successor(conn)).await? {
            *self.brand.write().unwrap_or_else(PoisonError::into_inner) = Arc::new(brand);
        }
        Ok(())
    }

    /// Runs queries off the async threads.
    pub async fn read<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&mut Conn, &Base) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let base = self.clone();
        self.db.read(move |conn| work(conn, &base)).await
    }

    /// Like `read`, in a transaction that is on disk when this returns.
    pub async fn write<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&mut Conn, &Base) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let base = self.clone();
        self.db.write(move |conn| work(conn, &base)).await
    }
}

pub fn create_data_folder(config: &Config) -> Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(&config.data_dir).map_err(|cause| {
        let folder = config.data_dir.display();
        Error::Fatal(format!(
            "cannot create {folder}: {cause}; set POSTERN_DATA_DIR to a writable folder"
        ))
    })
}

/// Makes a key only for a database that never had one: a new key could open nothing stored.
pub fn matching_keys(conn: &mut Conn, config: &Config) -> Result<Keys> {
    db::lock(conn, "instance key")?;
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
            let audit_key = keys.seal(AUDIT_KEY, &crate::types::random::bytes::<32>());
            let row = (
                instance::id.eq(1),
                instance::key_fingerprint.eq(&keys.fingerprint[..]),
                instance::sealed_audit_key.eq(audit_key),
            );
            diesel::insert_into(instance::table).values(row).execute(conn)?;
        }
    }
    Ok(keys)
}

//! What every feature stands on: settings, database, keys, policy, brand and password hashing.
//! `Platform` holds one of each. Start with its `read` and `write`, which run all queries.

pub mod brand;
pub mod config;
pub mod db;
pub mod instance_key;
pub mod keys;
pub mod passwords;
pub mod policy;

use std::fs::DirBuilder;
use std::os::unix::fs::DirBuilderExt;
use std::sync::{Arc, PoisonError, RwLock};

use aws_lc_rs::hmac;
use diesel::prelude::*;

use self::brand::Brand;
use self::config::Config;
use self::db::schema::instance;
use self::db::{Conn, Db};
use self::instance_key::{AUDIT_KEY, matching_keys};
use self::keys::Keys;
use self::passwords::Hasher;
use crate::types::error::{Error, Result};
use crate::types::time::{Clock, Timestamp};

pub struct Platform {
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

impl Platform {
    /// Creates what is missing and migrates the database. This blocks.
    pub fn open(config: Config) -> Result<Arc<Self>> {
        create_data_folder(&config)?;
        let (db, (keys, audit_key, trial_since, brand)) = Db::open(&config.database, |conn| {
            let keys = matching_keys(conn, &config)?;
            let encrypted: Vec<u8> =
                instance::table.select(instance::encrypted_audit_key).first(conn)?;
            let audit_key =
                hmac::Key::new(hmac::HMAC_SHA256, &keys.decrypt(AUDIT_KEY, &encrypted)?);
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
        if let Some(brand) = self.read(|conn, platform| platform.brand().successor(conn)).await? {
            *self.brand.write().unwrap_or_else(PoisonError::into_inner) = Arc::new(brand);
        }
        Ok(())
    }

    /// Runs queries off the async threads.
    pub async fn read<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&mut Conn, &Platform) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let platform = self.clone();
        self.db.read(move |conn| work(conn, &platform)).await
    }

    /// Like `read`, in a transaction that is on disk when this returns.
    pub async fn write<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&mut Conn, &Platform) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let platform = self.clone();
        self.db.write(move |conn| work(conn, &platform)).await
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

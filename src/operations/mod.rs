//! What an operator does to a whole instance.

mod archive;
mod backup;
pub mod cleanup;
mod copy;
mod damage;
mod destination;
mod doctor;
pub mod inventory;
mod restore;
mod rotate;

pub use backup::backup;
pub use copy::copy_database;
pub use doctor::{CheckResult, examine};
pub use restore::restore;
pub use rotate::rotate_key;

use diesel::prelude::*;

use crate::platform::config::Config;
use crate::platform::db::schema::instance;
use crate::platform::db::{self, Conn, DatabaseUrl};
use crate::services::Services;
use crate::types::error::{Error, Result};

fn holds_instance(conn: &mut Conn) -> Result<bool> {
    Ok(instance::table.count().get_result::<i64>(conn)? > 0)
}

/// A mistyped folder would otherwise become a new instance, which a nightly job would back up
/// and verify for ever.
pub fn open_existing(config: Config) -> Result<Services> {
    if lacks_database_file(&config) {
        return Err(Error::Fatal(format!(
            "{} holds no instance; check POSTERN_DATA_DIR",
            config.data_dir.display()
        )));
    }
    check_in_use(&mut db::connect_and_migrate(&config.database, None)?)?;
    Services::open(config)
}

fn lacks_database_file(config: &Config) -> bool {
    matches!(&config.database, DatabaseUrl::Sqlite(path) if !path.exists())
}

fn check_empty(conn: &mut Conn) -> Result<()> {
    if holds_instance(conn)? {
        Err(Error::Fatal("the target database holds an instance already; give an empty one".into()))
    } else {
        Ok(())
    }
}

fn check_in_use(conn: &mut Conn) -> Result<()> {
    if holds_instance(conn)? {
        Ok(())
    } else {
        Err(Error::Fatal(
            "this database holds no instance; check POSTERN_DATA_DIR and POSTERN_DATABASE_URL"
                .into(),
        ))
    }
}

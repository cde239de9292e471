//! Locks that last until the transaction ends, on any node. On SQLite they do nothing, since
//! every write transaction there is alone.
//!
//! To rule out deadlocks, a transaction takes them in this order: rights, then accounts or an
//! organization, then an owner's content, then links by rising id.

use diesel::prelude::*;
use diesel::sql_types::BigInt;
use sha2::{Digest, Sha256};

use super::Conn;
use crate::types::error::Result;

const RIGHTS: &str = "rights";

/// Makes other transactions that lock the same name wait for this one.
pub fn lock(conn: &mut Conn, name: &str) -> Result<()> {
    take(conn, "SELECT pg_advisory_xact_lock($1)", name)
}

/// Until this transaction ends, nobody loses a right and no share changes its owner. Any number
/// of transactions can hold this together.
pub fn lock_rights_shared(conn: &mut Conn) -> Result<()> {
    take(conn, "SELECT pg_advisory_xact_lock_shared($1)", RIGHTS)
}

/// For a transaction that takes a right away or moves shares. It waits for those that rely on
/// the rights as they were, so it must be the transaction's first lock.
pub fn lock_rights_exclusively(conn: &mut Conn) -> Result<()> {
    lock(conn, RIGHTS)
}

fn take(conn: &mut Conn, statement: &'static str, name: &str) -> Result<()> {
    if let Conn::Postgres(conn) = conn {
        let number = Sha256::digest(name)[..8]
            .iter()
            .fold(0, |number, byte| (number << 8) | i64::from(*byte));
        diesel::sql_query(statement).bind::<BigInt, _>(number).execute(conn)?;
    }
    Ok(())
}

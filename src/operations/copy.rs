//! Copies an instance's database into an empty one, and checks the copy.

use sha2::{Digest, Sha256};

use crate::platform::db::dump::{self, Table};
use crate::platform::db::{self, Conn, DatabaseUrl, ExclusiveConnection};
use crate::types::error::{Error, Result};

/// Says how many rows there were. No server may run: a later revocation would not be in the copy.
pub fn copy_database(from: &DatabaseUrl, to: &DatabaseUrl) -> Result<u64> {
    let (ExclusiveConnection { conn: source, .. }, ExclusiveConnection { conn: target, .. }) =
        (&mut ExclusiveConnection::open(from, None)?, &mut ExclusiveConnection::open(to, None)?);
    super::check_in_use(source)?;
    super::check_empty(target)?;
    db::transaction(target, |target| {
        let (target_tables, mut rows) = (dump::tables(target)?, 0);
        for table in dump::tables(source)? {
            let differs = || {
                Error::Fatal(format!(
                    "the copy of {} differs, so nothing was kept; check that the target uses UTF-8",
                    table.name
                ))
            };
            let copy =
                target_tables.iter().find(|copy| copy.name == table.name).ok_or_else(differs)?;
            table.read(source, |batch| copy.insert(target, &batch))?;
            let (count, sum) = fingerprint(source, &table)?;
            if fingerprint(target, copy)? != (count, sum) {
                return Err(differs());
            }
            rows += count;
        }
        dump::continue_events_after(target, dump::last_event_id(source)?).map(|()| rows)
    })
}

/// The number of rows and the sum of their hashes, which no order of rows changes.
fn fingerprint(conn: &mut Conn, table: &Table) -> Result<(u64, u128)> {
    let (mut count, mut sum) = (0, 0u128);
    table.read(conn, |batch| {
        for row in
            serde_json::from_str::<Vec<serde_json::Value>>(&batch).map_err(Error::internal)?
        {
            let hash = Sha256::digest(row.to_string())[..16]
                .iter()
                .fold(0, |hash, byte| (hash << 8) | u128::from(*byte));
            (count, sum) = (count + 1, sum.wrapping_add(hash));
        }
        Ok(())
    })?;
    Ok((count, sum))
}

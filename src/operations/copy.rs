//! Copies an instance's database into an empty one, and verifies the copy.

use serde_json::Value;
use sha2::{Digest, Sha256};

use super::preconditions::{check_empty, check_has_instance};
use crate::platform::db::dump::{self, Table};
use crate::platform::db::{self, Conn, DatabaseUrl, ExclusiveConnection};
use crate::types::error::{Error, Result};

/// Returns the number of rows copied. No server may be running, since its later changes, such as a
/// revocation, would be missing from the copy.
pub fn copy_database(from: &DatabaseUrl, to: &DatabaseUrl) -> Result<u64> {
    let mut source = ExclusiveConnection::open(from, None)?;
    let mut target = ExclusiveConnection::open(to, None)?;
    check_has_instance(&mut source.conn)?;
    check_empty(&mut target.conn)?;
    db::transaction(&mut target.conn, |target| copy_tables(&mut source.conn, target))
}

fn copy_tables(source: &mut Conn, target: &mut Conn) -> Result<u64> {
    let target_tables = dump::tables(target)?;
    let mut row_count = 0;
    for table in dump::tables(source)? {
        let Some(target_table) = target_tables.iter().find(|other| other.name == table.name) else {
            return Err(mismatch_error(&table));
        };
        table.read(source, |batch| target_table.insert(target, &batch))?;
        let expected = TableChecksum::of(source, &table)?;
        let actual = TableChecksum::of(target, target_table)?;
        if actual != expected {
            return Err(mismatch_error(&table));
        }
        row_count += expected.row_count;
    }
    let last_event_id = dump::last_event_id(source)?;
    dump::set_last_event_id(target, last_event_id)?;
    Ok(row_count)
}

fn mismatch_error(table: &Table) -> Error {
    Error::Fatal(format!(
        "the copy of {} differs, so nothing was kept; check that the target uses UTF-8",
        table.name
    ))
}

/// Adds up the rows' hashes, so that it does not depend on the order of the rows.
#[derive(Default, PartialEq)]
struct TableChecksum {
    row_count: u64,
    hash_sum: u128,
}

impl TableChecksum {
    fn of(conn: &mut Conn, table: &Table) -> Result<Self> {
        let mut checksum = Self::default();
        table.read(conn, |batch| {
            let rows: Vec<Value> = serde_json::from_str(&batch).map_err(Error::internal)?;
            for row in rows {
                checksum.row_count += 1;
                checksum.hash_sum = checksum.hash_sum.wrapping_add(hash_row(&row));
            }
            Ok(())
        })?;
        Ok(checksum)
    }
}

fn hash_row(row: &Value) -> u128 {
    let hash = Sha256::digest(row.to_string());
    let mut first_half = [0; 16];
    first_half.copy_from_slice(&hash[..16]);
    u128::from_be_bytes(first_half)
}

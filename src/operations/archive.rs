//! The backup file format: a tar file with these entries, in this order.
//!
//! - `manifest.json`
//! - `rows/<table>/<number>.json`, a batch of a table's rows
//! - `parts/<name>`, a part's object, still encrypted
//! - `sha256`, a checksum of all the entries before it

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read};
use std::path::Path;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::types::error::{Error, Result};
use crate::types::text;
use crate::types::units::MIB;

pub const FORMAT: u32 = 1;
pub const MANIFEST: &str = "manifest.json";
const CHECKSUM: &str = "sha256";
const MAX_ENTRY_BYTES: u64 = 256 * MIB as u64;

#[derive(Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    /// The newest migration that the rows had gone through.
    pub migration: String,
    pub last_event_id: i64,
    pub key_fingerprint: String,
    pub secret_key: Option<String>,
    /// Set if the instance that was backed up is a trial copy.
    #[serde(default)]
    pub trial_since: Option<i64>,
}

pub struct Entry {
    pub name: String,
    pub bytes: Vec<u8>,
}

pub struct Writer {
    tar: tar::Builder<BufWriter<File>>,
    hash: Sha256,
}

impl Writer {
    pub fn new(file: File) -> Self {
        Self { tar: tar::Builder::new(BufWriter::new(file)), hash: Sha256::new() }
    }

    pub fn add(&mut self, name: &str, bytes: &[u8]) -> Result<()> {
        hash_entry(&mut self.hash, name, bytes);
        let mut header = tar::Header::new_gnu();
        header.set_size(bytes.len() as u64);
        header.set_mode(0o600);
        self.tar.append_data(&mut header, name, bytes).map_err(write_error)
    }

    pub fn finish(mut self) -> Result<()> {
        let checksum = text::hex(&self.hash.clone().finalize());
        self.add(CHECKSUM, checksum.as_bytes())?;
        let buffered = self.tar.into_inner().map_err(write_error)?;
        let file = buffered.into_inner().map_err(|error| write_error(error.into()))?;
        file.sync_all().map_err(write_error)
    }
}

/// Calls `on_entry` for each entry in order. The checksum comes last, so a changed or truncated
/// backup fails only after its entries have been passed on.
pub fn read(path: &Path, mut on_entry: impl FnMut(&str, Vec<u8>) -> Result<()>) -> Result<()> {
    let read_error = |cause: io::Error| {
        Error::Fatal(format!("{} is not a whole backup ({cause}); use another", path.display()))
    };
    let invalid = |reason: &str| read_error(io::Error::other(reason));
    let mut tar = open(path).map_err(read_error)?;
    let mut hash = Sha256::new();
    for entry in tar.entries().map_err(read_error)? {
        let entry = entry.map_err(|_| invalid("it is cut short, or not a tar file"))?;
        let Entry { name, bytes } = read_entry(entry).map_err(read_error)?;
        if name == CHECKSUM {
            let checksum = text::hex(&hash.finalize());
            if bytes != checksum.as_bytes() {
                return Err(invalid("its checksum is wrong"));
            }
            return Ok(());
        }
        hash_entry(&mut hash, &name, &bytes);
        on_entry(&name, bytes)?;
    }
    Err(invalid("its end is missing"))
}

/// Reads only the first entries, without verifying the checksum.
pub fn first_entries(path: &Path, count: usize) -> io::Result<Vec<Entry>> {
    let mut tar = open(path)?;
    tar.entries()?.take(count).map(|entry| read_entry(entry?)).collect()
}

fn open(path: &Path) -> io::Result<tar::Archive<BufReader<File>>> {
    let file = File::open(path)?;
    Ok(tar::Archive::new(BufReader::new(file)))
}

fn read_entry(entry: tar::Entry<impl Read>) -> io::Result<Entry> {
    let name = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
    let mut bytes = Vec::new();
    entry.take(MAX_ENTRY_BYTES).read_to_end(&mut bytes)?;
    Ok(Entry { name, bytes })
}

fn hash_entry(hash: &mut Sha256, name: &str, bytes: &[u8]) {
    hash.update(format!("{name} {}\n", bytes.len()));
    hash.update(bytes);
}

pub fn write_error(cause: io::Error) -> Error {
    Error::Fatal(format!("cannot write the backup: {cause}; check its folder and the free space"))
}

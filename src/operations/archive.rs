//! A backup's container: a tar file that begins with a manifest and ends with a SHA-256 of it all.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read};
use std::path::Path;

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use crate::types::error::{Error, Result};
use crate::types::text;

pub const FORMAT: u32 = 1;
pub const MANIFEST: &str = "manifest.json";
const CHECKSUM: &str = "sha256";
const LARGEST_ENTRY: u64 = 256 << 20;

#[derive(Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    pub migration: String,
    pub last_event_id: i64,
    pub key_fingerprint: String,
    pub secret_key: Option<String>,
    /// Of the instance that it was made of, if that is a trial copy.
    #[serde(default)]
    pub trial_since: Option<i64>,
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
        note(&mut self.hash, name, bytes);
        let mut header = tar::Header::new_gnu();
        header.set_size(bytes.len() as u64);
        header.set_mode(0o600);
        self.tar.append_data(&mut header, name, bytes).map_err(unwritable)
    }

    pub fn finish(mut self) -> Result<()> {
        self.add(CHECKSUM, text::hex(&self.hash.clone().finalize()).as_bytes())?;
        self.tar
            .into_inner()
            .and_then(|buffered| buffered.into_inner()?.sync_all())
            .map_err(unwritable)
    }
}

/// Hands `each` the entries in order, and fails at the end unless they were all there, unchanged.
pub fn read(path: &Path, mut each: impl FnMut(&str, Vec<u8>) -> Result<()>) -> Result<()> {
    let unreadable = |cause: io::Error| {
        Error::Fatal(format!("{} is not a whole backup ({cause}); use another", path.display()))
    };
    let mut tar = tar::Archive::new(BufReader::new(File::open(path).map_err(unreadable)?));
    let mut hash = Sha256::new();
    for entry in tar.entries().map_err(unreadable)? {
        let entry =
            entry.map_err(|_| unreadable(io::Error::other("it is cut short, or no tar file")))?;
        let (name, bytes) = read_entry(entry).map_err(unreadable)?;
        if name == CHECKSUM {
            return if bytes == text::hex(&hash.finalize()).as_bytes() {
                Ok(())
            } else {
                Err(unreadable(io::Error::other("its checksum is wrong")))
            };
        }
        note(&mut hash, &name, &bytes);
        each(&name, bytes)?;
    }
    Err(unreadable(io::Error::other("its end is missing")))
}

/// Reads only the entries at the start, and checks nothing.
pub fn first_entries(path: &Path, count: usize) -> io::Result<Vec<(String, Vec<u8>)>> {
    let mut tar = tar::Archive::new(BufReader::new(File::open(path)?));
    tar.entries()?.take(count).map(|entry| read_entry(entry?)).collect()
}

fn read_entry(entry: tar::Entry<impl Read>) -> io::Result<(String, Vec<u8>)> {
    let name = String::from_utf8_lossy(&entry.path_bytes()).into_owned();
    let mut bytes = Vec::new();
    entry.take(LARGEST_ENTRY).read_to_end(&mut bytes)?;
    Ok((name, bytes))
}

fn note(hash: &mut Sha256, name: &str, bytes: &[u8]) {
    hash.update(format!("{name} {}\n", bytes.len()));
    hash.update(bytes);
}

pub fn unwritable(cause: io::Error) -> Error {
    Error::Fatal(format!("cannot write the backup: {cause}; check its folder and the free space"))
}

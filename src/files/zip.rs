//! Lays out an uncompressed zip archive without reading the files.
//!
//! Sizes and CRCs are known from the upload, so the archive has an exact length and any range of
//! it can be served. Streaming zip writers offer neither. Field order follows PKWARE's APPNOTE.

use std::collections::{HashMap, HashSet};

use bytes::BufMut;
use chrono::{Datelike, Timelike};

use super::File;
use super::download::Segment;
use super::name::split_extension;

/// Stands in a 32-bit field whose value is in the ZIP64 record.
const SEE_ZIP64: u64 = u32::MAX as u64;
const UTF8_NAMES: u16 = 1 << 11;
const VERSION_PLAIN: u16 = 20;
const VERSION_ZIP64: u16 = 45;
const MADE_ON_UNIX: u16 = 3 << 8;
const REGULAR_FILE: u32 = 0o100_644 << 16;

pub(super) fn lay_out(files: &[File]) -> Vec<Segment> {
    let names = distinct_names(&files.iter().map(|file| file.name.as_str()).collect::<Vec<_>>());
    let (mut segments, mut directory, mut offset) = (Vec::new(), Vec::new(), 0);
    for (file, name) in files.iter().zip(&names) {
        let entry = ZipEntry { file, name, offset };
        entry.put_in_directory(&mut directory);
        for segment in [Segment::Literal(entry.local_header().into()), Segment::of(file)] {
            offset += segment.length();
            segments.push(segment);
        }
    }
    put_end_records(&mut directory, files.len() as u64, offset);
    segments.push(Segment::Literal(directory.into()));
    segments
}

struct ZipEntry<'a> {
    file: &'a File,
    name: &'a str,
    offset: u64,
}

impl ZipEntry<'_> {
    fn local_header(&self) -> Vec<u8> {
        let size = self.file.size as u64;
        let extra = self.extra_fields(&[size, size]);
        let mut out = b"PK\x03\x04".to_vec();
        self.put_shared_fields(&mut out, &extra);
        out.put_slice(self.name.as_bytes());
        out.put_slice(&extra);
        out
    }

    fn put_in_directory(&self, out: &mut Vec<u8>) {
        let size = self.file.size as u64;
        let extra = self.extra_fields(&[size, size, self.offset]);
        out.put_slice(b"PK\x01\x02");
        out.put_u16_le(MADE_ON_UNIX | VERSION_ZIP64);
        self.put_shared_fields(out, &extra);
        out.put_bytes(0, 6); // comment length, disk number, internal attributes
        out.put_u32_le(REGULAR_FILE);
        out.put_u32_le(self.narrow(self.offset));
        out.put_slice(self.name.as_bytes());
        out.put_slice(&extra);
    }

    fn put_shared_fields(&self, out: &mut Vec<u8>, extra: &[u8]) {
        let time = self.file.active_at.utc();
        out.put_u16_le(if self.is_zip64() { VERSION_ZIP64 } else { VERSION_PLAIN });
        out.put_u16_le(UTF8_NAMES);
        out.put_u16_le(0); // stored, not compressed
        out.put_u16_le(((time.hour() << 11) | (time.minute() << 5) | (time.second() / 2)) as u16);
        out.put_u16_le(
            (((time.year().clamp(1980, 2107) as u32 - 1980) << 9)
                | (time.month() << 5)
                | time.day()) as u16,
        );
        out.put_u32_le(self.file.crc32 as u32);
        out.put_u32_le(self.narrow(self.file.size as u64));
        out.put_u32_le(self.narrow(self.file.size as u64));
        out.put_u16_le(self.name.len() as u16);
        out.put_u16_le(extra.len() as u16);
    }

    fn extra_fields(&self, wide_values: &[u64]) -> Vec<u8> {
        let mut out = Vec::new();
        if self.is_zip64() {
            out.put_u16_le(1);
            out.put_u16_le(8 * wide_values.len() as u16);
            wide_values.iter().for_each(|value| out.put_u64_le(*value));
        }
        // The time again, in UTC, because the field above has no zone.
        out.put_slice(b"UT\x05\x00\x01");
        out.put_u32_le(self.file.active_at.utc().timestamp() as u32);
        out
    }

    /// An entry has all its values wide or none: unzip 6.0 misreads a mix after a large file.
    fn is_zip64(&self) -> bool {
        self.offset.max(self.file.size as u64) >= SEE_ZIP64
    }

    fn narrow(&self, value: u64) -> u32 {
        if self.is_zip64() { u32::MAX } else { value as u32 }
    }
}

fn put_end_records(directory: &mut Vec<u8>, entries: u64, offset: u64) {
    let size = directory.len() as u64;
    if offset + size >= SEE_ZIP64 {
        directory.put_slice(b"PK\x06\x06");
        directory.put_u64_le(44); // the length of the rest of this record
        directory.put_u16_le(MADE_ON_UNIX | VERSION_ZIP64);
        directory.put_u16_le(VERSION_ZIP64);
        directory.put_bytes(0, 8); // disk numbers
        [entries, entries, size, offset].into_iter().for_each(|value| directory.put_u64_le(value));
        directory.put_slice(b"PK\x06\x07");
        directory.put_u32_le(0);
        directory.put_u64_le(offset + size);
        directory.put_u32_le(1); // one disk in all
    }
    directory.put_slice(b"PK\x05\x06");
    directory.put_bytes(0, 4); // disk numbers
    // A share's limit on files keeps these two within 16 bits.
    directory.put_u16_le(entries as u16);
    directory.put_u16_le(entries as u16);
    directory.put_u32_le(size as u32);
    directory.put_u32_le(offset.min(SEE_ZIP64) as u32);
    directory.put_u16_le(0); // comment length
}

/// Numbers the files that would overwrite another file or a folder, also where case is ignored.
fn distinct_names(names: &[&str]) -> Vec<String> {
    let folders = names
        .iter()
        .flat_map(|name| name.match_indices('/').map(|(end, _)| name[..end].to_lowercase()));
    let mut taken: HashSet<String> = folders.collect();
    let mut last_numbers = HashMap::new();
    let distinct = |name: &&str| {
        let (folder, leaf) = name.split_at(name.rfind('/').map_or(0, |slash| slash + 1));
        let (stem, extension) = split_extension(leaf);
        let number = last_numbers.entry(name.to_lowercase()).or_insert(1);
        let mut candidate = name.to_string();
        while !taken.insert(candidate.to_lowercase()) {
            *number += 1;
            candidate = format!("{folder}{stem} ({number}){extension}");
        }
        candidate
    };
    names.iter().map(distinct).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn namesakes_are_numbered() {
        let names = distinct_names(&["a.txt", "A.txt", "a.txt", "tax", "tax/a.txt"]);
        assert_eq!(names, ["a.txt", "A (2).txt", "a (3).txt", "tax (2)", "tax/a.txt"]);
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn no_entry_overwrites_another(names in prop::collection::vec(r"([aA]/){0,2}[aA]( \(2\))?(\.b)?", 0..12)) {
            let distinct = distinct_names(&names.iter().map(String::as_str).collect::<Vec<_>>());
            let lower: HashSet<String> = distinct.iter().map(|name| name.to_lowercase()).collect();
            prop_assert_eq!(lower.len(), names.len());
            for name in &lower {
                let as_folder = format!("{name}/");
                prop_assert!(!lower.iter().any(|other| other.starts_with(&as_folder)));
            }
        }
    }
}

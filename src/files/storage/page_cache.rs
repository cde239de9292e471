//! Shortcuts through Linux's page cache. Elsewhere they do nothing, and all still works.

use std::fs::File;
use std::ops::Range;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// More would keep other requests on the same thread waiting.
const LONGEST_READ: u64 = 512 * 1024;

#[derive(Default)]
pub struct Reader {
    /// A network file system may block in `open`, and only then refuse to read without waiting.
    is_unsupported: AtomicBool,
}

impl Reader {
    /// The whole range, if the kernel has it and the file's name in memory.
    pub fn read(&self, path: &Path, range: &Range<u64>) -> Option<Vec<u8>> {
        if range.end - range.start > LONGEST_READ || self.is_unsupported.load(Relaxed) {
            return None;
        }
        let mut bytes = vec![0; (range.end - range.start) as usize];
        match read_without_waiting(path, range.start, &mut bytes) {
            Ok(length) => (length == bytes.len()).then_some(bytes),
            Err(cause) => {
                use std::io::ErrorKind::{InvalidInput, Unsupported};
                self.is_unsupported
                    .fetch_or(matches!(cause.kind(), Unsupported | InvalidInput), Relaxed);
                None
            }
        }
    }
}

#[cfg(target_os = "linux")]
fn read_without_waiting(path: &Path, start: u64, bytes: &mut [u8]) -> std::io::Result<usize> {
    use rustix::fs::{CWD, Mode, OFlags, ResolveFlags, openat2};
    use rustix::io::{ReadWriteFlags, preadv2};

    let file = openat2(CWD, path, OFlags::CLOEXEC, Mode::empty(), ResolveFlags::CACHED)?;
    Ok(preadv2(file, &mut [std::io::IoSliceMut::new(bytes)], start, ReadWriteFlags::NOWAIT)?)
}

#[cfg(not(target_os = "linux"))]
fn read_without_waiting(_: &Path, _: u64, _: &mut [u8]) -> std::io::Result<usize> {
    Err(std::io::ErrorKind::Unsupported.into())
}

/// Linux answers this advice by writing the pages out, so the sync at the end finds little left.
#[cfg(target_os = "linux")]
pub fn begin_writing_back(file: &mut File, newest_bytes: usize) {
    use std::io::Seek;

    use rustix::fs::{Advice, fadvise};

    if let (Ok(end), Some(length)) =
        (file.stream_position(), std::num::NonZero::new(newest_bytes as u64))
    {
        let _ = fadvise(file, end - length.get(), Some(length), Advice::DontNeed);
    }
}

#[cfg(not(target_os = "linux"))]
pub fn begin_writing_back(_: &mut File, _: usize) {}

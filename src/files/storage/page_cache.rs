//! Reads that never wait for the disk. Only Linux has them; elsewhere they find nothing.

use std::ops::Range;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::files::buffer::Buffer;

/// More would keep other requests on the same thread waiting.
const LONGEST_READ: u64 = 512 * 1024;

#[derive(Default)]
pub struct Reader {
    /// A network file system may block in `open`, and only then refuse to read without waiting.
    is_unsupported: AtomicBool,
}

impl Reader {
    /// The whole range, if the kernel has it and the file's name in memory.
    pub fn read(&self, path: &Path, range: &Range<u64>) -> Option<Buffer> {
        if range.end - range.start > LONGEST_READ || self.is_unsupported.load(Relaxed) {
            return None;
        }
        let mut bytes = Buffer::of_length((range.end - range.start) as usize);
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

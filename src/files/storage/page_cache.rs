//! Reads from the kernel's page cache without ever waiting for the disk. Only Linux supports this;
//! elsewhere every read is a cache miss.

use std::io::{self, ErrorKind};
use std::ops::Range;
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use crate::files::buffer::Buffer;

/// A larger read would keep other requests on the same thread waiting.
const MAX_READ_BYTES: u64 = 512 * 1024;

#[derive(Default)]
pub struct Reader {
    /// Set after the first refusal, to stop trying: a network file system may block in `open`, and
    /// only then refuse the non-blocking read.
    is_unsupported: AtomicBool,
}

impl Reader {
    /// Returns `None` unless the kernel has both the path and the whole range cached.
    pub fn read(&self, path: &Path, range: &Range<u64>) -> Option<Buffer> {
        let length = range.end - range.start;
        if length > MAX_READ_BYTES || self.is_unsupported.load(Relaxed) {
            return None;
        }
        let mut bytes = Buffer::of_length(length as usize);
        match read_without_waiting(path, range.start, &mut bytes) {
            Ok(bytes_read) => (bytes_read == bytes.len()).then_some(bytes),
            Err(cause) => {
                if matches!(cause.kind(), ErrorKind::Unsupported | ErrorKind::InvalidInput) {
                    self.is_unsupported.store(true, Relaxed);
                }
                None
            }
        }
    }
}

#[cfg(target_os = "linux")]
fn read_without_waiting(path: &Path, start: u64, bytes: &mut [u8]) -> io::Result<usize> {
    use rustix::fs::{CWD, Mode, OFlags, ResolveFlags, openat2};
    use rustix::io::{ReadWriteFlags, preadv2};

    let file = openat2(CWD, path, OFlags::CLOEXEC, Mode::empty(), ResolveFlags::CACHED)?;
    Ok(preadv2(file, &mut [io::IoSliceMut::new(bytes)], start, ReadWriteFlags::NOWAIT)?)
}

#[cfg(not(target_os = "linux"))]
fn read_without_waiting(_: &Path, _: u64, _: &mut [u8]) -> io::Result<usize> {
    Err(ErrorKind::Unsupported.into())
}

//! Reusable buffers for downloads. Zeroing a new buffer for each piece would cost a third as much
//! as decrypting the piece.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut, Range};

/// Covers a full read from disk, which is four frames, with or without their tags. Smaller buffers
/// are cheap to allocate, and larger ones are too rare to keep.
const POOLED_SIZES: Range<usize> = 256 * 1024..320 * 1024;
const MAX_POOLED_PER_THREAD: usize = 3;

thread_local! {
    static POOL: RefCell<Vec<Vec<u8>>> = const { RefCell::new(Vec::new()) };
}

/// May still hold another download's bytes, so overwrite all of it before using any of it.
pub struct Buffer(Vec<u8>);

impl Buffer {
    pub fn of_length(length: usize) -> Self {
        if !POOLED_SIZES.contains(&length) {
            return Self(vec![0; length]);
        }
        let mut bytes = POOL.with_borrow_mut(Vec::pop).unwrap_or_default();
        bytes.reserve_exact(length.saturating_sub(bytes.len()));
        bytes.resize(length, 0);
        Self(bytes)
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        // The pool may be gone already if the thread is exiting.
        let _ = POOL.try_with(|pool| {
            if POOLED_SIZES.contains(&self.0.len()) && pool.borrow().len() < MAX_POOLED_PER_THREAD {
                pool.borrow_mut().push(std::mem::take(&mut self.0));
            }
        });
    }
}

impl Deref for Buffer {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl DerefMut for Buffer {
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}

impl AsRef<[u8]> for Buffer {
    fn as_ref(&self) -> &[u8] {
        self
    }
}

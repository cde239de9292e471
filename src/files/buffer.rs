//! Buffers for downloads. Zeroing a new one for each piece costs a third as much as decrypting it.

use std::cell::RefCell;
use std::ops::{Deref, DerefMut};

use super::frames::FRAME;

/// Smaller ones are cheap, and larger ones too rare to keep.
const KEPT_SIZES: std::ops::Range<usize> = 4 * FRAME..5 * FRAME;
const KEPT_PER_THREAD: usize = 3;

thread_local! {
    static SPARE: RefCell<Vec<Vec<u8>>> = const { RefCell::new(Vec::new()) };
}

/// It may hold another download's bytes, so all of it must be written before any is used.
pub struct Buffer(Vec<u8>);

impl Buffer {
    pub fn of_length(length: usize) -> Self {
        if !KEPT_SIZES.contains(&length) {
            return Self(vec![0; length]);
        }
        let mut bytes = SPARE.with_borrow_mut(Vec::pop).unwrap_or_default();
        bytes.reserve_exact(length.saturating_sub(bytes.len()));
        bytes.resize(length, 0);
        Self(bytes)
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let _ = SPARE.try_with(|spare| {
            if KEPT_SIZES.contains(&self.0.len()) && spare.borrow().len() < KEPT_PER_THREAD {
                spare.borrow_mut().push(std::mem::take(&mut self.0));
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

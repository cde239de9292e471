//! How a part is encrypted (format 1): in frames of 64 KiB, each followed by its AES-256-GCM tag.
//!
//! Every part has its own key, and a frame's number is its nonce, so frames cannot be reordered.
//! The part's length is authenticated when its key is unwrapped, so truncation is detected too.

use std::ops::Range;

use aws_lc_rs::aead::{Aad, LessSafeKey, NONCE_LEN, Nonce};
use bytes::Bytes;

use super::buffer::Buffer;
use crate::platform::keys::{Key, TAG_LEN};

pub const FORMAT: i64 = 1;
pub const FRAME_SIZE: usize = 64 * 1024;
const ENCRYPTED_FRAME_SIZE: usize = FRAME_SIZE + TAG_LEN;
const ASSOCIATED_DATA: &[u8] = b"postern part 1";

/// Encrypts content that arrives in pieces of any size.
pub struct Encryptor {
    cipher: LessSafeKey,
    next_frame: u64,
    /// The start of the next frame, until enough has arrived to fill it.
    partial_frame: Vec<u8>,
}

impl Encryptor {
    pub fn new(key: &Key) -> Self {
        Self { cipher: key.cipher(), next_frame: 0, partial_frame: Vec::with_capacity(FRAME_SIZE) }
    }

    /// Appends every frame that `piece` completes to `encrypted`, and buffers the rest.
    pub fn push(&mut self, mut piece: &[u8], encrypted: &mut Vec<u8>) {
        while self.partial_frame.len() + piece.len() >= FRAME_SIZE {
            let (frame_end, rest) = piece.split_at(FRAME_SIZE - self.partial_frame.len());
            self.encrypt_frame(frame_end, encrypted);
            piece = rest;
        }
        self.partial_frame.extend_from_slice(piece);
    }

    pub fn finish(mut self, encrypted: &mut Vec<u8>) {
        if !self.partial_frame.is_empty() {
            self.encrypt_frame(&[], encrypted);
        }
    }

    /// Encrypts the buffered bytes followed by `frame_end` as one frame.
    fn encrypt_frame(&mut self, frame_end: &[u8], encrypted: &mut Vec<u8>) {
        let frame = if self.partial_frame.is_empty() {
            frame_end
        } else {
            self.partial_frame.extend_from_slice(frame_end);
            &self.partial_frame
        };
        let associated = Aad::from(ASSOCIATED_DATA);
        self.cipher
            .seal_out_of_place_append(nonce(self.next_frame), associated, frame, &[], encrypted)
            .expect("AES-GCM takes a frame");
        self.partial_frame.clear();
        self.next_frame += 1;
    }
}

/// Maps a range of a part's content to the range of its object that holds those frames.
pub fn encrypted_range(wanted: &Range<u64>, part_length: u64) -> Range<u64> {
    let first_frame = wanted.start / FRAME_SIZE as u64;
    let end_frame = wanted.end.div_ceil(FRAME_SIZE as u64);
    let frames_in_part = part_length.div_ceil(FRAME_SIZE as u64);
    let object_size = part_length + frames_in_part * TAG_LEN as u64;
    let start = first_frame * ENCRYPTED_FRAME_SIZE as u64;
    let end = end_frame * ENCRYPTED_FRAME_SIZE as u64;
    start..end.min(object_size)
}

/// Decrypts the bytes at `encrypted_range(wanted, ..)` and returns the `wanted` ones. Returns
/// `None` unless every frame is present and authentic.
pub fn decrypt(cipher: &LessSafeKey, encrypted: &[u8], wanted: &Range<u64>) -> Option<Bytes> {
    let tag_bytes = encrypted.len().div_ceil(ENCRYPTED_FRAME_SIZE) * TAG_LEN;
    let decrypted_length = encrypted.len().checked_sub(tag_bytes)?;
    let mut decrypted = Buffer::of_length(decrypted_length);
    let mut outputs = decrypted.chunks_mut(FRAME_SIZE);
    let first_frame = wanted.start / FRAME_SIZE as u64;
    for (number, frame) in (first_frame..).zip(encrypted.chunks(ENCRYPTED_FRAME_SIZE)) {
        let (ciphertext, tag) = frame.split_last_chunk::<TAG_LEN>()?;
        let output = outputs.next()?;
        let associated = Aad::from(ASSOCIATED_DATA);
        cipher.open_separate_gather(nonce(number), associated, ciphertext, tag, output).ok()?;
    }
    let start = (wanted.start % FRAME_SIZE as u64) as usize;
    let end = start + (wanted.end - wanted.start) as usize;
    if end > decrypted.len() {
        return None;
    }
    Some(Bytes::from_owner(decrypted).slice(start..end))
}

fn nonce(frame_number: u64) -> Nonce {
    let mut bytes = [0; NONCE_LEN];
    bytes[NONCE_LEN - size_of::<u64>()..].copy_from_slice(&frame_number.to_be_bytes());
    Nonce::assume_unique_for_key(bytes)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::sample::Index;

    use super::*;

    fn content(length: usize) -> Vec<u8> {
        let pattern: Vec<u8> = (0..=250).collect();
        pattern.repeat(length / 251 + 1)[..length].to_vec()
    }

    fn encrypt(key: &Key, content: &[u8], mut cuts: Vec<usize>) -> Vec<u8> {
        cuts.extend([0, content.len()]);
        cuts.sort_unstable();
        let mut encryptor = Encryptor::new(key);
        let mut encrypted = Vec::new();
        for cut in cuts.windows(2) {
            encryptor.push(&content[cut[0]..cut[1]], &mut encrypted);
        }
        encryptor.finish(&mut encrypted);
        encrypted
    }

    /// Any length, and often one within a byte of a frame boundary.
    fn lengths() -> impl Strategy<Value = usize> {
        prop_oneof![
            1..6 * FRAME_SIZE,
            (1..6usize, 0..3usize).prop_map(|(frames, off)| frames * FRAME_SIZE + off - 1)
        ]
    }

    #[test]
    fn frames_cannot_be_reordered() {
        let key = Key::generate();
        let mut encrypted = encrypt(&key, &content(2 * FRAME_SIZE), vec![]);
        encrypted.rotate_left(ENCRYPTED_FRAME_SIZE);
        assert_eq!(decrypt(&key.cipher(), &encrypted, &(0..2 * FRAME_SIZE as u64)), None);
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn any_range_of_any_length_reads_back_however_it_was_split(
            length in lengths(),
            cuts in prop::collection::vec(any::<Index>(), 0..6),
            from: Index,
            span: Index,
        ) {
            let key = Key::generate();
            let content = content(length);
            let encrypted = encrypt(&key, &content, cuts.iter().map(|cut| cut.index(length)).collect());
            prop_assert_eq!(encrypted_range(&(0..length as u64), length as u64), 0..encrypted.len() as u64);

            let start = from.index(length);
            let end = start + 1 + span.index(length - start);
            let wanted = start as u64..end as u64;
            let stored = encrypted_range(&wanted, length as u64);
            let stored = &encrypted[stored.start as usize..stored.end as usize];
            prop_assert!(decrypt(&key.cipher(), stored, &wanted).unwrap() == content[start..end]);
        }

        #[test]
        fn a_changed_or_shortened_part_does_not_decrypt(length in lengths(), at: Index, bit in 0..8u8) {
            let key = Key::generate();
            let whole = 0..length as u64;
            let mut encrypted = encrypt(&key, &content(length), vec![]);
            let at = at.index(encrypted.len());
            for cut in [at, at / ENCRYPTED_FRAME_SIZE * ENCRYPTED_FRAME_SIZE] {
                prop_assert!(decrypt(&key.cipher(), &encrypted[..cut], &whole).is_none());
            }
            prop_assert!(decrypt(&Key::generate().cipher(), &encrypted, &whole).is_none());
            encrypted[at] ^= 1 << bit;
            prop_assert!(decrypt(&key.cipher(), &encrypted, &whole).is_none());
        }
    }
}

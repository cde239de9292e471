//! Part format 1: the content in frames of 64 KiB, each followed by its AES-256-GCM tag.
//!
//! A frame's number is its nonce, which binds it to its position, and every part has a key of
//! its own. The part's length is bound to that key's wrapping, so a shortened part shows.

use std::ops::Range;

use aws_lc_rs::aead::{Aad, LessSafeKey, NONCE_LEN, Nonce};
use bytes::Bytes;

use super::buffer::Buffer;
use crate::platform::keys::{Key, TAG_LEN};

pub const FORMAT: i64 = 1;
pub const FRAME: usize = 64 * 1024;
const ENCRYPTED_FRAME: usize = FRAME + TAG_LEN;
const ASSOCIATED_DATA: &[u8] = b"postern part 1";

/// Encrypts content that arrives in pieces of any size.
pub struct Encryptor {
    cipher: LessSafeKey,
    next_frame: u64,
    unfinished: Vec<u8>,
}

impl Encryptor {
    pub fn new(key: &Key) -> Self {
        Self { cipher: key.cipher(), next_frame: 0, unfinished: Vec::with_capacity(FRAME) }
    }

    /// Appends to `encrypted` the frames that `piece` fills.
    pub fn push(&mut self, mut piece: &[u8], encrypted: &mut Vec<u8>) {
        while self.unfinished.len() + piece.len() >= FRAME {
            let (fill, rest) = piece.split_at(FRAME - self.unfinished.len());
            self.encrypt_frame(fill, encrypted);
            piece = rest;
        }
        self.unfinished.extend_from_slice(piece);
    }

    pub fn finish(mut self, encrypted: &mut Vec<u8>) {
        if !self.unfinished.is_empty() {
            self.encrypt_frame(&[], encrypted);
        }
    }

    fn encrypt_frame(&mut self, fill: &[u8], encrypted: &mut Vec<u8>) {
        let frame = if self.unfinished.is_empty() {
            fill
        } else {
            self.unfinished.extend_from_slice(fill);
            &self.unfinished
        };
        let (nonce, associated) = (nonce(self.next_frame), Aad::from(ASSOCIATED_DATA));
        self.cipher
            .seal_out_of_place_append(nonce, associated, frame, &[], encrypted)
            .expect("AES-GCM takes a frame");
        self.unfinished.clear();
        self.next_frame += 1;
    }
}

/// The stored bytes that hold `wanted` of a part with `length` bytes of content.
pub fn encrypted_range(wanted: &Range<u64>, length: u64) -> Range<u64> {
    let (frame, encrypted_frame) = (FRAME as u64, ENCRYPTED_FRAME as u64);
    let encrypted_length = length + length.div_ceil(frame) * TAG_LEN as u64;
    wanted.start / frame * encrypted_frame
        ..(wanted.end.div_ceil(frame) * encrypted_frame).min(encrypted_length)
}

/// Decrypts what `encrypted_range` named. Gives nothing unless every frame is there and authentic.
pub fn decrypt(cipher: &LessSafeKey, encrypted: &[u8], wanted: &Range<u64>) -> Option<Bytes> {
    let tags = encrypted.len().div_ceil(ENCRYPTED_FRAME) * TAG_LEN;
    let mut decrypted = Buffer::of_length(encrypted.len().checked_sub(tags)?);
    let mut places = decrypted.chunks_mut(FRAME);
    for (number, frame) in (wanted.start / FRAME as u64..).zip(encrypted.chunks(ENCRYPTED_FRAME)) {
        let (content, tag) = frame.split_last_chunk::<TAG_LEN>()?;
        let associated = Aad::from(ASSOCIATED_DATA);
        cipher
            .open_separate_gather(nonce(number), associated, content, tag, places.next()?)
            .ok()?;
    }
    let skip = (wanted.start % FRAME as u64) as usize;
    let end = skip + (wanted.end - wanted.start) as usize;
    (end <= decrypted.len()).then(|| Bytes::from_owner(decrypted).slice(skip..end))
}

fn nonce(frame: u64) -> Nonce {
    let mut bytes = [0; NONCE_LEN];
    bytes[4..].copy_from_slice(&frame.to_be_bytes());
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
        let (mut encryptor, mut encrypted) = (Encryptor::new(key), Vec::new());
        for cut in cuts.windows(2) {
            encryptor.push(&content[cut[0]..cut[1]], &mut encrypted);
        }
        encryptor.finish(&mut encrypted);
        encrypted
    }

    fn lengths() -> impl Strategy<Value = usize> {
        prop_oneof![
            1..6 * FRAME,
            (1..6usize, 0..3usize).prop_map(|(frames, off)| frames * FRAME + off - 1)
        ]
    }

    #[test]
    fn frames_cannot_change_places() {
        let key = Key::generate();
        let mut encrypted = encrypt(&key, &content(2 * FRAME), vec![]);
        encrypted.rotate_left(ENCRYPTED_FRAME);
        assert_eq!(decrypt(&key.cipher(), &encrypted, &(0..2 * FRAME as u64)), None);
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
            let (key, content) = (Key::generate(), content(length));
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
        fn a_changed_or_shortened_part_gives_nothing(length in lengths(), at: Index, bit in 0..8u8) {
            let (key, whole) = (Key::generate(), 0..length as u64);
            let mut encrypted = encrypt(&key, &content(length), vec![]);
            let at = at.index(encrypted.len());
            for cut in [at, at / ENCRYPTED_FRAME * ENCRYPTED_FRAME] {
                prop_assert!(decrypt(&key.cipher(), &encrypted[..cut], &whole).is_none());
            }
            prop_assert!(decrypt(&Key::generate().cipher(), &encrypted, &whole).is_none());
            encrypted[at] ^= 1 << bit;
            prop_assert!(decrypt(&key.cipher(), &encrypted, &whole).is_none());
        }
    }
}

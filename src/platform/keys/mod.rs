//! The instance key, and the encryption and signing that depend on it. Start with `Keys`, in this
//! file; `file.rs` stores the instance key on disk.
//!
//! Content is encrypted under its own random key, which is stored wrapped (encrypted) under a key
//! derived from the instance key:
//!
//! - A wrapped key is `version ‖ nonce ‖ AES-256-GCM(content key ‖ hash of context)`.
//! - An encrypted value is a wrapped key followed by the value, encrypted under that key.
//!
//! The context names the row that they belong to, so they cannot be moved to another row. Its hash
//! is inside the ciphertext, so that a key rotation can re-wrap without knowing the context.

pub mod file;

use aws_lc_rs::aead::{AES_256_GCM, Aad, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};
use aws_lc_rs::{constant_time, hkdf, hmac};
use base64::Engine;
use base64::engine::general_purpose::{STANDARD, URL_SAFE_NO_PAD};
use secrecy::{ExposeSecret, SecretBox};
use sha2::{Digest, Sha256};

use crate::types::error::{Error, Result};
use crate::types::id::Id;
use crate::types::random;

const VERSION: u8 = 1;
const KEY_LEN: usize = 32;
pub const TAG_LEN: usize = 16;
const CONTEXT_HASH_LEN: usize = 16;
pub const WRAPPED_LEN: usize = 1 + NONCE_LEN + KEY_LEN + CONTEXT_HASH_LEN + TAG_LEN;
const WRAPPING_CONTEXT: &str = "wrapping 1";
/// An id is written as this many hex digits.
const ID_TEXT_LEN: usize = 16;
const ID_SIGNATURE_LEN: usize = 18;

/// 32 secret bytes. `Debug` does not show them.
#[derive(Debug)]
pub struct Key(SecretBox<[u8; KEY_LEN]>);

impl Key {
    pub fn generate() -> Self {
        Self::new(random::bytes())
    }

    pub fn from_base64(text: &str) -> Option<Self> {
        let bytes = STANDARD.decode(text.trim()).ok()?;
        Self::from_slice(&bytes)
    }

    /// For secrets that are random already, such as tokens. Never for a password.
    pub fn from_secrets(secrets: &str) -> Self {
        Self::new(Sha256::digest(secrets).into())
    }

    fn from_slice(bytes: &[u8]) -> Option<Self> {
        bytes.try_into().ok().map(Self::new)
    }

    fn new(bytes: [u8; KEY_LEN]) -> Self {
        Self(Box::new(bytes).into())
    }

    pub fn to_base64(&self) -> String {
        STANDARD.encode(self.0.expose_secret())
    }

    pub fn cipher(&self) -> LessSafeKey {
        let key = UnboundKey::new(&AES_256_GCM, self.0.expose_secret());
        LessSafeKey::new(key.expect("AES-256 takes 32 bytes"))
    }

    fn derive(&self, purpose: &str) -> [u8; KEY_LEN] {
        let mut derived = [0; KEY_LEN];
        hkdf::Salt::new(hkdf::HKDF_SHA256, b"postern")
            .extract(self.0.expose_secret())
            .expand(&[purpose.as_bytes()], hkdf::HKDF_SHA256)
            .and_then(|material| material.fill(&mut derived))
            .expect("HKDF-SHA256 gives 32 bytes");
        derived
    }
}

/// One key for each purpose, all derived from the instance key.
pub struct Keys {
    wrapping: LessSafeKey,
    id_signing: hmac::Key,
    pub cookies: [u8; KEY_LEN],
    /// Stored in the database, to recognise the instance key that it belongs to.
    pub fingerprint: [u8; KEY_LEN],
}

impl Keys {
    pub fn derive_from(instance_key: &Key) -> Self {
        Self {
            wrapping: Key::new(instance_key.derive("wrapping")).cipher(),
            id_signing: hmac::Key::new(hmac::HMAC_SHA256, &instance_key.derive("tickets")),
            cookies: instance_key.derive("cookies"),
            fingerprint: instance_key.derive("fingerprint"),
        }
    }

    pub fn wrap(&self, context: &str, key: &Key) -> Vec<u8> {
        let context_hash = &Sha256::digest(context)[..CONTEXT_HASH_LEN];
        let plaintext = [&key.0.expose_secret()[..], context_hash].concat();
        self.wrap_bytes(&plaintext)
    }

    pub fn unwrap(&self, context: &str, wrapped: &[u8]) -> Result<Key> {
        let damaged = || Error::Damaged(format!("the key of {context}"));
        let plaintext = self.unwrap_bytes(wrapped).ok_or_else(damaged)?;
        let context_hash = &Sha256::digest(context)[..CONTEXT_HASH_LEN];
        let key_bytes = plaintext.strip_suffix(context_hash).ok_or_else(damaged)?;
        Key::from_slice(key_bytes).ok_or_else(damaged)
    }

    /// Moves a wrapped key or an encrypted value to the `new` keys. Only the wrapped key changes;
    /// the value's ciphertext stays as it is.
    pub fn rewrap(&self, encrypted: &[u8], new: &Keys) -> Option<Vec<u8>> {
        let (wrapped, ciphertext) = encrypted.split_at_checked(WRAPPED_LEN)?;
        let plaintext = self.unwrap_bytes(wrapped)?;
        let rewrapped = new.wrap_bytes(&plaintext);
        Some([&rewrapped, ciphertext].concat())
    }

    fn wrap_bytes(&self, plaintext: &[u8]) -> Vec<u8> {
        let nonce = random::bytes::<NONCE_LEN>();
        let ciphertext = aead_encrypt(&self.wrapping, nonce, WRAPPING_CONTEXT, plaintext);
        [&[VERSION], &nonce[..], &ciphertext].concat()
    }

    fn unwrap_bytes(&self, wrapped: &[u8]) -> Option<Vec<u8>> {
        let (nonce, ciphertext) = wrapped.strip_prefix(&[VERSION])?.split_first_chunk()?;
        aead_decrypt(&self.wrapping, *nonce, WRAPPING_CONTEXT, ciphertext)
    }

    pub fn encrypt(&self, context: &str, value: &[u8]) -> Vec<u8> {
        let key = Key::generate();
        let wrapped = self.wrap(context, &key);
        // A fixed nonce is safe, because this key encrypts nothing else.
        let ciphertext = aead_encrypt(&key.cipher(), [0; NONCE_LEN], context, value);
        [wrapped, ciphertext].concat()
    }

    pub fn decrypt(&self, context: &str, encrypted: &[u8]) -> Result<Vec<u8>> {
        let damaged = || Error::Damaged(context.to_owned());
        let (wrapped, ciphertext) = encrypted.split_at_checked(WRAPPED_LEN).ok_or_else(damaged)?;
        let cipher = self.unwrap(context, wrapped)?.cipher();
        aead_decrypt(&cipher, [0; NONCE_LEN], context, ciphertext).ok_or_else(damaged)
    }

    pub fn decrypt_text(&self, context: &str, encrypted: &[u8]) -> Result<String> {
        String::from_utf8(self.decrypt(context, encrypted)?).map_err(Error::internal)
    }

    /// Returns the id followed by a signature, which proves that this instance issued it for
    /// `context`.
    pub fn sign_id(&self, context: &str, id: impl Id) -> String {
        let signature = hmac::sign(&self.id_signing, format!("{context} {id}").as_bytes());
        format!("{id}{}", URL_SAFE_NO_PAD.encode(&signature.as_ref()[..ID_SIGNATURE_LEN]))
    }

    pub fn verify_signed_id<I: Id>(&self, context: &str, signed_id: &str) -> Option<I> {
        let id = signed_id.get(..ID_TEXT_LEN)?.parse().ok()?;
        let expected = self.sign_id(context, id);
        same_secret(&expected, signed_id).then_some(id)
    }
}

/// Compares in constant time.
pub fn same_secret(a: &str, b: &str) -> bool {
    constant_time::verify_slices_are_equal(a.as_bytes(), b.as_bytes()).is_ok()
}

fn aead_encrypt(key: &LessSafeKey, nonce: [u8; NONCE_LEN], context: &str, value: &[u8]) -> Vec<u8> {
    let mut buffer = value.to_vec();
    let nonce = Nonce::assume_unique_for_key(nonce);
    key.seal_in_place_append_tag(nonce, Aad::from(context), &mut buffer)
        .expect("AES-GCM takes a value of this size");
    buffer
}

fn aead_decrypt(
    key: &LessSafeKey,
    nonce: [u8; NONCE_LEN],
    context: &str,
    encrypted: &[u8],
) -> Option<Vec<u8>> {
    let mut buffer = encrypted.to_vec();
    let nonce = Nonce::assume_unique_for_key(nonce);
    let length = key.open_in_place(nonce, Aad::from(context), &mut buffer).ok()?.len();
    buffer.truncate(length);
    Some(buffer)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::types::id::VisitId;

    fn keys() -> Keys {
        Keys::derive_from(&Key::generate())
    }

    #[test]
    fn a_signed_id_holds_only_for_its_context_id_and_instance() {
        let ours = keys();
        let signed_id = ours.sign_id("visit a", VisitId(7));
        assert_eq!(ours.verify_signed_id::<VisitId>("visit a", &signed_id), Some(VisitId(7)));
        assert_eq!(ours.verify_signed_id::<VisitId>("visit b", &signed_id), None);
        assert_eq!(
            ours.verify_signed_id::<VisitId>(
                "visit a",
                &format!("{}{}", VisitId(8), &signed_id[16..])
            ),
            None
        );
        assert_eq!(keys().verify_signed_id::<VisitId>("visit a", &signed_id), None);
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn an_encrypted_value_decrypts_only_unchanged_and_with_its_context(
            value: Vec<u8>,
            at: prop::sample::Index,
        ) {
            let ours = keys();
            let mut encrypted = ours.encrypt("note 1", &value);
            prop_assert_eq!(ours.decrypt("note 1", &encrypted), Ok(value));
            prop_assert!(ours.decrypt("note 2", &encrypted).is_err());
            prop_assert!(keys().decrypt("note 1", &encrypted).is_err());
            let at = at.index(encrypted.len());
            prop_assert!(ours.decrypt("note 1", &encrypted[..at]).is_err());
            encrypted[at] ^= 1;
            prop_assert!(ours.decrypt("note 1", &encrypted).is_err());
        }
    }
}

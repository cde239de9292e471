//! A file's SHA-256 and CRC-32, computed during the upload and saved between its requests.

use bytes::Bytes;
use sha2::digest::common::hazmat::SerializableState;
use sha2::{Digest, Sha256};

use super::background_step::BlockConsumer;
use super::file::File;
use crate::platform::keys::Keys;
use crate::types::error::{Error, Result};
use crate::types::text;

#[derive(Clone, Default)]
pub struct Digests {
    sha256: Sha256,
    crc32: crc32fast::Hasher,
}

impl Digests {
    /// Continues from the state that `save_progress` left in the file's row, if there is one.
    pub fn restore(keys: &Keys, file: &File) -> Result<Self> {
        let Some(encrypted) = &file.encrypted_digest_state else { return Ok(Self::default()) };
        let state = keys.decrypt(&key_context(file), encrypted)?;
        let damaged = || Error::Damaged(key_context(file));
        let state = state.as_slice().try_into().map_err(|_| damaged())?;
        let sha256 = Sha256::deserialize(state).map_err(|_| damaged())?;
        Ok(Self { sha256, crc32: crc32fast::Hasher::new_with_initial(file.crc32()) })
    }

    /// The SHA-256 state contains the last bytes of the content, so it is stored encrypted.
    pub fn save_progress(&self, keys: &Keys, file: &mut File) {
        file.crc32 = self.crc32.clone().finalize().into();
        let state = self.sha256.serialize();
        file.encrypted_digest_state = Some(keys.encrypt(&key_context(file), &state));
    }

    pub fn save_final(&self, file: &mut File) {
        file.crc32 = self.crc32.clone().finalize().into();
        file.sha256 = Some(text::hex(&self.sha256.clone().finalize()));
        file.encrypted_digest_state = None;
    }
}

impl BlockConsumer for Digests {
    fn consume(&mut self, block: &[Bytes]) -> Result<()> {
        for piece in block {
            self.sha256.update(piece);
            self.crc32.update(piece);
        }
        Ok(())
    }
}

fn key_context(file: &File) -> String {
    format!("digest of file {} at {}", file.id, file.received)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Unfinished uploads keep this state across an upgrade, but sha2 does not promise a stable
    /// layout for it.
    #[test]
    fn the_stored_state_keeps_its_layout() {
        let state = text::hex(&Sha256::new_with_prefix("abc").serialize());
        let expected =
            "67e6096a85ae67bb72f36e3c3af54fa57f520e518c68059babd9831f19cde05b0000000000000000";
        assert_eq!(state, format!("{expected}03616263{}", "00".repeat(60)));
    }
}

//! The checksums of a file, carried from one request of an upload to the next.

use bytes::Bytes;
use sha2::digest::common::hazmat::SerializableState;
use sha2::{Digest, Sha256};

use super::File;
use super::background_step::BlockConsumer;
use crate::platform::keys::Keys;
use crate::types::error::{Error, Result};
use crate::types::text;

#[derive(Clone, Default)]
pub struct Digests {
    sha256: Sha256,
    crc32: crc32fast::Hasher,
}

impl Digests {
    pub fn restore(keys: &Keys, file: &File) -> Result<Self> {
        let Some(encrypted) = &file.encrypted_digest_state else { return Ok(Self::default()) };
        let state = keys.decrypt(&context(file), encrypted)?;
        let sha256 =
            state.as_slice().try_into().ok().and_then(|state| Sha256::deserialize(state).ok());
        Ok(Self {
            sha256: sha256.ok_or_else(|| Error::Damaged(context(file)))?,
            crc32: crc32fast::Hasher::new_with_initial(file.crc32 as u32),
        })
    }

    /// The state holds the last bytes of the content, so it is encrypted too.
    pub fn suspend(&self, keys: &Keys, file: &mut File) {
        file.crc32 = self.crc32.clone().finalize().into();
        file.encrypted_digest_state = Some(keys.encrypt(&context(file), &self.sha256.serialize()));
    }

    pub fn finish(&self, file: &mut File) {
        file.crc32 = self.crc32.clone().finalize().into();
        file.sha256 = Some(text::hex(&self.sha256.clone().finalize()));
        file.encrypted_digest_state = None;
    }
}

impl BlockConsumer for Digests {
    fn take(&mut self, block: &[Bytes]) -> Result<()> {
        for piece in block {
            self.sha256.update(piece);
            self.crc32.update(piece);
        }
        Ok(())
    }
}

fn context(file: &File) -> String {
    format!("digest of file {} at {}", file.id, file.received)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Uploads under way hold this state across an upgrade, and sha2 does not promise to keep it.
    #[test]
    fn the_stored_state_keeps_its_layout() {
        let state = text::hex(&Sha256::new_with_prefix("abc").serialize());
        let expected =
            "67e6096a85ae67bb72f36e3c3af54fa57f520e518c68059babd9831f19cde05b0000000000000000";
        assert_eq!(state, format!("{expected}03616263{}", "00".repeat(60)));
    }
}

//! The secret of a second factor while it is being set up.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use crate::accounts::Account;
use crate::platform::Platform;
use crate::types::id::AccountId;
use crate::types::random;

const SECRET_BYTES: usize = 20;

/// A TOTP secret that is shown to the user, but not stored until they enter a correct code.
pub struct Enrolment {
    /// The form carries this from one request to the next.
    pub encrypted: String,
    /// For typing into an authenticator app.
    pub base32: String,
    /// The `otpauth:` URL, for the QR code.
    pub url: String,
}

/// Continues the enrolment that a form sent back as `encrypted`, or starts one with a new secret.
pub fn start_or_resume_enrolment(
    platform: &Platform,
    account: &Account,
    encrypted: &str,
) -> Enrolment {
    let secret = decrypt_secret(platform, account.id, encrypted)
        .unwrap_or_else(|| random::bytes::<SECRET_BYTES>().into());
    let base32 = totp_rs::Secret::from(secret.as_slice()).to_base32();
    let ciphertext = platform.keys.encrypt(&encryption_context(account.id), &secret);
    let email = utf8_percent_encode(&account.email, NON_ALPHANUMERIC);
    let url = format!("otpauth://totp/Postern:{}?secret={base32}&issuer=Postern", email);
    Enrolment { encrypted: URL_SAFE_NO_PAD.encode(ciphertext), base32, url }
}

pub(super) fn decrypt_secret(
    platform: &Platform,
    account_id: AccountId,
    encrypted: &str,
) -> Option<Vec<u8>> {
    let ciphertext = URL_SAFE_NO_PAD.decode(encrypted).ok()?;
    platform.keys.decrypt(&encryption_context(account_id), &ciphertext).ok()
}

fn encryption_context(account_id: AccountId) -> String {
    format!("enrolment of {account_id}")
}

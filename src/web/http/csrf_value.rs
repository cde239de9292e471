//! The CSRF value, which the session holds and every form repeats.
//!
//! A guest's value is random text. An account's is `{signed account id}.{random text}`, so that a
//! form still tells who filled it in after their sign-in has ended.

use actix_web::HttpRequest;

use super::state::AppState;
use crate::platform::keys::same_secret;
use crate::types::id::AccountId;

pub fn for_account(request: &HttpRequest, account_id: AccountId, random: &str) -> String {
    let keys = &AppState::of(request).services.keys;
    let signed_id = keys.sign_id(&signing_context(random), account_id);
    format!("{signed_id}.{random}")
}

/// The account to which this value was given.
pub fn account_of(request: &HttpRequest, value: &str) -> Option<AccountId> {
    let (signed_id, random) = value.split_once('.')?;
    let keys = &AppState::of(request).services.keys;
    keys.verify_signed_id(&signing_context(random), signed_id)
}

pub fn lacks_account(value: &str) -> bool {
    !value.contains('.')
}

/// The random part alone matches too, since forms rendered by version 0.1.0 have only that.
pub fn matches(expected: &str, given: &str) -> bool {
    let random = expected.rsplit('.').next().unwrap_or_default();
    same_secret(expected, given) || same_secret(random, given)
}

fn signing_context(random: &str) -> String {
    format!("forms of {random}")
}

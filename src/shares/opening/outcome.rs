//! What checking or opening a link returns, unless it fails with an error.

use std::sync::Arc;

use crate::shares::resolved_link::ResolvedLink;
use crate::types::error::Error;

pub enum AccessResult<T> {
    /// The response is the gate. The event has been recorded, and no use was spent.
    Challenged(Arc<ResolvedLink>, Challenge),
    /// The request goes on to the next step.
    Allowed(T),
}

/// Why the gate is shown, which determines what it asks for.
#[derive(Debug, Clone, PartialEq)]
pub enum Challenge {
    /// The link is guarded, and the gate's form is shown without an error.
    Confirm,
    CookiesBlocked,
    PasswordMissing,
    PasswordWrong,
    /// Too many wrong passwords were tried, or too many codes requested.
    Throttled(Error),
    /// Holds the gate key that the code belongs to. The form must send it back with the code.
    CodeSent(String),
    /// Holds the same gate key, for another try.
    CodeWrong(String),
    /// The code is too old or has no tries left.
    CodeExpired,
}

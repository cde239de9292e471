//! What can be queued for the batch writer, and what an opening returns.

use crate::audit::Event;
use crate::links::visits::Visit;
use crate::links::{Decision, Intent, Link, TokenHash};
use crate::outbox::mail::Mail;
use crate::types::id::LinkId;

pub(super) enum WriteJob {
    Events(Vec<Event>),
    /// An event whose owner is looked up again, since the link may have been handed over while
    /// the transfer ran.
    EndOfTransfer(Box<Event>),
    Opening(Box<OpeningRequest>),
}

/// A request to spend a use. The writer decides again, with the link locked.
pub struct OpeningRequest {
    pub link_id: LinkId,
    pub intent: Intent,
    /// The hash that the password was checked against; the owner may have changed it since.
    pub checked_password_hash: Option<String>,
    pub knows_code: bool,
    /// Identifies the gate form, so that submitting it twice spends only one use.
    pub gate_key: Option<TokenHash>,
    /// Queued if this turns out to be the link's first use.
    pub first_use_notice: Option<Mail>,
    /// Committed together with the use. Its subject is taken from the locked link.
    pub event: Event,
}

pub enum OpeningResult {
    Opened(Box<SpentUse>),
    /// The same gate form had already begun this visit, so no use was spent.
    Rejoined(Visit),
    /// Nothing was spent or recorded.
    Refused(Decision),
}

pub struct SpentUse {
    /// The link after this use.
    pub link: Link,
    /// `None` if links of this purpose have no visits.
    pub visit: Option<Visit>,
    /// The target URL, if the link's share is a redirect.
    pub encrypted_target: Option<Vec<u8>>,
}

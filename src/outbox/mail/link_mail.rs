//! The letters that carry an account link or an app link.

use super::MailContent;
use crate::types::email::Mailbox;
use crate::types::language::{Language, Phrase};

/// `place` is what the reader knows the service as.
pub fn of_type(
    to: Mailbox,
    language: Language,
    link_type: &str,
    place: &str,
    url: String,
) -> MailContent {
    let variant = match link_type {
        "login" => "login",
        "reset_password" => "reset",
        "signup_invite" | "organization_invite" => "invite",
        _ => "other",
    };
    let phrase = |id| Phrase::of(id).with("type", variant).with("place", place);
    MailContent::in_language(
        to,
        language,
        phrase("mail-typed-subject"),
        phrase("mail-typed-opening"),
    )
    .button(phrase("mail-typed-button"), url)
    .remark(Phrase::of("mail-not-you"))
}

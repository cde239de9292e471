//! The wording of the letters that carry an account link or an app link.

use url::Url;

use super::Letter;
use crate::email::Mailbox;

const NOT_YOU: &str = "If you did not expect this mail, you can ignore it.";

/// `place` is what the reader knows the service as.
pub fn of_type(to: Mailbox, link_type: &str, place: &str, url: String) -> Letter {
    let (subject, opening, label) = match link_type {
        "login" => (
            format!("Sign in to {place}"),
            format!("Use this link to sign in to {place}."),
            "Sign in",
        ),
        "reset_password" => (
            format!("Reset your password for {place}"),
            format!("Use this link to choose a new password for {place}."),
            "Choose a new password",
        ),
        "signup_invite" | "organization_invite" => (
            format!("You are invited to {place}"),
            format!("You are invited to join {place}."),
            "See the invitation",
        ),
        _ => (
            format!("Your link to {place}"),
            format!("Here is your personal link to {place}."),
            "Open the link",
        ),
    };
    Letter::new(to, subject, opening).button(label, url).remark(NOT_YOU)
}

pub fn app_link(to: Mailbox, link_type: &str, target: &Url, url: String) -> Letter {
    of_type(to, link_type, target.host_str().unwrap_or_default(), url)
}

//! The list that the parsers fill. It drops duplicates, and collects problems for the owner to see.

use std::collections::HashSet;

use serde::Serialize;

use crate::types::email::Mailbox;
use crate::types::text::truncate;
use crate::types::units::counted;

/// How much of an unreadable entry is quoted in its problem.
const MAX_QUOTED_LENGTH: usize = 80;

#[derive(Debug, Default, PartialEq, Serialize, utoipa::ToSchema)]
pub struct RecipientList {
    /// Each as `address`, `Name <address>`, or a typed name without an address.
    pub recipients: Vec<String>,
    /// What could not be read, with the number of its row.
    pub problems: Vec<String>,
    /// What was assumed or left out, for the owner to check.
    pub remarks: Vec<String>,
    #[serde(skip)]
    seen: HashSet<String>,
    #[serde(skip)]
    repeats: usize,
}

impl RecipientList {
    pub(super) fn add(&mut self, mailbox: &Mailbox) {
        self.add_unless_seen(mailbox.address.clone(), mailbox.to_string());
    }

    /// Two recipients with the same `identity` are duplicates, and the first one is kept.
    pub(super) fn add_unless_seen(&mut self, identity: String, recipient: String) {
        let is_new = self.seen.insert(identity);
        if is_new {
            self.recipients.push(recipient);
        } else {
            self.repeats += 1;
        }
    }

    /// Reports that `text` is not an address. `place` is "Line" or "Row".
    pub(super) fn add_problem(&mut self, place: &str, number: usize, text: &str) {
        let text = truncate(text.trim(), MAX_QUOTED_LENGTH).replace(char::is_control, " ");
        let problem = if text.is_empty() {
            format!("{place} {number} has no mail address.")
        } else {
            format!("{place} {number}: “{text}” is not a mail address.")
        };
        self.problems.push(problem);
    }

    pub(super) fn report_duplicates(&mut self) {
        if self.repeats > 0 {
            self.remarks.push(format!("Left out: {}.", counted(self.repeats as i64, "repeat")));
        }
    }
}

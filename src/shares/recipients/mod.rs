//! Lists of recipients, as people type them, paste them and save them from spreadsheets.

mod decode;
mod table;
mod typed;

use std::collections::HashSet;

use serde::Serialize;

use crate::types::email::Mailbox;
use crate::types::error::Result;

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
    /// What was typed, then what the file holds.
    pub fn read(typed: &str, file: Option<&[u8]>) -> Result<Self> {
        let mut list = Self::default();
        typed::read(typed, &mut list);
        if let Some(bytes) = file {
            let text = decode::text_of(bytes, &mut list.remarks)?;
            table::read(&text, &mut list)?;
        }
        if list.repeats > 0 {
            list.remarks.push(format!(
                "Left out: {}.",
                crate::types::units::counted(list.repeats as i64, "repeat")
            ));
        }
        Ok(list)
    }

    fn add(&mut self, mailbox: &Mailbox) {
        self.add_as(mailbox.address.clone(), mailbox.to_string());
    }

    fn add_as(&mut self, identity: String, recipient: String) {
        if self.seen.insert(identity) {
            self.recipients.push(recipient);
        } else {
            self.repeats += 1;
        }
    }

    fn complain(&mut self, place: &str, number: usize, text: &str) {
        self.problems.push(
            match crate::types::text::truncate(text.trim(), 80)
                .replace(char::is_control, " ")
                .as_str()
            {
                "" => format!("{place} {number} has no mail address."),
                text => format!("{place} {number}: “{text}” is not a mail address."),
            },
        );
    }
}

#[cfg(test)]
mod tests;

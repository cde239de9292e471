//! Parses lists of recipients, as people type them, paste them or save them from a spreadsheet.
//! Start with `RecipientList::read` below: `typed.rs` parses the text field, and `decode.rs` and
//! `table.rs` an uploaded CSV file.

mod decode;
mod list;
mod table;
mod typed;

pub use list::RecipientList;

use crate::types::error::Result;

impl RecipientList {
    /// Returns the typed recipients, followed by those in the file.
    pub fn read(typed: &str, file: Option<&[u8]>) -> Result<Self> {
        let mut list = Self::default();
        typed::read(typed, &mut list);
        if let Some(bytes) = file {
            let text = decode::to_text(bytes, &mut list.remarks)?;
            table::read(&text, &mut list)?;
        }
        list.report_duplicates();
        Ok(list)
    }
}

#[cfg(test)]
mod tests;

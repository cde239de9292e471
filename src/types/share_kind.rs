//! The four kinds of share.

use super::error::{Error, Result};
use super::text_enum::text_enum;

text_enum! {
    #[schema(as = Kind)]
    ShareKind {
        Files = "files",
        Request = "request",
        Note = "note",
        Redirect = "redirect",
    }
}

impl ShareKind {
    /// Refuses a field that only the kind `owner` has.
    pub fn check_field_applies(
        self,
        field: &'static str,
        is_given: bool,
        owner: ShareKind,
    ) -> Result<()> {
        if is_given && self != owner {
            return Err(Error::invalid(
                field,
                format!("Only a share of the kind “{owner}” has this."),
            ));
        }
        Ok(())
    }
}

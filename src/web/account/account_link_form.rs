//! The field that all pages opened by an account link have in common.

use crate::web::http::form::Form;

/// The token arrives in the link's query string. Most pages then post it back in a hidden field.
pub(super) struct AccountLinkForm {
    pub token: String,
}

impl AccountLinkForm {
    pub fn read(form: &Form) -> Self {
        Self { token: form.get("token").to_owned() }
    }
}

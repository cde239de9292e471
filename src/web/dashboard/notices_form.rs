//! The checkboxes for notices by mail, on a share's page and in the form for a new share.

use crate::shares::Notice;
use crate::web::http::form::Form;

pub(super) struct NoticesForm {
    pub notices: Vec<Notice>,
}

impl NoticesForm {
    pub fn read(form: &Form) -> Self {
        Self { notices: form.all("notices").filter_map(Notice::parse).collect() }
    }
}

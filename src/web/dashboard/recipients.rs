//! The recipients of new links, typed or from a file, and when the owner has to check them first.

use sha2::{Digest, Sha256};

use crate::shares::recipients::RecipientList;
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};
use crate::types::text;
use crate::web::http::form::Form;

const MAX_PROBLEMS_SHOWN: usize = 5;

pub(super) enum Recipients {
    Accepted(Vec<String>),
    /// The form has to be shown again with this list, for the owner to check.
    NeedsPreview(RecipientList),
}

impl Recipients {
    /// A list needs a preview if it came from a file, or if it is to be mailed and the owner has
    /// not seen this exact list yet. In that case the list is written back to `form` as text, with
    /// a digest by which the next submission is recognized as previewed.
    pub async fn parse(form: &mut Form) -> Result<Self> {
        let typed = form.get("recipients").to_owned();
        let file = form.small_file.take();
        let has_file = file.is_some();
        let list = read_list(typed, file).await?;

        let sends_email = form.has("send_email");
        if sends_email {
            for recipient in &list.recipients {
                Mailbox::parse("recipients", recipient)?;
            }
        }

        let lines = list.recipients.join("\n");
        let digest = text::hex(&Sha256::digest(&lines));
        let would_mail_unseen_list =
            sends_email && !list.recipients.is_empty() && !form.is("previewed", &digest);
        if has_file || would_mail_unseen_list {
            form.set("recipients", &lines);
            form.set("previewed", &digest);
            return Ok(Self::NeedsPreview(list));
        }
        Ok(Self::Accepted(list.recipients))
    }
}

/// Problems in the typed text are an error. Those in the file stay in the list, for the preview.
async fn read_list(typed: String, file: Option<Vec<u8>>) -> Result<RecipientList> {
    let (typed_only, with_file) = actix_web::rt::task::spawn_blocking(move || {
        let typed_only = RecipientList::read(&typed, None);
        let with_file = RecipientList::read(&typed, file.as_deref());
        (typed_only, with_file)
    })
    .await?;
    let mut problems = typed_only?.problems;
    if !problems.is_empty() {
        problems.truncate(MAX_PROBLEMS_SHOWN);
        return Err(Error::invalid("recipients", problems.join(" ")));
    }
    with_file
}

//! The letters that a share's recipients get. None ever holds a link's password.

use chrono_tz::Tz;

use super::Share;
use super::opening::ResolvedLink;
use crate::accounts::Account;
use crate::links::Link;
use crate::outbox::mail::MailContent;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::types::email::Mailbox;
use crate::types::error::Result;
use crate::types::language::Phrase;
use crate::types::share_kind::ShareKind;

/// What the letters of one share have in common.
pub(super) struct LinkMailBuilder {
    kind: ShareKind,
    title: String,
    message: Option<String>,
    sender: Mailbox,
    zone: Tz,
}

impl LinkMailBuilder {
    pub fn of(
        conn: &mut Conn,
        platform: &Platform,
        share: &Share,
        sender: &Account,
    ) -> Result<Self> {
        let message = share.message(conn, &platform.keys)?;
        Ok(Self {
            kind: share.kind,
            title: share.title.clone(),
            message,
            sender: sender.mailbox(),
            zone: sender.zone(),
        })
    }

    pub fn build(&self, link: &Link, url: &str) -> Result<MailContent> {
        let phrase = |id| Phrase::of(id).with("kind", self.kind);
        let subject = phrase("mail-news").with("sender", self.sender.name_or_address());
        let opening = phrase("mail-opening").with("sender", &self.sender);
        let mut content =
            MailContent::in_language(recipient(link)?, link.language, subject, opening)
                .button(phrase("mail-button"), url.to_owned());
        content.on_behalf_of = Some(self.sender.clone());
        // Where the link alone opens nothing, the mail must not tell more than the gate does.
        if link.password_hash.is_none() && !link.verify_email {
            if !self.title.is_empty() {
                content.subject += &format!(": {}", self.title);
            }
            content.quote = self.message.clone();
        }
        let remarks = [
            (link.password_hash.is_some(), "mail-needs-password"),
            (link.verify_email, "mail-needs-code"),
            (link.max_uses == Some(1), "mail-single-use"),
        ];
        let applying = remarks.into_iter().filter(|(applies, _)| *applies);
        Ok(applying.fold(content.until(link.expires_at, self.zone), |content, (_, remark)| {
            content.remark(Phrase::of(remark))
        }))
    }
}

/// The caller fills in the code.
pub(super) fn code_mail(resolved: &ResolvedLink) -> Result<MailContent> {
    let subject = Phrase::of("mail-code-subject");
    let opening = Phrase::of("mail-code-opening").with("sender", resolved.owner.mailbox());
    let content = MailContent::in_language(
        recipient(&resolved.link)?,
        resolved.link.language,
        subject,
        opening,
    );
    Ok(content.remark(Phrase::of("mail-code-warning")))
}

fn recipient(link: &Link) -> Result<Mailbox> {
    Mailbox::parse("recipients", link.recipient.as_deref().unwrap_or_default())
}

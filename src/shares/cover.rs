//! The letters that a share's recipients get. None ever holds a link's password.

use chrono_tz::Tz;

use super::opening::Offer;
use super::{Kind, Share};
use crate::accounts::Account;
use crate::base::Base;
use crate::db::Conn;
use crate::email::Mailbox;
use crate::error::Result;
use crate::links::Link;
use crate::outbox::mail::Letter;

/// What the letters of one share have in common.
pub(super) struct Cover {
    kind: Kind,
    title: String,
    message: Option<String>,
    sender: Mailbox,
    zone: Tz,
}

impl Cover {
    pub fn of(conn: &mut Conn, base: &Base, share: &Share, sender: &Account) -> Result<Self> {
        let message = share.message(conn, &base.keys)?;
        Ok(Self {
            kind: share.kind,
            title: share.title.clone(),
            message,
            sender: sender.mailbox(),
            zone: sender.zone(),
        })
    }

    pub fn letter(&self, link: &Link, url: &str) -> Result<Letter> {
        let (news, label) = match self.kind {
            Kind::Files => ("has sent you files", "Open the files"),
            Kind::Request => ("asks you for files", "Send your files"),
            Kind::Note => ("has sent you a private note", "Open the note"),
            Kind::Redirect => ("has sent you a private link", "Open the link"),
        };
        let subject = format!("{} {news}", self.sender.name_or_address());
        let mut letter = Letter::new(recipient(link)?, subject, format!("{} {news}.", self.sender))
            .button(label, url.to_owned());
        letter.on_behalf_of = Some(self.sender.clone());
        // Where the link alone opens nothing, the mail must not tell more than the gate does.
        if link.password_hash.is_none() && !link.verify_email {
            if !self.title.is_empty() {
                letter.subject += &format!(": {}", self.title);
            }
            letter.quote = self.message.clone();
        }
        let remarks = [
            (
                link.password_hash.is_some(),
                "It needs a password, which the sender gives you separately.",
            ),
            (link.verify_email, "When you open it, a code is sent to this address."),
            (link.max_uses == Some(1), "It can be opened only once."),
        ];
        let applying = remarks.into_iter().filter(|(applies, _)| *applies);
        Ok(applying.fold(letter.until(link.expires_at, self.zone), |letter, (_, remark)| {
            letter.remark(remark)
        }))
    }
}

/// The caller fills in the code.
pub(super) fn code_letter(offer: &Offer) -> Result<Letter> {
    let opening = format!(
        "Enter this code to open the link from {}. It works for 10 minutes.",
        offer.sender.mailbox()
    );
    let letter = Letter::new(recipient(&offer.link)?, "Your code for a private link", opening);
    Ok(letter.remark("If you did not just open that link, someone else has it. Give them no code, and tell the sender."))
}

fn recipient(link: &Link) -> Result<Mailbox> {
    Mailbox::parse("recipients", link.recipient.as_deref().unwrap_or_default())
}

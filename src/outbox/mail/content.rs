//! A mail's content, as plain text, and its form on the wire.

use askama::Template;
use chrono_tz::Tz;
use lettre::Message;
use lettre::message::header::{ContentTransferEncoding, ContentType, HeaderName, HeaderValue};
use lettre::message::{Attachment, Body, MultiPart, SinglePart};
use serde::{Deserialize, Serialize};

use crate::platform::brand::Brand;
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};
use crate::types::id::MailId;
use crate::types::language::{Language, Phrase};
use crate::types::time::Timestamp;

const LOGO_ID: &str = "logo";

#[derive(Template)]
#[template(path = "mail/message.html")]
struct Html<'a> {
    content: &'a MailContent,
    brand: &'a Brand,
}

#[derive(Serialize, Deserialize)]
pub struct MailContent {
    pub to: Mailbox,
    pub language: Language,
    /// The person it is sent for, to whom replies go.
    pub on_behalf_of: Option<Mailbox>,
    pub subject: String,
    pub opening: String,
    /// Someone's own words, set off from ours.
    pub quote: Option<String>,
    /// A label and a URL.
    pub action: Option<(String, String)>,
    pub code: Option<String>,
    pub remarks: Vec<String>,
}

impl MailContent {
    pub fn new(to: Mailbox, subject: impl Into<Phrase>, opening: impl Into<Phrase>) -> Self {
        Self::in_language(to, Language::ENGLISH, subject.into(), opening.into())
    }

    pub fn in_language(to: Mailbox, language: Language, subject: Phrase, opening: Phrase) -> Self {
        Self {
            to,
            language,
            on_behalf_of: None,
            subject: subject.translate(language),
            opening: opening.translate(language),
            quote: None,
            action: None,
            code: None,
            remarks: Vec::new(),
        }
    }

    pub fn button(self, label: impl Into<Phrase>, url: String) -> Self {
        Self { action: Some((label.into().translate(self.language), url)), ..self }
    }

    pub fn remark(mut self, remark: impl Into<Phrase>) -> Self {
        self.remarks.push(remark.into().translate(self.language));
        self
    }

    pub fn until(self, expiry: Option<Timestamp>, zone: Tz) -> Self {
        match expiry {
            Some(expiry) => self.remark(Phrase::of("mail-until").time(expiry, zone)),
            None => self,
        }
    }

    fn as_text(&self, brand: &Brand) -> String {
        let links = brand
            .links()
            .into_iter()
            .map(|(label, url)| format!("{}: {url}", self.language.translate(label)));
        let quote = self.quote.iter().map(|quote| {
            quote.split(['\n', '\r']).map(|line| format!("> {line}")).collect::<Vec<_>>().join("\n")
        });
        let action = self.action.iter().map(|(label, url)| format!("{label}:\n{url}"));
        let blocks = [self.opening.clone()]
            .into_iter()
            .chain(quote)
            .chain(action)
            .chain(self.code.clone())
            .chain(self.remarks.clone())
            .chain(links);
        format!("{}\n", blocks.collect::<Vec<_>>().join("\n\n")).replace('\n', "\r\n")
    }

    /// A retry keeps its Message-ID, so that mail programs can drop a double.
    pub(super) fn to_message(&self, id: MailId, from: &Mailbox, brand: &Brand) -> Result<Message> {
        let domain = from.address.rsplit('@').next().unwrap_or_default();
        let mut builder = Message::builder()
            .message_id(Some(format!("<{id}@{domain}>")))
            .to(on_wire(&self.to)?)
            .subject(self.subject.replace(char::is_control, " "))
            .raw_header(HeaderValue::new(
                HeaderName::new_from_ascii_str("Auto-Submitted"),
                "auto-generated".into(),
            ));
        let service = if from.name.is_empty() { &brand.name } else { &from.name };
        builder = match &self.on_behalf_of {
            Some(person) => {
                let via = Phrase::of("mail-via").with("sender", person.name_or_address());
                let name = via.with("service", service).translate(self.language);
                builder
                    .from(on_wire(&Mailbox { name, address: from.address.clone() })?)
                    .reply_to(on_wire(person)?)
            }
            None => builder.from(on_wire(&Mailbox { name: service.clone(), ..from.clone() })?),
        };
        let html =
            SinglePart::html(Html { content: self, brand }.render().map_err(Error::internal)?);
        let parts = MultiPart::alternative().singlepart(text_part(self.as_text(brand)));
        // The logo is attached, since fetching it would tell when a mail was read.
        let parts = match &brand.logo {
            Some(logo) => {
                let media_type = ContentType::parse(logo.media_type).map_err(Error::internal)?;
                let picture =
                    Attachment::new_inline(LOGO_ID.into()).body(logo.bytes.to_vec(), media_type);
                parts.multipart(MultiPart::related().singlepart(html).singlepart(picture))
            }
            None => parts.singlepart(html),
        };
        builder.multipart(parts).map_err(Error::internal)
    }
}

/// lettre would encode any line over 76 bytes, and so break a long URL for plain readers.
fn text_part(text: String) -> SinglePart {
    if text
        .lines()
        .all(|line| line.len() < 900 && line.bytes().all(|byte| (b' '..=b'~').contains(&byte)))
    {
        let body =
            Body::dangerous_pre_encoded(text.into_bytes(), ContentTransferEncoding::SevenBit);
        return SinglePart::builder().header(ContentType::TEXT_PLAIN).body(body);
    }
    SinglePart::plain(text)
}

fn on_wire(mailbox: &Mailbox) -> Result<lettre::message::Mailbox> {
    let unusable =
        || Error::invalid("email", format!("Mail cannot be sent to {}.", mailbox.address));
    // Few servers take a domain in anything but ASCII.
    let (local, domain) = mailbox.address.rsplit_once('@').ok_or_else(unusable)?;
    let address =
        lettre::Address::new(local, url::Host::parse(domain).map_err(|_| unusable())?.to_string())
            .map_err(|_| unusable())?;
    let name = mailbox.name.replace(char::is_control, " ").replace(['"', '\\'], "");
    Ok(lettre::message::Mailbox::new(Some(name).filter(|name| !name.trim().is_empty()), address))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn no_text_adds_a_header_a_recipient_or_markup(text in r#"(\r|\n|\r\n|Bcc: x@evil\.example|<b>|"|\\|,|ü| |=\?|\x00){1,8}"#) {
            let person = |address: &str| Mailbox { name: text.clone(), address: address.into() };
            let content = MailContent { on_behalf_of: Some(person("b@example.com")), quote: Some(text.clone()), ..MailContent::new(person("a@example.com"), text.as_str(), "Hello") };
            let brand = Brand { name: text.clone(), ..Brand::default() };
            let message = content.to_message(MailId(1), &person("c@example.com"), &brand).unwrap();
            prop_assert_eq!(message.envelope().to(), ["a@example.com".parse().unwrap()]);
            let wire = String::from_utf8(message.formatted()).unwrap();
            let head = wire.split("\r\n\r\n").next().unwrap();
            prop_assert_eq!(head.split(['\r', '\n']).filter(|line| !line.is_empty() && !line.starts_with(' ')).count(), 9, "{}", head);
            let html = Html { content: &content, brand: &brand }.render().unwrap();
            prop_assert!(!html.contains("<b>"));
        }
    }
}

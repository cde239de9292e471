//! The settings for the mail server.

use percent_encoding::percent_decode_str;
use secrecy::SecretString;
use url::Url;

use super::{Settings, optional, read, secret};
use crate::types::email::Mailbox;
use crate::types::error::Result;

pub struct Smtp {
    pub host: String,
    pub port: u16,
    pub security: SmtpSecurity,
    pub login: Option<(String, SecretString)>,
    /// In PEM, trusted beside the system's certificates.
    pub private_ca: Option<String>,
    pub from: Mailbox,
}

#[derive(Clone, Copy, PartialEq)]
pub enum SmtpSecurity {
    Plain,
    StartTls,
    Tls,
}

impl Smtp {
    pub(super) fn from_settings(given: &Settings) -> Result<Option<Self>> {
        let url = secret("SMTP_URL", given.smtp_url.clone(), given.smtp_url_file.clone())?;
        let expected = "smtps://user:password@host, smtp://host?tls=required or smtp://host";
        let Some((url, security)) = optional("SMTP_URL", url, expected, parse_smtp_url)? else {
            return Ok(None);
        };
        let decoded = |text| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let read_pem = |path: &str| {
            std::fs::read_to_string(path).ok().filter(|pem| pem.contains("BEGIN CERTIFICATE"))
        };
        Ok(Some(Self {
            host: url.host_str().unwrap_or_default().trim_matches(['[', ']']).to_owned(),
            port: url.port().unwrap_or(match security {
                SmtpSecurity::Plain => 25,
                SmtpSecurity::StartTls => 587,
                SmtpSecurity::Tls => 465,
            }),
            security,
            login: url
                .password()
                .map(|password| (decoded(url.username()), decoded(password).into())),
            private_ca: optional(
                "SMTP_CA_FILE",
                given.smtp_ca_file.clone(),
                "a readable file of PEM certificates",
                read_pem,
            )?,
            from: read(
                "MAIL_FROM",
                given.mail_from.as_deref().unwrap_or_default(),
                "the address that mail is sent from",
                |text| Mailbox::parse("from", text).ok(),
            )?,
        }))
    }
}

/// A mistyped `tls` must not fall back to plain text.
fn parse_smtp_url(text: &str) -> Option<(Url, SmtpSecurity)> {
    let url = Url::parse(text)
        .ok()
        .filter(|url| url.has_host() && url.username().is_empty() == url.password().is_none())?;
    let security = match (url.scheme(), url.query()) {
        ("smtps", None) => SmtpSecurity::Tls,
        ("smtp", Some("tls=required")) => SmtpSecurity::StartTls,
        ("smtp", None) => SmtpSecurity::Plain,
        _ => return None,
    };
    Some((url, security))
}

//! Settings for the mail server and the sign-on provider.

use percent_encoding::percent_decode_str;
use secrecy::SecretString;
use url::Url;

use super::{Settings, optional, read, secret};
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};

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

pub struct Oidc {
    pub issuer: String,
    pub client_id: String,
    pub client_secret: Option<SecretString>,
    pub allowed_domains: Vec<String>,
    pub is_only_way: bool,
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

impl Oidc {
    pub(super) fn from_settings(given: &Settings) -> Result<Option<Self>> {
        let is_safe = |url: Url| {
            url.scheme() == "https"
                || (url.scheme() == "http"
                    && matches!(url.host_str(), Some("localhost" | "127.0.0.1" | "[::1]")))
        };
        let issuer = optional(
            "OIDC_ISSUER",
            given.oidc_issuer.clone(),
            "the provider's https:// URL",
            |text| is_safe(text.parse().ok()?).then(|| text.to_owned()),
        )?;
        let is_only_way =
            optional("OIDC_ONLY", given.oidc_only.clone(), "true or false", |text| {
                text.parse().ok()
            })?
            .unwrap_or(false);
        let Some(issuer) = issuer else {
            let no_way_in = Error::Fatal(
                "POSTERN_OIDC_ONLY would leave no way to sign in; set POSTERN_OIDC_ISSUER too"
                    .into(),
            );
            return if is_only_way { Err(no_way_in) } else { Ok(None) };
        };
        let client_secret = secret(
            "OIDC_CLIENT_SECRET",
            given.oidc_client_secret.clone(),
            given.oidc_client_secret_file.clone(),
        )?;
        let domains = given.oidc_allowed_domains.as_deref().unwrap_or_default().split([',', ' ']);
        Ok(Some(Self {
            issuer,
            client_id: read(
                "OIDC_CLIENT_ID",
                given.oidc_client_id.as_deref().unwrap_or_default(),
                "the id that the provider gave Postern",
                |text| (!text.is_empty()).then(|| text.to_owned()),
            )?,
            client_secret: client_secret
                .filter(|secret| !secret.is_empty())
                .map(|secret| secret.trim().into()),
            allowed_domains: domains
                .filter(|domain| !domain.is_empty())
                .map(|domain| domain.trim_start_matches('@').to_lowercase())
                .collect(),
            is_only_way,
        }))
    }
}

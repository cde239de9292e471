//! The settings for single sign-on.

use secrecy::SecretString;
use url::Url;

use super::{Settings, optional, read, secret};
use crate::types::error::{Error, Result};

pub struct Oidc {
    pub issuer: String,
    pub client_id: String,
    pub client_secret: Option<SecretString>,
    pub allowed_domains: Vec<String>,
    pub is_only_way: bool,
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

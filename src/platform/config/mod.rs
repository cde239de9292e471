//! Checked settings. A bad value stops the start and is named.

mod oidc;
mod public_url;
mod settings;
mod smtp;

pub use oidc::Oidc;
pub use public_url::PublicUrl;
pub use settings::Settings;
pub use smtp::{Smtp, SmtpSecurity};

use std::net::{IpAddr, SocketAddr, ToSocketAddrs};
use std::path::PathBuf;

use chrono::TimeDelta;
use ipnet::IpNet;

use super::db::DatabaseUrl;
use super::keys::Key;
use crate::types::error::{Error, Result};
use crate::types::units::{parse_duration, parse_size};

const A_SPAN: &str = "a span in s, m, h or d, such as 30d";
const NETWORKS: &str = "networks such as 127.0.0.1,10.0.0.0/8";
const A_SIZE: &str = "a size such as 500MB or 50GiB";

pub struct Config {
    pub data_dir: PathBuf,
    pub listen: SocketAddr,
    pub public_url: PublicUrl,
    pub database: DatabaseUrl,
    pub storage: StorageUrl,
    pub secret_key: Option<Key>,
    pub smtp: Option<Smtp>,
    pub oidc: Option<Oidc>,
    pub trusted_proxies: Vec<IpNet>,
    pub rate_limit: u32,
    pub default_lifetime: TimeDelta,
    pub max_lifetime: Option<TimeDelta>,
    pub max_file_size: i64,
    pub disk_reserve: Option<i64>,
    pub audit_retention: TimeDelta,
    pub webhook_allow_networks: Vec<IpNet>,
    pub log_level: tracing::Level,
}

pub enum StorageUrl {
    Folder(PathBuf),
    S3 { bucket: String, prefix: String },
}

impl Config {
    pub fn from_settings(given: Settings) -> Result<Self> {
        let (smtp, oidc) = (Smtp::from_settings(&given)?, Oidc::from_settings(&given)?);
        let listen = read("LISTEN", &given.listen, "an address such as 127.0.0.1:8080", |text| {
            text.to_socket_addrs().ok()?.next()
        })?;
        let max_lifetime = match given.max_lifetime.as_str() {
            "none" => None,
            span => Some(read("MAX_LIFETIME", span, A_SPAN, parse_duration)?),
        };
        let longest = max_lifetime.unwrap_or(TimeDelta::MAX);
        let default_lifetime = optional(
            "DEFAULT_LIFETIME",
            given.default_lifetime,
            "a span in s, m, h or d, no longer than POSTERN_MAX_LIFETIME",
            |text| parse_duration(text).filter(|span| *span <= longest),
        )?;
        let database_url = secret("DATABASE_URL", given.database_url, given.database_url_file)?;
        let secret_key = secret("SECRET_KEY", given.secret_key, given.secret_key_file)?;
        Ok(Self {
            listen,
            public_url: optional(
                "PUBLIC_URL",
                given.public_url,
                "an address such as https://example.com/share",
                PublicUrl::parse,
            )?
            .unwrap_or_else(|| PublicUrl::from_listen(listen)),
            database: optional(
                "DATABASE_URL",
                database_url,
                "postgres://user:password@host/database or sqlite:PATH",
                DatabaseUrl::parse,
            )?
            .unwrap_or_else(|| DatabaseUrl::Sqlite(given.data_dir.join("postern.db"))),
            storage: optional(
                "STORAGE_URL",
                given.storage_url,
                "s3://bucket/prefix or a folder",
                parse_storage,
            )?
            .unwrap_or_else(|| StorageUrl::Folder(given.data_dir.join("files"))),
            secret_key: optional(
                "SECRET_KEY",
                secret_key,
                "32 bytes in base64, as from `openssl rand -base64 32`",
                Key::from_base64,
            )?,
            trusted_proxies: optional(
                "TRUSTED_PROXIES",
                given.trusted_proxies,
                NETWORKS,
                parse_networks,
            )?
            .unwrap_or_default(),
            rate_limit: read(
                "RATE_LIMIT",
                &given.rate_limit,
                "a whole number, or 0 for no limit",
                |text| text.parse().ok(),
            )?,
            default_lifetime: default_lifetime.unwrap_or(TimeDelta::days(7).min(longest)),
            max_lifetime,
            smtp,
            oidc,
            max_file_size: read("MAX_FILE_SIZE", &given.max_file_size, A_SIZE, |text| {
                parse_size(text).filter(|size| *size > 0)
            })?,
            disk_reserve: optional("DISK_RESERVE", given.disk_reserve, A_SIZE, parse_size)?,
            audit_retention: read(
                "AUDIT_RETENTION",
                &given.audit_retention,
                A_SPAN,
                parse_duration,
            )?,
            log_level: read("LOG_LEVEL", &given.log_level, "error, warn, info or debug", |text| {
                text.parse().ok()
            })?,
            webhook_allow_networks: optional(
                "WEBHOOK_ALLOW_NETWORKS",
                given.webhook_allow_networks,
                NETWORKS,
                parse_networks,
            )?
            .unwrap_or_default(),
            data_dir: given.data_dir,
        })
    }

    pub fn key_file(&self) -> PathBuf {
        self.data_dir.join("secret.key")
    }

    pub fn allows_passwords(&self) -> bool {
        self.oidc.as_ref().is_none_or(|oidc| !oidc.is_only_way)
    }

    /// Refuses the option `field` where there is no mail.
    pub fn check_mail(&self, field: &'static str) -> Result<()> {
        let off = || {
            Error::invalid(
                field,
                "This needs mail, which is off: the operator has not set POSTERN_SMTP_URL.",
            )
        };
        self.smtp.as_ref().map(drop).ok_or_else(off)
    }

    /// Port 0 becomes a real port only when it is bound.
    pub fn bound_to(&mut self, address: SocketAddr) {
        if self.public_url == PublicUrl::from_listen(self.listen) {
            self.public_url = PublicUrl::from_listen(address);
        }
        self.listen = address;
    }
}

/// The message leaves the value out, since it may be a secret.
fn read<T>(name: &str, text: &str, expected: &str, parse: impl Fn(&str) -> Option<T>) -> Result<T> {
    parse(text.trim()).ok_or_else(|| {
        let flag = name.to_lowercase().replace('_', "-");
        Error::Fatal(format!("POSTERN_{name} (--{flag}) is not valid; give {expected}"))
    })
}

fn optional<T>(
    name: &str,
    text: Option<String>,
    expected: &str,
    parse: impl Fn(&str) -> Option<T>,
) -> Result<Option<T>> {
    text.filter(|text| !text.trim().is_empty())
        .map(|text| read(name, &text, expected, parse))
        .transpose()
}

fn secret(name: &str, value: Option<String>, file: Option<PathBuf>) -> Result<Option<String>> {
    let Some(file) = file else { return Ok(value) };
    let problem = match std::fs::read_to_string(&file) {
        _ if value.is_some_and(|value| !value.is_empty()) => {
            format!("POSTERN_{name} is set too; keep one of them")
        }
        Ok(text) if text.trim().is_empty() => {
            format!("{} is empty; put the value in it", file.display())
        }
        Ok(text) => return Ok(Some(text)),
        Err(cause) => format!("cannot read {}: {cause}; check the path", file.display()),
    };
    Err(Error::Fatal(format!("POSTERN_{name}_FILE: {problem}")))
}

fn parse_networks(text: &str) -> Option<Vec<IpNet>> {
    let entries = text.split([',', ' ']).filter(|entry| !entry.is_empty() && *entry != "none");
    entries
        .map(|entry| entry.parse().or_else(|_| entry.parse::<IpAddr>().map(IpNet::from)).ok())
        .collect()
}

fn parse_storage(text: &str) -> Option<StorageUrl> {
    match text.split_once("://") {
        None => Some(StorageUrl::Folder(text.into())),
        Some(("file", path)) => Some(StorageUrl::Folder(path.into())),
        Some(("s3", place)) => {
            let (bucket, prefix) = place.split_once('/').unwrap_or((place, ""));
            let prefix = prefix.trim_matches('/').to_owned();
            let is_plain = !bucket.is_empty() && !bucket.contains([':', '@']);
            is_plain.then(|| StorageUrl::S3 { bucket: bucket.to_owned(), prefix })
        }
        Some(_) => None,
    }
}

//! Tries each thing that an instance depends on.

use std::collections::HashSet;
use std::os::unix::fs::PermissionsExt;

use CheckResult::{Broken, Doubtful, Fine};

use super::damage;
use crate::accounts::{Actor, admin, sso};
use crate::audit::chain;
use crate::files::{self, Part, Storage};
use crate::outbox::{self, mail};
use crate::platform::config::Config;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::role::Role;
use crate::types::units::{counted, with_commas};

pub enum CheckResult {
    Fine(String),
    /// It works, but probably not as meant.
    Doubtful(String),
    Broken(String),
}

pub async fn examine(config: Config) -> Vec<(&'static str, CheckResult)> {
    let broken = |error: Error| Broken(error.to_string());
    let mut found = vec![("settings", settings(&config))];
    // Trying the storage would create a mistyped data folder.
    if !super::lacks_database_file(&config) {
        found.push(("storage", storage(&config).await.unwrap_or_else(broken)));
    }
    found.push(("mail", mail(&config).await));
    if config.oidc.is_some() {
        let unreachable = |_| {
            Broken(
                "the provider's discovery document cannot be used; check POSTERN_OIDC_ISSUER"
                    .into(),
            )
        };
        found.push((
            "sign-on",
            sso::begin(&config)
                .await
                .map_or_else(unreachable, |_| Fine("the provider answers".into())),
        ));
    }
    match super::open_existing(config) {
        Ok(services) => {
            found.push(("database", database(&services).await.unwrap_or_else(broken)));
            found.push(("files", stored_files(&services).await.unwrap_or_else(broken)));
        }
        Err(error) => found.push(("database", broken(error))),
    }
    found
}

fn settings(config: &Config) -> CheckResult {
    let url = config.public_url.absolute("/");
    if config.key_file().metadata().is_ok_and(|file| file.permissions().mode() & 0o077 != 0) {
        Broken(format!("others can read {}; run `chmod 600` on it", config.key_file().display()))
    } else if config.public_url.is_https() && config.trusted_proxies.is_empty() {
        Doubtful("the audit will see only the proxy's address; set POSTERN_TRUSTED_PROXIES".into())
    } else if !config.public_url.is_https() {
        Doubtful(format!(
            "links start with {url}, which is not encrypted; for real use, set POSTERN_PUBLIC_URL to an https:// address"
        ))
    } else {
        Fine(format!("links start with {url}"))
    }
}

async fn storage(config: &Config) -> Result<CheckResult> {
    let (storage, name, probe) = (Storage::open(config)?, Part::new_name(), b"postern doctor");
    let read_back = async {
        storage
            .put(&name, probe.into())
            .await
            .and(storage.read(&name, 0..probe.len() as u64, <[u8]>::to_vec).await)
    }
    .await;
    let unremoved = storage.remove(vec![name]).await?.pop();
    if let (Ok(_), Some(unremoved)) = (&read_back, unremoved) {
        return Ok(Broken(format!(
            "{}; check POSTERN_STORAGE_URL and its rights",
            unremoved.cause
        )));
    }
    Ok(match read_back.map(|bytes| bytes == probe) {
        Ok(true) => Fine("writing, reading and removing work".into()),
        Ok(false) => Broken("a test object came back changed; check POSTERN_STORAGE_URL".into()),
        Err(Error::DiskFull) => Broken(
            "the disk is down to its reserve, so uploads are refused; free some space".into(),
        ),
        Err(error) => Broken(format!("{error}; check POSTERN_STORAGE_URL and its rights")),
    })
}

async fn mail(config: &Config) -> CheckResult {
    let Some(smtp) = &config.smtp else { return Fine("off; pages show links to copy".into()) };
    match mail::check_connection(smtp).await {
        Ok(()) => Fine(format!("{}:{} answers", smtp.host, smtp.port)),
        Err(reason) => Broken(format!("{reason}; check POSTERN_SMTP_URL")),
    }
}

async fn database(services: &Services) -> Result<CheckResult> {
    let accounts = admin::list(services, &Actor::operator()).await?;
    let (verification, [mails, deliveries]) = services
        .read(|conn, _| Ok((chain::last_verification(conn)?, outbox::backlog(conn)?)))
        .await?;
    Ok(if let Some(problem) = verification.and_then(|last| last.problem) {
        Broken(format!("at the last verification, {problem}; run `postern audit verify`"))
    } else if !accounts
        .iter()
        .any(|listed| listed.account.role == Role::Admin && listed.account.disabled_at.is_none())
    {
        Doubtful(
            "there is no admin; open the set-up link, or run `postern user add --role admin`"
                .into(),
        )
    } else if services.trial_since.is_some() {
        Doubtful("this is a trial copy, which sends no mail and no webhooks".into())
    } else {
        Fine(format!(
            "up to date, and the instance key fits; waiting: {mails} mails, {deliveries} webhooks"
        ))
    })
}

/// Looks for every part and checks its size. Only `backup` reads them.
async fn stored_files(services: &Services) -> Result<CheckResult> {
    let whole_files = || services.read(|conn, _| damage::parts_of_whole_files(conn));
    let sizes =
        whole_files().await?.into_iter().map(|part| (part.name, Part::stored_size(part.length)));
    let lacking: HashSet<String> =
        services.files.storage.lacking(sizes.collect()).await?.into_iter().collect();
    // Read again, since a running server may have deleted files meanwhile.
    let parts = whole_files().await?;
    let all_in_words = counted(damage::files_of(&parts).len() as i64, "file");
    let damaged = damage::files_of(parts.iter().filter(|part| lacking.contains(&part.name)));
    if !damaged.is_empty() {
        let count = with_commas(damaged.len() as i64);
        let examples = services.read(move |conn, _| damage::examples(conn, &damaged)).await?;
        return Ok(Broken(format!(
            "{count} of {all_in_words} cannot be read, such as {examples}: they have parts which the storage lacks; check POSTERN_STORAGE_URL, or restore a backup"
        )));
    }
    let unremovable = services.read(|conn, _| files::unremovable(conn)).await?;
    Ok(match unremovable.first() {
        Some((example, cause)) => Broken(format!(
            "{} of destroyed content cannot be removed, such as {example}: {cause}; check the storage's rights",
            counted(unremovable.len() as i64, "object")
        )),
        None => Fine(format!("the storage has every part of {all_in_words}")),
    })
}

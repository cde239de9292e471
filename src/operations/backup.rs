//! A backup of a running instance: one snapshot of the database, and the parts that it names.

use std::collections::BTreeSet;
use std::path::Path;
use std::time::Duration;

use chrono::TimeDelta;

use super::archive::{self, Manifest, Writer};
use super::damage;
use super::destination::{Destination, InstanceIdentity};
use crate::files::Part;
use crate::platform::db::{self, Conn, dump};
use crate::platform::{Platform, keys};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::FileId;
use crate::types::text;
use crate::types::units::counted;

/// Renewed while the backup runs, so that a killed one does not stop the sweep for long.
const SWEEP_PAUSE: TimeDelta = TimeDelta::seconds(60);

pub struct BackupSummary {
    pub parts: usize,
    pub has_key: bool,
}

/// If parts are lost, `path` stays as it was, and the rest is saved beside it.
pub async fn backup(services: &Services, path: &Path, with_key: bool) -> Result<BackupSummary> {
    let destination = Destination::open(path, services.read(InstanceIdentity::of_instance).await?)?;
    services.files.pause_sweep(SWEEP_PAUSE).await?;
    let keep_paused = async {
        loop {
            tokio::time::sleep(Duration::from_secs(10)).await;
            services.files.pause_sweep(SWEEP_PAUSE).await?;
        }
    };
    let (summary, lost) = tokio::select! {
        written = write(services, Writer::new(destination.file()?), with_key) => written,
        failure = keep_paused => failure,
    }?;
    if lost.is_empty() {
        destination.keep_as_whole()?;
        return Ok(summary);
    }
    let count = counted(lost.len() as i64, "file");
    let examples = services.read(move |conn, _| damage::examples(conn, &lost)).await?;
    let problem = format!(
        "{} is unchanged, because the storage has lost or damaged {count}, such as {examples}",
        path.display()
    );
    Err(Error::Fatal(match destination.keep_as_incomplete() {
        Ok(saved) => {
            format!("{problem}; all else is in {}, which can be restored", saved.display())
        }
        Err(error) => format!("{problem}; the rest could not be saved either: {error}"),
    }))
}

/// Also gives the files of which a part had to be left out.
async fn write(
    services: &Services,
    mut writer: Writer,
    with_key: bool,
) -> Result<(BackupSummary, BTreeSet<FileId>)> {
    let is_key_in_folder = services.config.secret_key.is_none();
    let key = keys::file::read(&services.config.key_file())?
        .filter(|_| with_key && is_key_in_folder)
        .map(|key| key.to_base64());
    let has_key = key.is_some();
    let dumped = services.read(move |conn, platform| {
        db::snapshot(conn, |conn| write_database(conn, platform, &mut writer, key))
            .map(|parts| (writer, parts))
    });
    let (mut writer, parts) = dumped.await?;
    let (storage, mut lost) = (&services.files.storage, Vec::new());
    for part in &parts {
        match part.read_stored(&services.keys, storage).await {
            Ok(bytes) => writer.add(&format!("parts/{}", part.name), &bytes)?,
            Err(Error::Damaged(_)) => lost.push(part),
            // One object that cannot be read is lost. A storage that is away has lost nothing.
            Err(Error::Storage(_)) if storage.check_writable().await.is_ok() => lost.push(part),
            Err(error) => return Err(error),
        }
    }
    writer.finish()?;
    Ok((BackupSummary { parts: parts.len(), has_key }, damage::files_of(lost)))
}

fn write_database(
    conn: &mut Conn,
    platform: &Platform,
    writer: &mut Writer,
    secret_key: Option<String>,
) -> Result<Vec<Part>> {
    // The first read fixes the snapshot, so the id below is at least that of its newest event.
    let tables = dump::tables(conn)?;
    let manifest = Manifest {
        format: archive::FORMAT,
        migration: db::newest_migration(),
        last_event_id: dump::last_event_id(conn)?,
        key_fingerprint: text::hex(&platform.keys.fingerprint),
        secret_key,
        trial_since: platform.trial_since.map(|time| time.0),
    };
    writer.add(archive::MANIFEST, serde_json::json!(manifest).to_string().as_bytes())?;
    for table in tables {
        let mut numbers = 1..;
        table.read(conn, |batch| {
            writer.add(
                &format!("rows/{}/{}.json", table.name, numbers.next().unwrap_or(0)),
                batch.as_bytes(),
            )
        })?;
    }
    damage::parts_of_whole_files(conn)
}

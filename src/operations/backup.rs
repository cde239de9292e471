//! A backup of a running instance: one snapshot of the database, and the parts that it names.

use std::path::Path;
use std::time::Duration;

use chrono::TimeDelta;
use diesel::prelude::*;

use super::archive::{self, Manifest, Writer};
use crate::base::Base;
use crate::db::schema::parts;
use crate::db::{self, Conn, dump};
use crate::error::{Error, Result};
use crate::files::Part;
use crate::instance::Instance;
use crate::{keys, text};

/// Renewed while the backup runs, so that a killed one does not stop the sweep for long.
const SWEEP_PAUSE: TimeDelta = TimeDelta::seconds(60);

pub struct Summary {
    pub parts: usize,
    pub has_key: bool,
    /// Parts that the storage has lost. The rest is backed up all the same.
    pub missing: Vec<String>,
}

pub async fn backup(instance: &Instance, path: &Path, with_key: bool) -> Result<Summary> {
    archive::check_replaceable(path)?;
    let unfinished = path.with_file_name(format!(
        "{}.unfinished",
        path.file_name().unwrap_or_default().to_string_lossy()
    ));
    instance.files.pause_sweep(SWEEP_PAUSE).await?;
    let keep_paused = async {
        loop {
            tokio::time::sleep(Duration::from_secs(10)).await;
            instance.files.pause_sweep(SWEEP_PAUSE).await?;
        }
    };
    let written = tokio::select! {
        written = write(instance, &unfinished, with_key) => written,
        failure = keep_paused => failure,
    };
    match written {
        Ok(summary) => {
            std::fs::rename(&unfinished, path).map(|()| summary).map_err(archive::unwritable)
        }
        Err(error) => std::fs::remove_file(&unfinished).map_or(Err(error.clone()), |()| Err(error)),
    }
}

async fn write(instance: &Instance, path: &Path, with_key: bool) -> Result<Summary> {
    let is_key_in_folder = instance.config.secret_key.is_none();
    let key = keys::file::read(&instance.config.key_file())?
        .filter(|_| with_key && is_key_in_folder)
        .map(|key| key.to_base64());
    let (mut writer, has_key) = (Writer::create(path)?, key.is_some());
    let dumped = instance.read(move |conn, base| {
        db::snapshot(conn, |conn| write_database(conn, base, &mut writer, key))
            .map(|parts| (writer, parts))
    });
    let (mut writer, parts) = dumped.await?;
    let mut missing = Vec::new();
    for part in &parts {
        match part.read_stored(&instance.keys, &instance.files.storage).await {
            Ok(bytes) => writer.add(&format!("parts/{}", part.name), &bytes)?,
            Err(Error::Damaged(_)) => missing.push(part.name.clone()),
            Err(error) => return Err(error),
        }
    }
    writer.finish().map(|()| Summary { parts: parts.len() - missing.len(), has_key, missing })
}

fn write_database(
    conn: &mut Conn,
    base: &Base,
    writer: &mut Writer,
    secret_key: Option<String>,
) -> Result<Vec<Part>> {
    // The first read fixes the snapshot, so the id below is at least that of its newest event.
    let tables = dump::tables(conn)?;
    let manifest = Manifest {
        format: archive::FORMAT,
        migration: db::newest_migration(),
        last_event_id: dump::last_event_id(conn)?,
        key_fingerprint: text::hex(&base.keys.fingerprint),
        secret_key,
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
    Ok(parts::table.select(Part::as_select()).load(conn)?)
}

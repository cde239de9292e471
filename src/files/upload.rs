//! The life of an upload's row: created, taken over by a new request, published.

use diesel::prelude::*;

use super::part::Part;
use super::quota::{self, Quota, SpaceRequest};
use super::{File, FileName, FileStore, Storage, UploadSource, removal};
use crate::platform::db::Conn;
use crate::platform::db::schema::files;
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, LinkId, ShareId};
use crate::types::time::Timestamp;

pub struct NewFile {
    pub share_id: ShareId,
    pub source: Option<UploadSource>,
    pub name: FileName,
    /// A form does not announce the size of its files.
    pub size: Option<i64>,
}

impl FileStore {
    /// An announced size is reserved at once, so a refusal comes before the bytes do.
    pub async fn create(&self, new: NewFile) -> Result<File> {
        let file = File {
            id: FileId::generate(),
            share_id: new.share_id,
            link_id: new.source.map(|source| source.link_id),
            visit_id: new.source.map(|source| source.visit_id),
            name: new.name.as_str().to_owned(),
            size: new.size.unwrap_or(0),
            received: 0,
            part_count: 0,
            crc32: 0,
            sha256: None,
            next_part: Some(Part::new_name()),
            encrypted_digest_state: None,
            active_at: self.platform.clock.now(),
            published_at: None,
        };
        quota::check_file_size(&self.platform.config, file.size)?;
        let storage = self.storage.clone();
        self.platform
            .write(move |conn, platform| {
                admit(
                    conn,
                    &storage,
                    file.share_id,
                    SpaceRequest::of(&file, file.size),
                    platform.clock.now(),
                )?;
                diesel::insert_into(files::table).values(&file).execute(conn)?;
                Ok(file)
            })
            .await
    }

    /// Fails as `create` would for a file of this size in a new visit to this link.
    pub async fn check_room(&self, share_id: ShareId, link_id: LinkId, bytes: i64) -> Result<()> {
        quota::check_file_size(&self.platform.config, bytes)?;
        let claim = SpaceRequest { bytes, file_id: None, link_id: Some(link_id), visit_id: None };
        let (storage, now) = (self.storage.clone(), self.platform.clock.now());
        self.platform.db.dry_run(move |conn| admit(conn, &storage, share_id, claim, now)).await
    }

    /// Makes the caller the upload's writer. A request that still hangs open can commit no more.
    pub async fn take_over(&self, file: &File, offset: i64) -> Result<File> {
        let (share_id, id) = (file.share_id, file.id);
        self.platform
            .write(move |conn, platform| {
                Quota::lock(conn, share_id)?;
                let mut file = File::find(conn, share_id, id)?.ok_or(Error::NotFound)?;
                if file.received != offset {
                    return Err(Error::Conflict(
                        format!("This upload continues at byte {}.", file.received).into(),
                    ));
                }
                if let Some(name) = file.next_part.take() {
                    file.active_at = platform.clock.now();
                    file.next_part = Some(Part::new_name());
                    removal::orphan_unfinished(conn, vec![name], file.active_at)?;
                    diesel::update(files::table.find(id)).set(&file).execute(conn)?;
                }
                Ok(file)
            })
            .await
    }
}

fn admit(
    conn: &mut Conn,
    storage: &Storage,
    share_id: ShareId,
    claim: SpaceRequest,
    now: Timestamp,
) -> Result<()> {
    let room = Quota::lock(conn, share_id)?;
    room.check_count(conn, share_id)?;
    room.make_room(conn, claim, now)?;
    storage.check_room(claim.bytes)
}

/// Makes whole files of one share visible, all or none.
pub fn publish(conn: &mut Conn, whole: &mut [File], now: Timestamp) -> Result<()> {
    let Some(first) = whole.first() else { return Ok(()) };
    Quota::lock(conn, first.share_id)?;
    for file in whole {
        file.published_at = Some(now);
        let row = files::table.find(file.id).filter(files::sha256.is_not_null());
        if diesel::update(row).set(files::published_at.eq(now)).execute(conn)? == 0 {
            return Err(Error::Interrupted);
        }
    }
    Ok(())
}

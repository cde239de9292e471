//! Reading and destroying what a share holds.

use diesel::prelude::*;

use super::edit::{self, Permission};
use super::opened_link::TRANSFER_CHECKED_EVERY;
use super::{Share, links};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::files::{self, Download, File, FileName};
use crate::platform::db::Conn;
use crate::platform::db::schema::shares;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, ShareId};
use crate::types::share_kind::ShareKind;
use crate::types::time::Timestamp;

/// One file by its id, or else everything.
pub async fn download(
    services: &Services,
    share: &Share,
    file_id: Option<FileId>,
) -> Result<Download> {
    if share.kind != ShareKind::Note
        && let Some(download) = services.files.find_one(share.id, file_id).await?
    {
        return Ok(download);
    }
    let share = share.clone();
    services
        .read(move |conn, platform| match (share.kind, file_id) {
            (_, Some(_)) => Err(Error::NotFound),
            (ShareKind::Note, None) => {
                let note = share.note(conn, &platform.keys)?.ok_or(Error::NotFound)?;
                Ok(Download::text("note.txt", share.id, note))
            }
            (_, None) => {
                let files = File::all(conn, share.id)?;
                Download::all(&zip_name(&share.title)?, &files, platform.clock.now())
            }
        })
        .await
}

fn zip_name(title: &str) -> Result<String> {
    let stem = if title.is_empty() { "files" } else { title }.replace(['/', '\\'], "-");
    Ok(FileName::parse(&format!("{stem}.zip"))?.as_str().to_owned())
}

pub async fn file(services: &Services, share: &Share, id: FileId) -> Result<File> {
    let share_id = share.id;
    services.read(move |conn, _| File::find_published(conn, share_id, id)).await
}

pub async fn delete_file(
    services: &Services,
    caller: Caller,
    share_id: ShareId,
    id: FileId,
) -> Result<()> {
    edit::share(services, caller, Permission::Manager, share_id, move |edit| {
        let file = File::find_published(edit.conn, share_id, id)?;
        files::remove(edit.conn, &[id], edit.now)?;
        edit.record(edit.event(Action::FileDeleted, edit.share.subject()).with(&file.detail()))
    })
    .await?;
    services.files.sweep_soon().await;
    Ok(())
}

pub async fn delete(services: &Services, caller: Caller, id: ShareId) -> Result<()> {
    delete_as(services, caller, Permission::Manager, id).await
}

/// Revokes the links and destroys the content. The rows stay, as the record of what happened.
pub(super) async fn delete_as(
    services: &Services,
    caller: Caller,
    right: Permission,
    id: ShareId,
) -> Result<()> {
    edit::share(services, caller, right, id, move |edit| {
        if edit.share.deleted_at.is_some() || edit.share.is_draft {
            return Err(Error::NotFound);
        }
        links::revoke_all_in(edit, Some("share_deleted"))?;
        destroy(edit.conn, &edit.share, edit.now)?;
        diesel::update(shares::table.find(id))
            .set(shares::deleted_at.eq(edit.now))
            .execute(edit.conn)?;
        edit.record(edit.event(Action::ShareDeleted, edit.share.subject()))
    })
    .await?;
    services.files.sweep_soon().await;
    Ok(())
}

/// Runs beside a transfer of someone who manages the share. Returns when they no longer may.
pub async fn until_right_is_lost(services: Services, caller: Caller, share_id: ShareId) -> Error {
    loop {
        tokio::time::sleep(TRANSFER_CHECKED_EVERY).await;
        let caller = caller.clone();
        let checked = services.read(move |conn, _| {
            let caller = caller.reload(conn)?;
            match Share::find_own(conn, &caller, share_id)?.deleted_at {
                Some(_) => Err(Error::NotFound),
                None => Ok(()),
            }
        });
        // Any other failure says nothing about the right, and the next check comes soon.
        if let Err(error @ (Error::Unauthorized(_) | Error::NotFound)) = checked.await {
            return error;
        }
    }
}

/// The caller has locked the share.
pub(super) fn destroy(conn: &mut Conn, share: &Share, now: Timestamp) -> Result<()> {
    let nothing = None::<&[u8]>;
    files::remove_all_of_share(conn, share.id, now)?;
    diesel::update(shares::table.find(share.id))
        .set((
            shares::destroyed_at.eq(share.destroyed_at.unwrap_or(now)),
            shares::encrypted_target.eq(nothing),
            shares::encrypted_message.eq(nothing),
            shares::encrypted_note.eq(nothing),
        ))
        .execute(conn)?;
    Ok(())
}

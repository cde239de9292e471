//! Reading and destroying what a share holds.

use diesel::prelude::*;

use super::{Kind, Share, links};
use crate::accounts::Caller;
use crate::audit::{self, Action};
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::db::schema::shares;
use crate::error::{Error, Result};
use crate::files::{self, Download, File, FileName};
use crate::id::Id;
use crate::instance::Instance;

/// One file by its id, or else everything.
pub async fn download(instance: &Instance, share: &Share, file_id: Option<Id>) -> Result<Download> {
    if share.kind != Kind::Note
        && let Some(download) = instance.files.find_one(share.id, file_id).await?
    {
        return Ok(download);
    }
    let share = share.clone();
    instance
        .read(move |conn, base| match (share.kind, file_id) {
            (_, Some(_)) => Err(Error::NotFound),
            (Kind::Note, None) => {
                let note = share.note(conn, &base.keys)?.ok_or(Error::NotFound)?;
                Ok(Download::text("note.txt", share.id, note))
            }
            (_, None) => {
                let files = File::all(conn, share.id)?;
                Download::all(&zip_name(&share.title)?, &files, base.clock.now())
            }
        })
        .await
}

fn zip_name(title: &str) -> Result<String> {
    let stem = if title.is_empty() { "files" } else { title }.replace(['/', '\\'], "-");
    Ok(FileName::parse(&format!("{stem}.zip"))?.as_str().to_owned())
}

pub async fn file(instance: &Instance, share: &Share, id: Id) -> Result<File> {
    let share_id = share.id;
    instance.read(move |conn, _| File::find_published(conn, share_id, id)).await
}

pub async fn delete_file(instance: &Instance, caller: Caller, share: Share, id: Id) -> Result<()> {
    instance
        .write(move |conn, base| {
            let now = base.clock.now();
            share.lock(conn)?;
            let file = File::find_published(conn, share.id, id)?;
            files::remove(conn, &[id], now)?;
            audit::record(
                conn,
                base,
                &[caller.event(now, Action::FileDeleted, share.subject()).with(&file.detail())],
            )
        })
        .await?;
    instance.files.sweep_soon().await;
    Ok(())
}

/// Revokes the links and destroys the content. The rows stay, as the record of what happened.
pub async fn delete(instance: &Instance, caller: Caller, share: Share) -> Result<()> {
    instance
        .write(move |conn, base| {
            let now = base.clock.now();
            let share = Some(share.lock(conn)?)
                .filter(|share| share.deleted_at.is_none())
                .ok_or(Error::NotFound)?;
            links::revoke_all_as(conn, base, &caller, &share, Some("share_deleted"), now)?;
            destroy(conn, &share, now)?;
            diesel::update(shares::table.find(share.id))
                .set(shares::deleted_at.eq(now))
                .execute(conn)?;
            audit::record(conn, base, &[caller.event(now, Action::ShareDeleted, share.subject())])
        })
        .await?;
    instance.files.sweep_soon().await;
    Ok(())
}

/// The caller has locked the share.
pub(super) fn destroy(conn: &mut Conn, share: &Share, now: Timestamp) -> Result<()> {
    let nothing = None::<&[u8]>;
    files::remove_all_of_share(conn, share.id, now)?;
    diesel::update(shares::table.find(share.id))
        .set((
            shares::destroyed_at.eq(share.destroyed_at.unwrap_or(now)),
            shares::sealed_target.eq(nothing),
            shares::sealed_message.eq(nothing),
            shares::sealed_note.eq(nothing),
        ))
        .execute(conn)?;
    Ok(())
}

//! Whether more bytes fit: the file count, a request's size cap and the account's quota.
//!
//! Usage is summed from the files themselves under the owner's lock, so it is exact under
//! parallel uploads and has no counter that could drift.

use diesel::prelude::*;

use super::{File, removal, stale};
use crate::platform::config::Config;
use crate::platform::db::schema::{accounts, files, shares};
use crate::platform::db::{self, Conn, Lock};
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, FileId, LinkId, ShareId, VisitId};
use crate::types::language::Phrase;
use crate::types::time::Timestamp;
use crate::types::units::format_size;

pub const MAX_FILES_IN_SHARE: i64 = 10_000;

/// Taken by everything that adds, destroys or links to an account's content.
pub fn lock_content_of(conn: &mut Conn, owner_id: AccountId) -> Result<()> {
    db::lock_rights_shared(conn)?;
    db::lock(conn, Lock::ContentOf(owner_id))
}

/// Locks the content of whoever owns this share now, and says who that is.
pub fn lock_content_of_share(conn: &mut Conn, share_id: ShareId) -> Result<AccountId> {
    db::lock_rights_shared(conn)?;
    let owner = shares::table.find(share_id).select(shares::owner_id);
    let owner_id = owner.first(conn).optional()?.ok_or(Error::NotFound)?;
    db::lock(conn, Lock::ContentOf(owner_id))?;
    Ok(owner_id)
}

pub fn used_by_account(conn: &mut Conn, owner_id: AccountId) -> Result<i64> {
    let theirs = files::table.inner_join(shares::table).filter(shares::owner_id.eq(owner_id));
    Ok(theirs.select(db::sum("files.size")).get_result(conn)?)
}

/// What a visit can still upload under a cap, counting the room that stale uploads would give.
pub fn left_under_cap(
    conn: &mut Conn,
    cap: i64,
    link_id: LinkId,
    visit_id: Option<VisitId>,
    now: Timestamp,
) -> Result<i64> {
    let stale: i64 =
        stale::giving_way(conn, link_id, visit_id, now)?.iter().map(|(_, size)| size).sum();
    Ok((cap - used_by_link(conn, link_id)? + stale).max(0))
}

fn used_by_link(conn: &mut Conn, link_id: LinkId) -> Result<i64> {
    Ok(files::table.filter(files::link_id.eq(link_id)).select(db::sum("size")).get_result(conn)?)
}

pub fn check_file_size(config: &Config, size: i64) -> Result<()> {
    if size > config.max_file_size {
        let refusal = Phrase::of("file-too-large").size("size", config.max_file_size);
        return Err(Error::too_large("files", refusal));
    }
    Ok(())
}

/// The limits of a share that still takes files, held until the transaction ends.
pub(super) struct Quota {
    owner_id: AccountId,
    size_cap: Option<i64>,
    quota: Option<i64>,
}

impl Quota {
    pub fn lock(conn: &mut Conn, share_id: ShareId) -> Result<Self> {
        let owner_id = lock_content_of_share(conn, share_id)?;
        let open_share = shares::table
            .find(share_id)
            .filter(shares::destroyed_at.is_null())
            .inner_join(accounts::table);
        let limits =
            open_share.select((shares::size_cap, accounts::quota)).first(conn).optional()?;
        let (size_cap, quota) = limits.ok_or(Error::NotFound)?;
        Ok(Self { owner_id, size_cap, quota })
    }

    pub fn check_count(&self, conn: &mut Conn, share_id: ShareId) -> Result<()> {
        let count: i64 =
            files::table.filter(files::share_id.eq(share_id)).count().get_result(conn)?;
        if count >= MAX_FILES_IN_SHARE {
            return Err(Error::invalid(
                "files",
                Phrase::of("too-many-files").count(MAX_FILES_IN_SHARE),
            ));
        }
        Ok(())
    }

    /// Makes room for more bytes if stale uploads of the same link can give it. A refusal rolls
    /// the transaction back, so none is removed in vain.
    pub fn make_room(&self, conn: &mut Conn, claim: SpaceRequest, now: Timestamp) -> Result<()> {
        let mut stale = None;
        while let Some(refusal) = self.refusal(conn, claim)? {
            if let (None, Some(link_id)) = (&stale, claim.link_id) {
                stale = Some(stale::giving_way(conn, link_id, claim.visit_id, now)?.into_iter());
            }
            let next = stale.iter_mut().flatten().find(|(id, _)| Some(*id) != claim.file_id);
            let Some((id, _)) = next else { return Err(Error::too_large("files", refusal)) };
            removal::remove(conn, &[id], now)?;
        }
        Ok(())
    }

    fn refusal(&self, conn: &mut Conn, claim: SpaceRequest) -> Result<Option<Phrase>> {
        if let (Some(cap), Some(link_id)) = (self.size_cap, claim.link_id) {
            let used = used_by_link(conn, link_id)?;
            if used + claim.bytes > cap {
                let id = if used == 0 { "over-cap" } else { "over-rest-of-cap" };
                return Ok(Some(Phrase::of(id).size("size", cap).size("used", used)));
            }
        }
        let Some(quota) = self.quota.filter(|_| claim.bytes > 0) else { return Ok(None) };
        if used_by_account(conn, self.owner_id)? + claim.bytes <= quota {
            return Ok(None);
        }
        Ok(Some(match claim.link_id {
            Some(_) => Phrase::of("owner-over-quota"),
            None => format!(
                "This does not fit in your storage quota of {}. Delete shares or drafts, or ask an admin for more.",
                format_size(quota)
            )
            .into(),
        }))
    }
}

/// Bytes that are about to be stored, and for which upload.
#[derive(Clone, Copy)]
pub(super) struct SpaceRequest {
    pub bytes: i64,
    pub file_id: Option<FileId>,
    pub link_id: Option<LinkId>,
    pub visit_id: Option<VisitId>,
}

impl SpaceRequest {
    pub fn of(file: &File, bytes: i64) -> Self {
        Self { bytes, file_id: Some(file.id), link_id: file.link_id, visit_id: file.visit_id }
    }
}

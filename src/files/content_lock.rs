//! The lock on an account's content. Everything that adds content, destroys it or creates a link to
//! it takes this lock.

use diesel::prelude::*;

use crate::platform::db::schema::shares;
use crate::platform::db::{self, Conn, Lock};
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, ShareId};

pub fn lock_content_of(conn: &mut Conn, owner_id: AccountId) -> Result<()> {
    db::lock_rights_shared(conn)?;
    db::lock(conn, Lock::ContentOf(owner_id))
}

/// Locks the content of the share's current owner, and returns the owner's id.
pub fn lock_content_of_share(conn: &mut Conn, share_id: ShareId) -> Result<AccountId> {
    db::lock_rights_shared(conn)?;
    let owner = shares::table.find(share_id).select(shares::owner_id);
    let owner_id = owner.first(conn).optional()?.ok_or(Error::NotFound)?;
    db::lock(conn, Lock::ContentOf(owner_id))?;
    Ok(owner_id)
}

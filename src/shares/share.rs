//! A share's row, and who may reach it.

use diesel::prelude::*;

use crate::accounts::Caller;
use crate::audit::Subject;
use crate::files::quota;
use crate::links::Purpose;
use crate::platform::db::Conn;
use crate::platform::db::schema::shares;
use crate::platform::keys::Keys;
use crate::platform::policy::Policy;
use crate::services::Services;
use crate::types::enum_list::EnumList;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, OrganizationId, ShareId};
use crate::types::share_kind::ShareKind;
use crate::types::text_enum::text_enum;
use crate::types::time::Timestamp;

text_enum! {
    Notice {
        FirstOpening = "first_opening",
        UploadReceived = "upload_received",
        ExpiringUnopened = "expiring_unopened",
        PasswordCeiling = "password_ceiling",
    }
}

/// Without its message and note, which are large and seldom needed.
#[derive(Debug, Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = shares, treat_none_as_default_value = false)]
pub struct Share {
    pub id: ShareId,
    pub owner_id: AccountId,
    pub organization_id: Option<OrganizationId>,
    pub kind: ShareKind,
    pub title: String,
    /// What its owner is told by mail.
    pub notices: EnumList<Notice>,
    /// The most that can be uploaded through each link of a request.
    pub size_cap: Option<i64>,
    /// Holds files while its form is still being filled in.
    pub is_draft: bool,
    pub created_at: Timestamp,
    pub destroyed_at: Option<Timestamp>,
    pub deleted_at: Option<Timestamp>,
    pub(super) encrypted_target: Option<Vec<u8>>,
}

impl Share {
    pub(super) fn new(caller: &Caller, kind: ShareKind, now: Timestamp) -> Self {
        Self {
            id: ShareId::generate(),
            owner_id: caller.id(),
            kind,
            organization_id: None,
            title: String::new(),
            notices: EnumList::default(),
            size_cap: None,
            is_draft: true,
            created_at: now,
            destroyed_at: None,
            deleted_at: None,
            encrypted_target: None,
        }
    }

    pub(super) fn find(conn: &mut Conn, id: ShareId) -> Result<Self> {
        shares::table
            .find(id)
            .select(Self::as_select())
            .first(conn)
            .optional()?
            .ok_or(Error::NotFound)
    }

    /// The one check of ownership. To everyone else, admins included, a share does not exist.
    pub fn find_own(conn: &mut Conn, caller: &Caller, id: ShareId) -> Result<Self> {
        let share = Self::find(conn, id)?;
        if share.is_managed_by(conn, caller)? { Ok(share) } else { Err(Error::NotFound) }
    }

    pub(super) fn is_managed_by(&self, conn: &mut Conn, caller: &Caller) -> Result<bool> {
        match self.organization_id {
            Some(organization_id) => {
                Ok(caller.account.organization_ids(conn)?.contains(&organization_id))
            }
            None => Ok(self.owner_id == caller.id()),
        }
    }

    pub async fn own(services: &Services, caller: &Caller, id: ShareId) -> Result<Self> {
        let caller = caller.clone();
        services.read(move |conn, _| Self::find_own(conn, &caller, id)).await
    }

    /// The share as it now is. Its owner and its content stay until the transaction ends.
    pub(super) fn lock(conn: &mut Conn, id: ShareId) -> Result<Self> {
        quota::lock_content_of_share(conn, id)?;
        Self::find(conn, id)
    }

    pub(super) fn check_allowed(&self, policy: &Policy, keys: &Keys) -> Result<()> {
        policy.check_kind(self.kind)?;
        match self.target(keys)? {
            Some(target) => policy.check_redirect(&crate::links::check_target(&target)?),
            None => Ok(()),
        }
    }

    pub fn check_has_content(&self) -> Result<()> {
        match self.destroyed_at {
            None => Ok(()),
            Some(_) if self.deleted_at.is_some() => Err(Error::NotFound),
            Some(_) => Err(Error::Conflict(
                "The content of this share has been destroyed. Make a new share.".into(),
            )),
        }
    }

    pub fn subject(&self) -> Subject {
        Subject { owner_id: Some(self.owner_id), share_id: Some(self.id), link_id: None }
    }

    pub(super) fn link_purpose(&self) -> Purpose {
        if self.kind == ShareKind::Note { Purpose::Note } else { Purpose::Share }
    }

    pub fn target(&self, keys: &Keys) -> Result<Option<String>> {
        self.encrypted_target
            .as_ref()
            .map(|encrypted| Self::decrypt_target(keys, self.id, encrypted))
            .transpose()
    }

    pub(super) fn decrypt_target(keys: &Keys, id: ShareId, encrypted: &[u8]) -> Result<String> {
        keys.decrypt_text(&context("target", id), encrypted)
    }

    pub(super) fn message(&self, conn: &mut Conn, keys: &Keys) -> Result<Option<String>> {
        let encrypted: Option<Vec<u8>> =
            shares::table.find(self.id).select(shares::encrypted_message).first(conn)?;
        self.decrypt(keys, "message", encrypted.as_deref())
    }

    pub(super) fn note(&self, conn: &mut Conn, keys: &Keys) -> Result<Option<String>> {
        let encrypted: Option<Vec<u8>> =
            shares::table.find(self.id).select(shares::encrypted_note).first(conn)?;
        self.decrypt(keys, "note", encrypted.as_deref())
    }

    /// Empty text is stored as nothing.
    pub(super) fn encrypt(&self, keys: &Keys, what: &str, text: &str) -> Option<Vec<u8>> {
        (!text.is_empty()).then(|| keys.encrypt(&context(what, self.id), text.as_bytes()))
    }

    fn decrypt(&self, keys: &Keys, what: &str, encrypted: Option<&[u8]>) -> Result<Option<String>> {
        encrypted.map(|encrypted| keys.decrypt_text(&context(what, self.id), encrypted)).transpose()
    }
}

fn context(what: &str, id: ShareId) -> String {
    format!("{what} of share {id}")
}

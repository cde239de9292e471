//! Changes the title, message and other settings of an existing share.

use diesel::prelude::*;

use super::transaction::{self, Permission, ShareTransaction};
use super::validation::{check_message, check_size_cap, check_title};
use super::{Notice, Share, notices};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::check_target;
use crate::platform::db::schema::shares;
use crate::services::Services;
use crate::types::enum_list::EnumList;
use crate::types::error::Result;
use crate::types::id::ShareId;
use crate::types::share_kind::ShareKind;

/// Fields left at `None` stay as they are.
#[derive(Default)]
pub struct ShareChange {
    pub title: Option<String>,
    pub message: Option<String>,
    pub size_cap: Option<Option<i64>>,
    pub target_url: Option<String>,
    pub notices: Option<Vec<Notice>>,
}

pub async fn change(
    services: &Services,
    caller: Caller,
    id: ShareId,
    change: ShareChange,
) -> Result<Share> {
    let notices = match &change.notices {
        Some(chosen) => Some(notices::check(services, chosen)?),
        None => None,
    };
    transaction::on_share(services, caller, Permission::Manager, id, move |tx| {
        let kind = tx.share.kind;
        kind.check_field_applies("size_cap", change.size_cap.is_some(), ShareKind::Request)?;
        kind.check_field_applies("target_url", change.target_url.is_some(), ShareKind::Redirect)?;
        tx.share.check_has_content()?;
        let changes = update_fields(tx, change, notices)?;
        if !changes.is_empty() {
            let event = tx.share_event(Action::ShareChanged).with_changes(changes);
            tx.record(event)?;
        }
        Share::find(tx.conn, id)
    })
    .await
}

/// Returns the names of the fields that were set, for the event.
fn update_fields(
    tx: &mut ShareTransaction,
    change: ShareChange,
    checked_notices: Option<EnumList<Notice>>,
) -> Result<Vec<String>> {
    let share = &tx.share;
    let keys = &tx.platform.keys;
    let update = || diesel::update(shares::table.find(share.id));
    let mut changes = Vec::new();
    if let Some(title) = change.title {
        let title = check_title(&title)?;
        update().set(shares::title.eq(title)).execute(tx.conn)?;
        changes.push("title".to_owned());
    }
    if let Some(message) = change.message {
        let message = check_message(&message)?;
        let encrypted = share.encrypt(keys, "message", &message);
        update().set(shares::encrypted_message.eq(encrypted)).execute(tx.conn)?;
        changes.push("message".to_owned());
    }
    if let Some(size_cap) = change.size_cap {
        let size_cap = check_size_cap(size_cap)?;
        update().set(shares::size_cap.eq(size_cap)).execute(tx.conn)?;
        changes.push("size cap".to_owned());
    }
    if let Some(url) = change.target_url {
        let url = check_target(&url)?;
        tx.caller.policy.check_redirect(&url)?;
        let encrypted = share.encrypt(keys, "target", url.as_str());
        update().set(shares::encrypted_target.eq(encrypted)).execute(tx.conn)?;
        changes.push("target".to_owned());
    }
    if let Some(notices) = checked_notices {
        update().set(shares::notices.eq(notices)).execute(tx.conn)?;
        changes.push("notices".to_owned());
    }
    Ok(changes)
}

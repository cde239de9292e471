//! Changing a share that exists.

use diesel::prelude::*;

use super::create::{check_message, check_size_cap, check_title};
use super::edit::{self, Permission};
use super::{Notice, Share, notices};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::check_target;
use crate::platform::db::schema::shares;
use crate::services::Services;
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
    let notices = change.notices.map(|chosen| notices::check(services, &chosen)).transpose()?;
    edit::share(services, caller, Permission::Manager, id, move |edit| {
        let (share, keys) = (&edit.share, &edit.platform.keys);
        share.kind.check_field_applies(
            "size_cap",
            change.size_cap.is_some(),
            ShareKind::Request,
        )?;
        share.kind.check_field_applies(
            "target_url",
            change.target_url.is_some(),
            ShareKind::Redirect,
        )?;
        share.check_has_content()?;
        let update = || diesel::update(shares::table.find(id));
        let mut changes = Vec::new();
        if let Some(title) = change.title {
            update().set(shares::title.eq(check_title(&title)?)).execute(edit.conn)?;
            changes.push("title".to_owned());
        }
        if let Some(message) = change.message {
            let encrypted = share.encrypt(keys, "message", &check_message(&message)?);
            update().set(shares::encrypted_message.eq(encrypted)).execute(edit.conn)?;
            changes.push("message".to_owned());
        }
        if let Some(size_cap) = change.size_cap {
            update().set(shares::size_cap.eq(check_size_cap(size_cap)?)).execute(edit.conn)?;
            changes.push("size cap".to_owned());
        }
        if let Some(url) = change.target_url {
            let url = check_target(&url)?;
            edit.caller.policy.check_redirect(&url)?;
            let encrypted = share.encrypt(keys, "target", url.as_str());
            update().set(shares::encrypted_target.eq(encrypted)).execute(edit.conn)?;
            changes.push("target".to_owned());
        }
        if let Some(notices) = notices {
            update().set(shares::notices.eq(notices)).execute(edit.conn)?;
            changes.push("notices".to_owned());
        }
        if !changes.is_empty() {
            edit.record(
                edit.event(Action::ShareChanged, edit.share.subject()).with_changes(changes),
            )?;
        }
        Share::find(edit.conn, id)
    })
    .await
}

//! Changing a share that exists.

use diesel::prelude::*;

use super::create::{check_message, check_size_cap, check_title};
use super::notices::{self, Notice};
use super::{Kind, Share};
use crate::accounts::Caller;
use crate::audit::{self, Action};
use crate::db::schema::shares;
use crate::error::Result;
use crate::instance::Instance;
use crate::links::check_target;
use crate::policy::Policy;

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
    instance: &Instance,
    caller: Caller,
    share: Share,
    change: ShareChange,
) -> Result<Share> {
    share.kind.check_takes("size_cap", change.size_cap.is_some(), Kind::Request)?;
    share.kind.check_takes("target_url", change.target_url.is_some(), Kind::Redirect)?;
    let notices = change.notices.map(|chosen| notices::to_column(instance, &chosen)).transpose()?;
    instance
        .write(move |conn, base| {
            share.lock(conn)?.check_has_content()?;
            let (update, mut changes) =
                (|| diesel::update(shares::table.find(share.id)), Vec::new());
            if let Some(title) = change.title {
                update().set(shares::title.eq(check_title(&title)?)).execute(conn)?;
                changes.push("title".to_owned());
            }
            if let Some(message) = change.message {
                update()
                    .set(shares::sealed_message.eq(share.seal(
                        &base.keys,
                        "message",
                        &check_message(&message)?,
                    )))
                    .execute(conn)?;
                changes.push("message".to_owned());
            }
            if let Some(size_cap) = change.size_cap {
                update().set(shares::size_cap.eq(check_size_cap(size_cap)?)).execute(conn)?;
                changes.push("size cap".to_owned());
            }
            if let Some(url) = change.target_url {
                let url = check_target(&url)?;
                Policy::load(conn)?.check_redirect(&url)?;
                update()
                    .set(shares::sealed_target.eq(share.seal(&base.keys, "target", url.as_str())))
                    .execute(conn)?;
                changes.push("target".to_owned());
            }
            if let Some(notices) = notices {
                update().set(shares::notices.eq(notices)).execute(conn)?;
                changes.push("notices".to_owned());
            }
            if !changes.is_empty() {
                audit::record(
                    conn,
                    base,
                    &[caller
                        .event(base.clock.now(), Action::ShareChanged, share.subject())
                        .changing(changes)],
                )?;
            }
            Share::find(conn, share.id)
        })
        .await
}

//! Changing the rules of a live link.

use diesel::prelude::*;

use crate::accounts::Caller;
use crate::audit::Action;
use crate::links::throttle::{self, ThrottleKey};
use crate::links::{Expiry, Link, check_max_uses, codes, end_visits};
use crate::platform::db::schema::links;
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::shares::edit::{self, Permission};
use crate::types::error::Result;
use crate::types::id::LinkId;

/// Fields left at `None` stay as they are.
#[derive(Default)]
pub struct LinkChange {
    pub expiry: Option<Expiry>,
    pub max_uses: Option<Option<i64>>,
    pub password: Option<Option<Password>>,
}

pub async fn change(
    services: &Services,
    caller: Caller,
    id: LinkId,
    change: LinkChange,
) -> Result<Link> {
    let lifetimes = caller.policy.lifetimes(&services.config);
    let expires_at =
        change.expiry.map(|expiry| expiry.resolve(lifetimes, services.clock.now())).transpose()?;
    let password_hash = match change.password {
        Some(password) => Some(services.hasher.hash_if_any(password).await?),
        None => None,
    };
    edit::link(services, caller, Permission::Manager, id, move |edit, mut link| {
        edit.require_live(&link)?;
        let (before, mut changes) = (link.clone(), Vec::new());
        if let Some(expires_at) = expires_at.filter(|new| *new != link.expires_at) {
            link.expires_at = expires_at;
            changes.push("expiry".to_owned());
        }
        if let Some(max_uses) = change.max_uses.filter(|new| *new != link.max_uses) {
            check_max_uses(max_uses, link.use_count)?;
            link.max_uses = max_uses;
            changes.push("use limit".to_owned());
        }
        if let Some(password_hash) = password_hash.filter(|new| *new != link.password_hash) {
            // A password is mostly changed because the old one got out.
            if password_hash.is_some() {
                codes::end_all(edit.conn, id)?;
                end_visits(edit.conn, &[id], edit.now)?;
            }
            link.password_hash = password_hash;
            throttle::reset(edit.conn, &ThrottleKey::link(id))?;
            changes.push("password".to_owned());
        }
        if is_looser(&link, &before) {
            let policy = &edit.caller.policy;
            edit.share.check_allowed(policy, &edit.platform.keys)?;
            policy.check_guard(link.password_hash.is_some() || link.verify_email)?;
        }
        if !changes.is_empty() {
            let rules = (
                links::expires_at.eq(link.expires_at),
                links::max_uses.eq(link.max_uses),
                links::password_hash.eq(&link.password_hash),
            );
            diesel::update(links::table.find(id)).set(rules).execute(edit.conn)?;
            edit.record(edit.event(Action::LinkChanged, link.subject()).with_changes(changes))?;
        }
        Ok(link)
    })
    .await
}

/// A link that is older than the policy may always be tightened.
fn is_looser(link: &Link, before: &Link) -> bool {
    let limits = |link: &Link| {
        [link.expires_at.map(|time| time.0), link.max_uses].map(|limit| limit.unwrap_or(i64::MAX))
    };
    limits(link).into_iter().zip(limits(before)).any(|(new, old)| new > old)
        || (link.password_hash.is_none() && before.password_hash.is_some())
}

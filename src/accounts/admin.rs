//! Managing accounts. The `Actor` is an admin or the operator.

use diesel::prelude::*;

use super::{Account, Actor, NewAccount, lost_rights, profile};
use crate::audit::{self, Action, Subject};
use crate::files::quota;
use crate::platform::brand::Brand;
use crate::platform::db::schema::accounts;
use crate::platform::db::{self, Conn};
use crate::platform::passwords::Password;
use crate::platform::policy::Policy;
use crate::services::Services;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::id::AccountId;
use crate::types::role::Role;
use crate::types::units::format_size;

pub enum AccountChange {
    Quota(Option<i64>),
    Role(Role),
    Disable,
    Enable,
}

pub struct AccountSummary {
    pub account: Account,
    pub storage_used: i64,
}

pub async fn add(services: &Services, actor: Actor, new: NewAccount) -> Result<Account> {
    let hash = new.password_hash(services).await?;
    services
        .write(move |conn, platform| new.insert(conn, platform, hash, &actor, platform.clock.now()))
        .await
}

pub async fn list(services: &Services, _: &Actor) -> Result<Vec<AccountSummary>> {
    services
        .read(|conn, _| {
            let all =
                accounts::table.order(accounts::email).select(Account::as_select()).load(conn)?;
            all.into_iter().map(|account| listed(conn, account)).collect()
        })
        .await
}

pub async fn find(services: &Services, _: &Actor, id: AccountId) -> Result<AccountSummary> {
    services
        .read(move |conn, _| Account::find(conn, id).and_then(|account| listed(conn, account)))
        .await
}

fn listed(conn: &mut Conn, account: Account) -> Result<AccountSummary> {
    Ok(AccountSummary { storage_used: quota::used_by_account(conn, account.id)?, account })
}

pub async fn find_by_email(
    services: &Services,
    _: &Actor,
    email: Email,
) -> Result<Option<Account>> {
    services.read(move |conn, _| Account::find_by_email(conn, &email)).await
}

pub async fn reset_password(
    services: &Services,
    actor: Actor,
    account: Account,
    password: Password,
) -> Result<()> {
    let hash = services.hasher.hash(password).await?;
    services
        .write(move |conn, platform| profile::set_password(conn, platform, &account, &hash, &actor))
        .await
}

pub async fn change(
    services: &Services,
    actor: Actor,
    id: AccountId,
    change: AccountChange,
) -> Result<()> {
    services
        .write(move |conn, platform| {
            let now = platform.clock.now();
            db::lock_rights_exclusively(conn)?;
            actor.confirm(conn)?;
            Account::lock_all(conn)?;
            let account = Account::find(conn, id)?;
            let update = diesel::update(accounts::table.find(id));
            let words = match change {
                AccountChange::Quota(quota) => {
                    update.set(accounts::quota.eq(quota)).execute(conn)?;
                    quota.map_or("no quota".into(), |quota| format!("quota {}", format_size(quota)))
                }
                AccountChange::Role(role) => {
                    if role != Role::Admin {
                        check_not_last_admin(conn, &account)?;
                    }
                    update.set(accounts::role.eq(role)).execute(conn)?;
                    // By the lower role, so that a promotion brings nothing back either.
                    let lower = if role.includes(account.role) { account.role } else { role };
                    lost_rights::after_getting_role(conn, id, lower, now)?;
                    format!("role {role}")
                }
                AccountChange::Disable => {
                    check_not_last_admin(conn, &account)?;
                    update
                        .set(accounts::disabled_at.eq(account.disabled_at.unwrap_or(now)))
                        .execute(conn)?;
                    lost_rights::after_disabling(conn, id, now)?;
                    "disabled".into()
                }
                AccountChange::Enable => {
                    // Ends what began just as it was being disabled, or was left by version 0.1.0.
                    if account.disabled_at.is_some() {
                        lost_rights::after_disabling(conn, id, now)?;
                    }
                    update.set(accounts::disabled_at.eq(None::<i64>)).execute(conn)?;
                    "enabled".into()
                }
            };
            audit::record(
                conn,
                platform,
                &[actor
                    .event(now, Action::AccountChanged, Subject::account(id))
                    .with_changes(vec![words])],
            )
        })
        .await
}

fn check_not_last_admin(conn: &mut Conn, account: &Account) -> Result<()> {
    let admins =
        accounts::table.filter(accounts::role.eq(Role::Admin).and(accounts::disabled_at.is_null()));
    if admins.select(accounts::id).limit(2).load::<AccountId>(conn)? == [account.id] {
        return Err(Error::Conflict("This is the last admin. Make another admin first.".into()));
    }
    Ok(())
}

pub async fn set_policy(services: &Services, actor: Actor, policy: Policy) -> Result<()> {
    change_instance(services, actor, move |conn| policy.save(conn)).await
}

pub async fn set_brand(services: &Services, actor: Actor, brand: Brand) -> Result<()> {
    change_instance(services, actor, move |conn| {
        brand.save(conn).map(|()| vec!["branding".into()])
    })
    .await?;
    services.refresh_brand().await
}

async fn change_instance(
    services: &Services,
    actor: Actor,
    change: impl FnOnce(&mut crate::platform::db::Conn) -> Result<Vec<String>> + Send + 'static,
) -> Result<()> {
    services
        .write(move |conn, platform| {
            actor.confirm(conn)?;
            let changes = change(conn)?;
            let event =
                actor.event(platform.clock.now(), Action::PolicyChanged, Subject::default());
            audit::record(conn, platform, &[event.with_changes(changes)])
        })
        .await
}

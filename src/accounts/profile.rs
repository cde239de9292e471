//! What people change about their own account.

use chrono_tz::Tz;
use diesel::prelude::*;

use super::account::check_name;
use super::sign_ins::{self, NewSignIn};
use super::{Account, Actor, Caller, Role, own_links, security_mail};
use crate::audit::{self, Action, Subject};
use crate::base::Base;
use crate::db::Conn;
use crate::db::schema::accounts;
use crate::files::room;
use crate::instance::Instance;
use crate::links::Purpose;
use crate::links::throttle::{self, Target};
use crate::passwords::Password;
use crate::types::error::{Error, Result};

pub async fn change(instance: &Instance, caller: Caller, name: &str, zone: Tz) -> Result<()> {
    let name = check_name(name)?;
    instance
        .write(move |conn, base| {
            caller.confirm(conn, Role::Owner)?;
            let changes = vec![format!("name “{name}”"), format!("time zone {zone}")];
            let row = accounts::table.find(caller.id());
            diesel::update(row)
                .set((accounts::name.eq(name), accounts::time_zone.eq(zone.name())))
                .execute(conn)?;
            let event = caller.event(
                base.clock.now(),
                Action::AccountChanged,
                Subject::account(caller.id()),
            );
            audit::record(conn, base, &[event.changing(changes)])
        })
        .await
}

/// Ends every sign-in, and gives a new one for this browser.
pub async fn change_password(
    instance: &Instance,
    caller: Caller,
    current: &str,
    new: Password,
) -> Result<NewSignIn> {
    confirm_password(instance, &caller, current).await?;
    let hash = instance.hasher.hash(new).await?;
    instance
        .write(move |conn, base| {
            // First, since a reset that holds this lock is about to end the sign-in.
            Account::lock_all(conn)?;
            caller.confirm(conn, Role::Owner)?;
            set_password(conn, base, &caller.account, &hash, &caller.actor())?;
            sign_ins::renew(conn, &caller, base.clock.now())
        })
        .await
}

async fn confirm_password(instance: &Instance, caller: &Caller, typed: &str) -> Result<()> {
    let wrong = || Error::invalid("current_password", "This is not your current password.");
    let password = Password::parse("current_password", typed)?.ok_or_else(wrong)?;
    let (target, hash) =
        (Target::account(instance, &caller.account.email), caller.account.password_hash.clone());
    if throttle::check_password(instance, target, caller.origin.network(), password, hash).await? {
        return Ok(());
    }
    instance
        .hits
        .record(caller.event(
            instance.clock.now(),
            Action::SignInFailed,
            Subject::account(caller.id()),
        ))
        .await?;
    Err(wrong())
}

pub(super) fn set_password(
    conn: &mut Conn,
    base: &Base,
    account: &Account,
    hash: &str,
    actor: &Actor,
) -> Result<()> {
    Account::lock_all(conn)?;
    diesel::update(accounts::table.find(account.id))
        .set(accounts::password_hash.eq(hash))
        .execute(conn)?;
    sign_ins::end_all(conn, account.id)?;
    own_links::revoke_all(
        conn,
        account.id,
        &[Purpose::ResetPassword, Purpose::Login],
        base.clock.now(),
    )?;
    throttle::reset(conn, &Target::account(base, &account.email))?;
    security_mail::queue(conn, base, account.id, "Your password was changed")?;
    audit::record(
        conn,
        base,
        &[actor.event(base.clock.now(), Action::PasswordChanged, Subject::account(account.id))],
    )
}

pub async fn storage_used(instance: &Instance, caller: &Caller) -> Result<i64> {
    let id = caller.id();
    instance.read(move |conn, _| room::used_by_account(conn, id)).await
}

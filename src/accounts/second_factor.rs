//! TOTP (RFC 6238) and one-time recovery codes.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use diesel::prelude::*;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use sha2::{Digest, Sha256};

use super::sign_ins::{self, NewSignIn, SignIn};
use super::{Account, Actor, Caller, profile, security_mail};
use crate::audit::{self, Action, Subject};
use crate::links::throttle;
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{accounts, recovery_codes};
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::AccountId;
use crate::types::random;
use crate::types::role::Role;
use crate::types::time::Timestamp;

const RECOVERY_CODES: usize = 10;

/// A secret that is shown but not stored yet. It waits in the form, sealed.
pub struct Enrolment {
    pub encrypted: String,
    pub base32: String,
    pub url: String,
}

/// Takes up the enrolment that a form carries, or begins one.
pub fn enrolment(platform: &Platform, account: &Account, encrypted: &str) -> Enrolment {
    let secret = decrypt_enrolment(platform, account.id, encrypted)
        .unwrap_or_else(|| random::bytes::<20>().into());
    let base32 = totp_rs::Secret::from(secret.as_slice()).to_base32();
    Enrolment {
        encrypted: URL_SAFE_NO_PAD
            .encode(platform.keys.encrypt(&format!("enrolment of {}", account.id), &secret)),
        url: format!(
            "otpauth://totp/Postern:{}?secret={base32}&issuer=Postern",
            utf8_percent_encode(&account.email, NON_ALPHANUMERIC)
        ),
        base32,
    }
}

fn decrypt_enrolment(
    platform: &Platform,
    account_id: AccountId,
    encrypted: &str,
) -> Option<Vec<u8>> {
    platform
        .keys
        .decrypt(&format!("enrolment of {account_id}"), &URL_SAFE_NO_PAD.decode(encrypted).ok()?)
        .ok()
}

/// Ends the account's other sign-ins. Gives a new one, and the recovery codes.
pub async fn enrol(
    services: &Services,
    caller: Caller,
    encrypted: &str,
    code: &str,
) -> Result<(NewSignIn, Vec<Password>)> {
    let secret = decrypt_enrolment(services, caller.id(), encrypted).ok_or_else(wrong_code)?;
    let step = step_of(&secret, code, services.clock.now()).ok_or_else(wrong_code)?;
    services
        .write(move |conn, platform| {
            Account::lock_all(conn)?;
            caller.confirm(conn, Role::Owner)?;
            let without =
                accounts::table.find(caller.id()).filter(accounts::encrypted_totp.is_null());
            let factor = (
                accounts::encrypted_totp.eq(platform.keys.encrypt(&context(caller.id()), &secret)),
                accounts::totp_step.eq(step),
            );
            if diesel::update(without).set(factor).execute(conn)? == 0 {
                return Err(Error::Conflict("This account has a second factor already.".into()));
            }
            sign_ins::end_all(conn, caller.id())?;
            security_mail::queue(conn, platform, caller.id(), "Your second factor was turned on")?;
            caller.actor().record_change(
                conn,
                platform,
                Action::AccountChanged,
                caller.id(),
                "second factor on",
            )?;
            Ok((
                sign_ins::renew(conn, &caller, platform.clock.now())?,
                new_recovery_codes(conn, caller.id())?,
            ))
        })
        .await
}

/// Trades the sign-in that awaits a code for a full one.
pub async fn complete_sign_in(
    services: &Services,
    caller: Caller,
    sign_in: SignIn,
    code: &str,
) -> Result<NewSignIn> {
    with_code(services, caller, code, move |conn, platform, caller, now| {
        if !sign_ins::remove(conn, caller.id(), sign_in.id)? {
            return Err(Error::Conflict("This sign-in has ended. Sign in again.".into()));
        }
        if let Some(hash) = &sign_in.new_password_hash {
            profile::set_password(conn, platform, &caller.account, hash, &caller.actor())?;
        }
        audit::record(
            conn,
            platform,
            &[caller
                .event(now, Action::SignIn, Subject::account(caller.id()))
                .with_reason("the_second_factor")],
        )?;
        sign_ins::renew(conn, caller, now)
    })
    .await
}

pub async fn renew_recovery_codes(
    services: &Services,
    caller: Caller,
    code: &str,
) -> Result<Vec<Password>> {
    with_code(services, caller, code, |conn, platform, caller, _| {
        caller.confirm(conn, Role::Owner)?;
        caller.actor().record_change(
            conn,
            platform,
            Action::AccountChanged,
            caller.id(),
            "new recovery codes",
        )?;
        security_mail::queue(conn, platform, caller.id(), "Your recovery codes were replaced")?;
        new_recovery_codes(conn, caller.id())
    })
    .await
}

pub async fn turn_off(services: &Services, caller: Caller, code: &str) -> Result<()> {
    with_code(services, caller, code, |conn, platform, caller, _| {
        caller.confirm(conn, Role::Owner)?;
        if caller.policy.require_second_factor {
            return Err(Error::invalid(
                "code",
                "An admin requires a second factor, so it cannot be turned off.",
            ));
        }
        remove(conn, platform, &caller.actor(), caller.id())
    })
    .await
}

/// Only the operator may: an admin who could would be one step from another's content.
pub async fn reset(services: &Services, operator: Actor, account_id: AccountId) -> Result<()> {
    services
        .write(move |conn, platform| {
            sign_ins::end_all(conn, account_id)
                .and_then(|()| remove(conn, platform, &operator, account_id))
        })
        .await
}

pub async fn recovery_codes_left(services: &Services, caller: &Caller) -> Result<i64> {
    let own = recovery_codes::table.filter(recovery_codes::account_id.eq(caller.id())).count();
    services.read(move |conn, _| Ok(own.get_result(conn)?)).await
}

async fn with_code<T: Send + 'static>(
    services: &Services,
    caller: Caller,
    code: &str,
    act: impl FnOnce(&mut Conn, &Platform, &Caller, Timestamp) -> Result<T> + Send + 'static,
) -> Result<T> {
    let code = code.to_owned();
    let outcome = services.write(move |conn, platform| {
        let now = platform.clock.now();
        Account::lock_all(conn)?;
        if throttle::check_code(conn, caller.id(), now, |conn| {
            spend_code(conn, platform, &caller.account, &code)
        })? {
            return act(conn, platform, &caller, now).map(Some);
        }
        audit::record(
            conn,
            platform,
            &[caller
                .event(now, Action::SignInFailed, Subject::account(caller.id()))
                .with_reason("wrong_code")],
        )
        .map(|()| None)
    });
    outcome.await?.ok_or_else(wrong_code)
}

/// A time step counts once, and so does a recovery code.
fn spend_code(conn: &mut Conn, platform: &Platform, account: &Account, code: &str) -> Result<bool> {
    let Some(encrypted) = &account.encrypted_totp else { return Ok(false) };
    let spent = match step_of(
        &platform.keys.decrypt(&context(account.id), encrypted)?,
        code,
        platform.clock.now(),
    ) {
        Some(step) => {
            diesel::update(accounts::table.find(account.id).filter(accounts::totp_step.lt(step)))
                .set(accounts::totp_step.eq(step))
                .execute(conn)?
        }
        None => diesel::delete(recovery_codes::table.find((account.id, recovery_hash(code))))
            .execute(conn)?,
    };
    Ok(spent == 1)
}

/// The step that a code is from, if that is now or one beside it.
fn step_of(secret: &[u8], code: &str, now: Timestamp) -> Option<i64> {
    let totp = totp_rs::Builder::new().with_secret(secret).with_skew(1).build().ok()?;
    totp.check(&code.replace(' ', ""), now.0 as u64 / 1000).map(|step| step as i64)
}

fn new_recovery_codes(conn: &mut Conn, account_id: AccountId) -> Result<Vec<Password>> {
    diesel::delete(recovery_codes::table.filter(recovery_codes::account_id.eq(account_id)))
        .execute(conn)?;
    let codes: Vec<Password> =
        std::iter::repeat_with(Password::generate).take(RECOVERY_CODES).collect();
    for code in &codes {
        let row = (
            recovery_codes::account_id.eq(account_id),
            recovery_codes::code_hash.eq(recovery_hash(code.expose())),
        );
        diesel::insert_into(recovery_codes::table).values(row).execute(conn)?;
    }
    Ok(codes)
}

/// A plain hash will do, since a code is 80 random bits.
fn recovery_hash(code: &str) -> Vec<u8> {
    Sha256::digest(code.to_lowercase().replace([' ', '-'], "")).to_vec()
}

fn remove(
    conn: &mut Conn,
    platform: &Platform,
    actor: &Actor,
    account_id: AccountId,
) -> Result<()> {
    diesel::update(accounts::table.find(account_id))
        .set(accounts::encrypted_totp.eq(None::<Vec<u8>>))
        .execute(conn)?;
    diesel::delete(recovery_codes::table.filter(recovery_codes::account_id.eq(account_id)))
        .execute(conn)?;
    security_mail::queue(conn, platform, account_id, "Your second factor was turned off")?;
    actor.record_change(conn, platform, Action::AccountChanged, account_id, "second factor off")
}

fn context(account_id: AccountId) -> String {
    format!("second factor of {account_id}")
}

fn wrong_code() -> Error {
    Error::invalid("code", "This code is wrong, or has been used. Each code works once.")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_vector_of_rfc_6238_holds_for_one_step_either_way() {
        let at =
            |seconds: i64| step_of(b"12345678901234567890", "081 804", Timestamp(seconds * 1000));
        assert_eq!(
            [-60, -30, 0, 30, 60].map(|off| at(1_111_111_109 + off)),
            [None, Some(37_037_036), Some(37_037_036), Some(37_037_036), None]
        );
    }
}

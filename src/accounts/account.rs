//! An account's row, and what a new one needs.

use chrono_tz::Tz;
use diesel::prelude::*;

use super::Actor;
use crate::audit::{self, Action, Subject};
use crate::platform::Platform;
use crate::platform::db::schema::{accounts, memberships};
use crate::platform::db::{self, Conn, Lock};
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::types::email::{Email, Mailbox};
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, OrganizationId};
use crate::types::role::Role;
use crate::types::text;
use crate::types::time::Timestamp;

const MIN_PASSWORD_CHARS: usize = 10;
const MAX_NAME_CHARS: usize = 100;

#[derive(Debug, Clone, Queryable, Selectable, Insertable)]
#[diesel(table_name = accounts, treat_none_as_default_value = false)]
pub struct Account {
    pub id: AccountId,
    pub email: String,
    pub name: String,
    pub role: Role,
    /// Nothing for an account that came by single sign-on.
    pub(super) password_hash: Option<String>,
    /// The provider's issuer and subject.
    pub sso_identity: Option<String>,
    pub(super) encrypted_totp: Option<Vec<u8>>,
    pub time_zone: String,
    pub quota: Option<i64>,
    pub created_at: Timestamp,
    pub disabled_at: Option<Timestamp>,
}

pub struct NewAccount {
    pub email: Email,
    pub name: String,
    pub role: Role,
    pub password: Option<Password>,
    pub time_zone: Tz,
}

impl Account {
    pub fn find(conn: &mut Conn, id: AccountId) -> Result<Self> {
        accounts::table
            .find(id)
            .select(Self::as_select())
            .first(conn)
            .optional()?
            .ok_or(Error::NotFound)
    }

    pub fn find_by_email(conn: &mut Conn, email: &Email) -> Result<Option<Self>> {
        let account = accounts::table.filter(accounts::email.eq(email.as_str()));
        Ok(account.select(Self::as_select()).first(conn).optional()?)
    }

    pub fn organization_ids(&self, conn: &mut Conn) -> Result<Vec<OrganizationId>> {
        let own = memberships::table.filter(memberships::account_id.eq(self.id));
        Ok(own.select(memberships::organization_id).load(conn)?)
    }

    pub fn zone(&self) -> Tz {
        self.time_zone.parse().unwrap_or(Tz::UTC)
    }

    pub fn has_password(&self) -> bool {
        self.password_hash.is_some()
    }

    pub fn has_second_factor(&self) -> bool {
        self.encrypted_totp.is_some()
    }

    pub fn mailbox(&self) -> Mailbox {
        Mailbox { name: self.name.clone(), address: self.email.clone() }
    }

    /// Taken by changes whose rule spans accounts, such as "the last admin stays".
    pub(super) fn lock_all(conn: &mut Conn) -> Result<()> {
        db::lock_rights_shared(conn)?;
        db::lock(conn, Lock::Accounts)
    }
}

impl NewAccount {
    pub(super) async fn password_hash(&self, services: &Services) -> Result<Option<String>> {
        services.hasher.hash_if_any(self.password.clone()).await
    }

    pub(super) fn insert(
        self,
        conn: &mut Conn,
        platform: &Platform,
        password_hash: Option<String>,
        actor: &Actor,
        now: Timestamp,
    ) -> Result<Account> {
        Account::lock_all(conn)?;
        if Account::find_by_email(conn, &self.email)?.is_some() {
            return Err(Error::invalid("email", "An account with this address exists already."));
        }
        let account = Account {
            id: AccountId::generate(),
            email: self.email.as_str().to_owned(),
            name: check_name(&self.name)?,
            role: self.role,
            password_hash,
            sso_identity: None,
            encrypted_totp: None,
            time_zone: self.time_zone.name().to_owned(),
            quota: None,
            created_at: now,
            disabled_at: None,
        };
        diesel::insert_into(accounts::table).values(&account).execute(conn)?;
        let event = actor.event(now, Action::AccountCreated, Subject::account(account.id));
        audit::record(
            conn,
            platform,
            &[event.with_changes(vec![format!("role {}", account.role)])],
        )?;
        Ok(account)
    }
}

pub(super) fn check_name(name: &str) -> Result<String> {
    text::line("name", name, MAX_NAME_CHARS)
}

/// A password that is good enough for the account with this address.
pub async fn new_password(
    platform: &Platform,
    field: &'static str,
    text: &str,
    email: &str,
) -> Result<Password> {
    let password = Password::parse(field, text)?
        .filter(|password| password.expose().chars().count() >= MIN_PASSWORD_CHARS)
        .ok_or_else(|| Error::invalid(field, "Use a password of at least 10 characters."))?;
    let email = email.to_owned();
    // The estimate for a long password takes as long as a hash, so it waits its turn with them.
    platform.hasher.turn().await?.run(move || check_strength(field, password, &email)).await
}

fn check_strength(field: &'static str, password: Password, email: &str) -> Result<Password> {
    let own_words: Vec<&str> = email.split(['@', '.']).chain([email, "postern"]).collect();
    let strength = zxcvbn::zxcvbn(password.expose(), &own_words);
    if strength.score() >= zxcvbn::Score::Three {
        return Ok(password);
    }
    let reason = strength
        .feedback()
        .and_then(|feedback| feedback.warning())
        .map(|warning| format!("{warning} "))
        .unwrap_or_default();
    Err(Error::invalid(
        field,
        format!("This password is too easy to guess. {reason}Try several unrelated words."),
    ))
}

pub fn parse_time_zone(name: &str) -> Result<Tz> {
    name.parse().map_err(|_| Error::invalid("time_zone", "Choose a time zone from the list."))
}

//! A draft holds the files of a form until that form is accepted, so no mistake costs an upload.

use diesel::prelude::*;

use super::{Kind, Share};
use crate::accounts::{Caller, Role};
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::db::schema::shares;
use crate::error::{Error, Result};
use crate::files::{File, room};
use crate::instance::Instance;
use crate::links::Token;
use crate::random;

/// A random name for one rendering of the form for a new share. It is no secret.
#[derive(Clone)]
pub struct FormKey(String);

impl FormKey {
    pub fn generate() -> Self {
        Self(random::text())
    }

    pub fn parse(text: &str) -> Option<Self> {
        Token::parse(text).map(|_| Self(text.to_owned()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

pub async fn open(instance: &Instance, caller: Caller, key: FormKey) -> Result<Share> {
    caller.policy.check_kind(Kind::Files.as_str())?;
    instance
        .write(move |conn, base| {
            caller.confirm(conn, Role::Owner)?;
            find_or_insert(conn, &caller, Kind::Files, Some(&key), base.clock.now())
        })
        .await
}

/// The share that a form has begun or made, and its files.
pub async fn of_form(
    instance: &Instance,
    caller: Caller,
    key: FormKey,
) -> Result<Option<(Share, Vec<File>)>> {
    instance
        .read(move |conn, _| {
            find(conn, &caller, &key)?
                .map(|share| File::all(conn, share.id).map(|files| (share, files)))
                .transpose()
        })
        .await
}

pub(super) fn find_or_insert(
    conn: &mut Conn,
    caller: &Caller,
    kind: Kind,
    key: Option<&FormKey>,
    now: Timestamp,
) -> Result<Share> {
    if let Some(key) = key {
        room::lock_content_of(conn, caller.id())?;
        match find(conn, caller, key)? {
            Some(share) if share.is_draft && share.kind == kind => return Ok(share),
            Some(_) => {
                let message = "This form has already made a share, which is on your dashboard. Send it again to make another.";
                return Err(Error::invalid("form_key", message));
            }
            None => {}
        }
    }
    let share = Share::new(caller, kind, now);
    diesel::insert_into(shares::table)
        .values((&share, shares::form_key.eq(key.map(FormKey::as_str))))
        .execute(conn)?;
    Ok(share)
}

fn find(conn: &mut Conn, caller: &Caller, key: &FormKey) -> Result<Option<Share>> {
    let share = shares::table
        .filter(shares::owner_id.eq(caller.id()).and(shares::form_key.eq(key.as_str())));
    Ok(share.select(Share::as_select()).first(conn).optional()?)
}

//! Mail. A queued letter is encrypted, since it may hold a link, and is erased once it is sent.

mod content;
pub mod link_mail;
mod sender;
mod smtp;

pub use content::MailContent;
pub(super) use sender::MailSender;
pub use sender::{LinkRules, MailAction};
pub use smtp::{check_connection, send_test};

use chrono::TimeDelta;
use diesel::prelude::*;

use crate::platform::Platform;
use crate::platform::db::schema::mails;
use crate::platform::db::{self, Conn, Lock};
use crate::types::error::Result;
use crate::types::id::{LinkId, MailId};
use crate::types::time::Timestamp;

/// Longer than any notice could be repeated. A link's mail stays as long as the link.
const KEPT: TimeDelta = TimeDelta::days(7);

#[derive(Insertable)]
#[diesel(table_name = mails, treat_none_as_default_value = false)]
pub struct Mail {
    id: MailId,
    link_id: Option<LinkId>,
    holds_code: bool,
    once_key: Option<String>,
    is_urgent: bool,
    created_at: Timestamp,
    useless_at: Option<Timestamp>,
    attempts: i64,
    next_attempt_at: Timestamp,
    encrypted_content: Vec<u8>,
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = mails)]
pub struct MailState {
    pub attempts: i64,
    /// Nothing once it is sent or given up.
    pub next_attempt_at: Option<Timestamp>,
    pub sent_at: Option<Timestamp>,
    /// The mail server's reply, or why it was not reached.
    pub last_result: Option<String>,
}

impl Mail {
    pub fn new(platform: &Platform, content: &MailContent) -> Self {
        let (id, now) = (MailId::generate(), platform.clock.now());
        let encrypted_content =
            platform.keys.encrypt(&context(id), serde_json::json!(content).to_string().as_bytes());
        Self {
            id,
            link_id: None,
            holds_code: false,
            once_key: None,
            is_urgent: false,
            created_at: now,
            useless_at: None,
            attempts: 0,
            next_attempt_at: now,
            encrypted_content,
        }
    }

    /// It delivers this link, and is dropped if the link dies first.
    pub fn of_link(self, id: LinkId) -> Self {
        Self { link_id: Some(id), ..self }
    }

    /// It holds a code for this link, and is dropped if the link dies first.
    pub fn with_code_for(self, id: LinkId) -> Self {
        Self { holds_code: true, ..self.of_link(id) }
    }

    /// Someone is waiting for it, so it goes before a share's thousand mails.
    pub fn urgent(self) -> Self {
        Self { is_urgent: true, ..self }
    }

    pub fn useless_at(self, time: Timestamp) -> Self {
        Self { useless_at: Some(time), ..self }
    }

    /// Of all mails with this key, only the first is queued.
    pub fn once(self, key: String) -> Self {
        Self { once_key: Some(key), ..self }
    }

    pub fn queue(&self, conn: &mut Conn) -> Result<()> {
        if let Some(key) = &self.once_key {
            db::lock(conn, Lock::MailOnce(key))?;
            if was_queued(conn, key)? {
                return Ok(());
            }
        }
        Ok(diesel::insert_into(mails::table).values(self).execute(conn).map(drop)?)
    }
}

pub fn was_queued(conn: &mut Conn, once_key: &str) -> Result<bool> {
    Ok(mails::table.filter(mails::once_key.eq(once_key)).count().get_result::<i64>(conn)? > 0)
}

impl MailState {
    pub fn of_link(conn: &mut Conn, link_id: LinkId) -> Result<Option<Self>> {
        Ok(mails::table
            .filter(mails::link_id.eq(link_id).and(mails::holds_code.eq(false)))
            .select(Self::as_select())
            .first(conn)
            .optional()?)
    }

    pub fn status(&self) -> &'static str {
        match (self.next_attempt_at, self.sent_at) {
            (Some(_), _) => "pending",
            (None, Some(_)) => "sent",
            (None, None) => "failed",
        }
    }
}

fn context(id: MailId) -> String {
    format!("letter of mail {id}")
}

pub fn prune(conn: &mut Conn, now: Timestamp) -> Result<()> {
    let delivers_no_link = mails::link_id.is_null().or(mails::holds_code);
    diesel::delete(mails::table.filter(delivers_no_link.and(mails::created_at.lt(now - KEPT))))
        .execute(conn)?;
    Ok(())
}

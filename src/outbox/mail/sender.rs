//! The queue of mail: which is due, and what becomes of each attempt.

use std::marker::PhantomData;
use std::sync::Arc;

use diesel::dsl::{exists, not};
use diesel::expression::SqlLiteral;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::smtp::{SendFailure, SmtpClient};
use super::{MailContent, context};
use crate::outbox::worker::{Job, Queue, retry_time};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{links, mails};
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, MailId};
use crate::types::time::Timestamp;

/// What the sender must know about the link in a mail. `links::lifecycle` implements it: the rules
/// are there, and that module lies above this one.
pub trait LinkRules: Send + Sync + 'static {
    /// A condition on the row in `links`: its mail has to wait.
    fn holds_mail(now: Timestamp) -> SqlLiteral<Bool>;

    fn queued_mail(conn: &mut Conn, link_id: LinkId, now: Timestamp) -> Result<MailAction>;
}

pub struct MailSender<Rules> {
    smtp: SmtpClient,
    rules: PhantomData<Rules>,
}

impl<Rules> Default for MailSender<Rules> {
    fn default() -> Self {
        Self { smtp: SmtpClient::default(), rules: PhantomData }
    }
}

impl<Rules: LinkRules> Queue for MailSender<Rules> {
    type Id = MailId;

    const AT_ONCE: usize = 4;

    fn due(
        conn: &mut Conn,
        now: Timestamp,
        limit: usize,
        _: &[Job<MailId>],
    ) -> Result<Vec<Job<MailId>>> {
        let suspended_link = links::table
            .filter(links::id.nullable().eq(mails::link_id))
            .filter(Rules::holds_mail(now));
        let due = mails::table
            .filter(mails::next_attempt_at.le(now).and(not(exists(suspended_link))))
            .order((mails::is_urgent.desc(), mails::next_attempt_at));
        let ids: Vec<MailId> = due.select(mails::id).limit(limit as i64).load(conn)?;
        Ok(ids.into_iter().map(|id| Job { id, endpoint: None }).collect())
    }

    fn lease(
        conn: &mut Conn,
        ids: &[MailId],
        now: Timestamp,
        until: Timestamp,
    ) -> Result<Vec<MailId>> {
        let still_due =
            mails::table.filter(mails::id.eq_any(ids).and(mails::next_attempt_at.le(now)));
        Ok(diesel::update(still_due)
            .set(mails::next_attempt_at.eq(until))
            .returning(mails::id)
            .get_results(conn)?)
    }

    async fn attempt(&self, platform: &Arc<Platform>, id: MailId) -> Result<()> {
        let (step, attempts) = platform
            .read(move |conn, platform| NextStep::load::<Rules>(conn, platform, id))
            .await?;
        let outcome = match step {
            NextStep::Send(content) => self.smtp.send(platform, id, &content).await,
            NextStep::Hold => return release(platform, id).await,
            NextStep::Drop => Err(SendFailure {
                words: "It was no longer of use by the time it could be sent.".into(),
                is_final: true,
            }),
        };
        let (now, attempts) = (platform.clock.now(), attempts + 1);
        let next = outcome
            .as_ref()
            .err()
            .filter(|failure| !failure.is_final)
            .and_then(|_| retry_time(attempts, now));
        let result = (
            mails::attempts.eq(attempts),
            mails::next_attempt_at.eq(next),
            mails::sent_at.eq(outcome.is_ok().then_some(now)),
            mails::last_result.eq(outcome.unwrap_or_else(|failure| failure.words)),
            next.is_none().then_some(mails::encrypted_content.eq(None::<Vec<u8>>)),
        );
        platform
            .write(move |conn, _| {
                Ok(diesel::update(mails::table.find(id)).set(result).execute(conn).map(drop)?)
            })
            .await
    }
}

enum NextStep {
    Send(Box<MailContent>),
    Hold,
    Drop,
}

impl NextStep {
    /// Also gives the attempts so far.
    fn load<Rules: LinkRules>(
        conn: &mut Conn,
        platform: &Platform,
        id: MailId,
    ) -> Result<(Self, i64)> {
        let now = platform.clock.now();
        let columns =
            (mails::encrypted_content, mails::attempts, mails::useless_at, mails::link_id);
        let (encrypted, attempts, useless_at, link_id): (
            Option<Vec<u8>>,
            i64,
            Option<Timestamp>,
            Option<LinkId>,
        ) = mails::table.find(id).select(columns).first(conn)?;
        let fate = match link_id {
            _ if useless_at.is_some_and(|time| time <= now) => MailAction::Drop,
            Some(id) => Rules::queued_mail(conn, id, now)?,
            None => MailAction::Send,
        };
        let step = match (fate, encrypted) {
            (MailAction::Send, Some(encrypted)) => {
                let json = platform.keys.decrypt(&context(id), &encrypted)?;
                Self::Send(serde_json::from_slice(&json).map_err(Error::internal)?)
            }
            (MailAction::Hold, _) => Self::Hold,
            _ => Self::Drop,
        };
        Ok((step, attempts))
    }
}

/// Ends the lease without an attempt, so that the mail goes as soon as it may.
async fn release(platform: &Arc<Platform>, id: MailId) -> Result<()> {
    let due_now =
        diesel::update(mails::table.find(id)).set(mails::next_attempt_at.eq(platform.clock.now()));
    platform.write(move |conn, _| Ok(due_now.execute(conn).map(drop)?)).await
}

/// What to do with a queued mail that holds the link, or a code for it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum MailAction {
    Send,
    Hold,
    Drop,
}

//! The mail queue: picks the mails that are due, sends those that are still wanted, and stores the
//! results.

use std::marker::PhantomData;
use std::sync::Arc;

use diesel::dsl::{exists, not};
use diesel::expression::SqlLiteral;
use diesel::prelude::*;
use diesel::sql_types::Bool;

use super::content::MailContent;
use super::queued::encryption_context;
use super::smtp::{SendFailure, SmtpClient};
use crate::outbox::worker::{Job, Queue, retry_time};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{links, mails};
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, MailId};
use crate::types::time::Timestamp;

/// What the sender needs to know about the link in a mail. This is a trait because the rules live
/// in `links::lifecycle`, a higher layer that this module must not import.
pub trait LinkStates: Send + Sync + 'static {
    /// An SQL condition on `links` that is true while a link's mail has to wait.
    fn must_hold_mail(now: Timestamp) -> SqlLiteral<Bool>;

    /// Decides what to do with a mail for this link, just before it would be sent.
    fn mail_action(conn: &mut Conn, link_id: LinkId, now: Timestamp) -> Result<MailAction>;
}

/// What to do with a queued mail that contains a link, or a code for one.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum MailAction {
    Send,
    /// Keep it in the queue, because the link may work again.
    Hold,
    /// Give it up.
    Drop,
}

pub struct MailSender<Links> {
    smtp: SmtpClient,
    links: PhantomData<Links>,
}

impl<Links> Default for MailSender<Links> {
    fn default() -> Self {
        Self { smtp: SmtpClient::default(), links: PhantomData }
    }
}

impl<Links: LinkStates> Queue for MailSender<Links> {
    type Id = MailId;

    const MAX_CONCURRENT: usize = 4;

    fn due(
        conn: &mut Conn,
        now: Timestamp,
        limit: usize,
        _: &[Job<MailId>],
    ) -> Result<Vec<Job<MailId>>> {
        let suspended_link = links::table
            .filter(links::id.nullable().eq(mails::link_id))
            .filter(Links::must_hold_mail(now));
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
        let (step, earlier_attempts) =
            platform.read(move |conn, platform| next_step::<Links>(conn, platform, id)).await?;
        let outcome = match step {
            NextStep::Send(content) => self.smtp.send(platform, id, &content).await,
            NextStep::Hold => return release_lease(platform, id).await,
            NextStep::Drop => Err(SendFailure::permanent(
                "Not sent, because its link had ended or it was out of date.",
            )),
        };
        let attempts = earlier_attempts + 1;
        let now = platform.clock.now();
        platform.write(move |conn, _| save_attempt(conn, id, attempts, outcome, now)).await
    }
}

enum NextStep {
    Send(Box<MailContent>),
    Hold,
    Drop,
}

#[derive(Queryable, Selectable)]
#[diesel(table_name = mails)]
struct LeasedMail {
    encrypted_content: Option<Vec<u8>>,
    attempts: i64,
    useless_at: Option<Timestamp>,
    link_id: Option<LinkId>,
}

/// Also returns the number of attempts so far.
fn next_step<Links: LinkStates>(
    conn: &mut Conn,
    platform: &Platform,
    id: MailId,
) -> Result<(NextStep, i64)> {
    let now = platform.clock.now();
    let mail = mails::table.find(id).select(LeasedMail::as_select()).first(conn)?;
    let action = if mail.useless_at.is_some_and(|time| time <= now) {
        MailAction::Drop
    } else if let Some(link_id) = mail.link_id {
        Links::mail_action(conn, link_id, now)?
    } else {
        MailAction::Send
    };
    let step = match (action, mail.encrypted_content) {
        (MailAction::Send, Some(encrypted)) => {
            let json = platform.keys.decrypt(&encryption_context(id), &encrypted)?;
            let content = serde_json::from_slice(&json).map_err(Error::internal)?;
            NextStep::Send(content)
        }
        (MailAction::Hold, _) => NextStep::Hold,
        (MailAction::Send, None) | (MailAction::Drop, _) => NextStep::Drop,
    };
    Ok((step, mail.attempts))
}

/// Ends the lease without counting an attempt, so that the mail is sent as soon as its link allows.
async fn release_lease(platform: &Arc<Platform>, id: MailId) -> Result<()> {
    let now = platform.clock.now();
    let make_due = diesel::update(mails::table.find(id)).set(mails::next_attempt_at.eq(now));
    platform.write(move |conn, _| Ok(make_due.execute(conn)?)).await?;
    Ok(())
}

/// `attempts` includes this one. Erases the content unless there will be another attempt.
fn save_attempt(
    conn: &mut Conn,
    id: MailId,
    attempts: i64,
    outcome: Result<String, SendFailure>,
    now: Timestamp,
) -> Result<()> {
    let next_attempt_at = match &outcome {
        Err(failure) if !failure.is_permanent => retry_time(attempts, now),
        _ => None,
    };
    let sent_at = outcome.is_ok().then_some(now);
    let last_result = outcome.unwrap_or_else(|failure| failure.message);
    // Diesel leaves a column alone if its change is `None`.
    let erase_content = match next_attempt_at {
        Some(_) => None,
        None => Some(mails::encrypted_content.eq(None::<Vec<u8>>)),
    };
    diesel::update(mails::table.find(id))
        .set((
            mails::attempts.eq(attempts),
            mails::next_attempt_at.eq(next_attempt_at),
            mails::sent_at.eq(sent_at),
            mails::last_result.eq(last_result),
            erase_content,
        ))
        .execute(conn)?;
    Ok(())
}

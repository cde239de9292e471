//! Hands letters to the mail server.

use std::sync::Arc;
use std::time::Duration;

use diesel::dsl::{exists, not};
use diesel::prelude::*;
use lettre::transport::smtp::authentication::Credentials;
use lettre::transport::smtp::client::{Certificate, Tls, TlsParameters};
use lettre::{AsyncSmtpTransport, AsyncTransport, Tokio1Executor};
use secrecy::ExposeSecret;
use tokio::sync::OnceCell;
use tokio::time::timeout;

use super::{Letter, context};
use crate::lifecycle::{self, Lifecycle, QueuedMail, Status};
use crate::outbox::NOT_SENT_BY_TRIAL;
use crate::outbox::worker::{Job, Queue, retry_time};
use crate::platform::Platform;
use crate::platform::config::{Smtp, SmtpSecurity};
use crate::platform::db::Conn;
use crate::platform::db::schema::{links, mails};
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result, explain};
use crate::types::id::Id;
use crate::types::time::Timestamp;

const LONGEST_ATTEMPT: Duration = Duration::from_secs(40);

type Transport = AsyncSmtpTransport<Tokio1Executor>;

#[derive(Default)]
pub struct Sender {
    transport: OnceCell<Transport>,
}

struct Failure {
    words: String,
    is_final: bool,
}

impl Queue for Sender {
    const AT_ONCE: usize = 4;

    fn due(conn: &mut Conn, now: Timestamp, limit: usize, _: &[Job]) -> Result<Vec<Job>> {
        let suspended_link = links::table
            .filter(links::id.nullable().eq(mails::link_id))
            .filter(lifecycle::sql::has_status(Status::Suspended, now));
        let due = mails::table
            .filter(mails::next_attempt_at.le(now).and(not(exists(suspended_link))))
            .order((mails::is_urgent.desc(), mails::next_attempt_at));
        let ids: Vec<Id> = due.select(mails::id).limit(limit as i64).load(conn)?;
        Ok(ids.into_iter().map(|id| Job { id, endpoint: None }).collect())
    }

    fn lease(conn: &mut Conn, ids: &[Id], now: Timestamp, until: Timestamp) -> Result<Vec<Id>> {
        let still_due =
            mails::table.filter(mails::id.eq_any(ids).and(mails::next_attempt_at.le(now)));
        Ok(diesel::update(still_due)
            .set(mails::next_attempt_at.eq(until))
            .returning(mails::id)
            .get_results(conn)?)
    }

    async fn attempt(&self, platform: &Arc<Platform>, id: Id) -> Result<()> {
        let (step, attempts) =
            platform.read(move |conn, platform| NextStep::load(conn, platform, id)).await?;
        let outcome = match step {
            NextStep::Send(letter) => self.send(platform, id, &letter).await,
            NextStep::Hold => return release(platform, id).await,
            NextStep::Drop => Err(Failure {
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
            next.is_none().then_some(mails::sealed_letter.eq(None::<Vec<u8>>)),
        );
        platform
            .write(move |conn, _| {
                Ok(diesel::update(mails::table.find(id)).set(result).execute(conn).map(drop)?)
            })
            .await
    }
}

enum NextStep {
    Send(Box<Letter>),
    Hold,
    Drop,
}

impl NextStep {
    /// Also gives the attempts so far.
    fn load(conn: &mut Conn, platform: &Platform, id: Id) -> Result<(Self, i64)> {
        let now = platform.clock.now();
        let columns = (mails::sealed_letter, mails::attempts, mails::useless_at, mails::link_id);
        let (sealed, attempts, useless_at, link_id): (
            Option<Vec<u8>>,
            i64,
            Option<Timestamp>,
            Option<Id>,
        ) = mails::table.find(id).select(columns).first(conn)?;
        let fate = match link_id {
            _ if useless_at.is_some_and(|time| time <= now) => QueuedMail::Drop,
            Some(id) => {
                links::table.find(id).select(Lifecycle::as_select()).first(conn)?.queued_mail(now)
            }
            None => QueuedMail::Send,
        };
        let step = match (fate, sealed) {
            (QueuedMail::Send, Some(sealed)) => {
                let json = platform.keys.open(&context(id), &sealed)?;
                Self::Send(serde_json::from_slice(&json).map_err(Error::internal)?)
            }
            (QueuedMail::Hold, _) => Self::Hold,
            _ => Self::Drop,
        };
        Ok((step, attempts))
    }
}

/// Ends the lease without an attempt, so that the mail goes as soon as it may.
async fn release(platform: &Arc<Platform>, id: Id) -> Result<()> {
    let due_now =
        diesel::update(mails::table.find(id)).set(mails::next_attempt_at.eq(platform.clock.now()));
    platform.write(move |conn, _| Ok(due_now.execute(conn).map(drop)?)).await
}

impl Sender {
    /// Gives the server's reply.
    async fn send(&self, platform: &Platform, id: Id, letter: &Letter) -> Result<String, Failure> {
        if platform.trial_since.is_some() {
            return Err(Failure { words: NOT_SENT_BY_TRIAL.into(), is_final: true });
        }
        let passing = |words| Failure { words, is_final: false };
        let smtp = platform.config.smtp.as_ref().ok_or_else(|| passing("Mail is off.".into()))?;
        let message = letter
            .to_message(id, &smtp.from, &platform.brand())
            .map_err(|error| Failure { words: error.to_string(), is_final: true })?;
        let sent = timeout(LONGEST_ATTEMPT, async {
            self.transport.get_or_try_init(async || transport(smtp)).await?.send(message).await
        });
        match sent.await.map_err(|_| passing("The mail server did not answer in time.".into()))? {
            Ok(reply) => Ok(without_secrets(
                letter,
                format!("{} {}", reply.code(), reply.first_line().unwrap_or_default()),
            )),
            Err(error) => {
                // 53x is about our login, which the operator can mend. Other 5xx are about this mail.
                let is_final = error.is_permanent()
                    && !error.status().is_some_and(|code| code.to_string().starts_with("53"));
                Err(Failure { words: without_secrets(letter, explain(&error)), is_final })
            }
        }
    }
}

/// Spam filters quote the URL that they refuse, and replies are stored in clear.
fn without_secrets(letter: &Letter, reply: String) -> String {
    let url = letter.action.as_ref().map_or("", |(_, url)| url);
    let tokens = url.split(['/', '=', '&', '#']).filter(|piece| piece.len() == 43);
    tokens
        .fold(reply, |reply, token| reply.replace(token, "[token]"))
        .replace(char::is_control, " ")
}

fn transport(smtp: &Smtp) -> Result<Transport, lettre::transport::smtp::Error> {
    let tls = || {
        let mut builder = TlsParameters::builder(smtp.host.clone());
        if let Some(pem) = &smtp.private_ca {
            builder = builder.add_root_certificate(Certificate::from_pem(pem.as_bytes())?);
        }
        builder.build()
    };
    let mut builder = Transport::builder_dangerous(&smtp.host)
        .port(smtp.port)
        .timeout(Some(Duration::from_secs(15)))
        .tls(match smtp.security {
            SmtpSecurity::Plain => Tls::None,
            SmtpSecurity::StartTls => Tls::Required(tls()?),
            SmtpSecurity::Tls => Tls::Wrapper(tls()?),
        });
    if let Some((user, password)) = &smtp.login {
        builder = builder
            .credentials(Credentials::new(user.clone(), password.expose_secret().to_owned()));
    }
    Ok(builder.build())
}

/// Goes past the queue, and gives the server's reply or what went wrong.
pub async fn send_test(platform: &Platform, to: Mailbox) -> Result<String, String> {
    let letter =
        Letter::new(to, "Test mail from Postern", "If you can read this, Postern's mail works.");
    Sender::default().send(platform, Id::generate(), &letter).await.map_err(|failure| failure.words)
}

/// Connects and logs in, and sends nothing.
pub async fn check_connection(smtp: &Smtp) -> Result<(), String> {
    match timeout(LONGEST_ATTEMPT, async { transport(smtp)?.test_connection().await }).await {
        Ok(Ok(true)) => Ok(()),
        Ok(Err(error)) => Err(explain(&error)),
        _ => Err("the mail server did not answer".into()),
    }
}

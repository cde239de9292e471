//! Hands one mail to the mail server.

use std::time::Duration;

use lettre::transport::smtp::authentication::Credentials;
use lettre::transport::smtp::client::{Certificate, Tls, TlsParameters};
use lettre::{AsyncSmtpTransport, AsyncTransport, Tokio1Executor};
use secrecy::ExposeSecret;
use tokio::sync::OnceCell;
use tokio::time::timeout;

use super::MailContent;
use crate::outbox::NOT_SENT_BY_TRIAL;
use crate::platform::Platform;
use crate::platform::config::{Smtp, SmtpSecurity};
use crate::types::email::Mailbox;
use crate::types::error::{Result, explain};
use crate::types::id::MailId;

const LONGEST_ATTEMPT: Duration = Duration::from_secs(40);

type Transport = AsyncSmtpTransport<Tokio1Executor>;

#[derive(Default)]
pub(super) struct SmtpClient {
    transport: OnceCell<Transport>,
}

pub(super) struct SendFailure {
    pub words: String,
    pub is_final: bool,
}

impl SmtpClient {
    /// Gives the server's reply.
    pub async fn send(
        &self,
        platform: &Platform,
        id: MailId,
        content: &MailContent,
    ) -> Result<String, SendFailure> {
        if platform.trial_since.is_some() {
            return Err(SendFailure { words: NOT_SENT_BY_TRIAL.into(), is_final: true });
        }
        let passing = |words| SendFailure { words, is_final: false };
        let smtp = platform.config.smtp.as_ref().ok_or_else(|| passing("Mail is off.".into()))?;
        let message = content
            .to_message(id, &smtp.from, &platform.brand())
            .map_err(|error| SendFailure { words: error.to_string(), is_final: true })?;
        let sent = timeout(LONGEST_ATTEMPT, async {
            self.transport.get_or_try_init(async || transport(smtp)).await?.send(message).await
        });
        match sent.await.map_err(|_| passing("The mail server did not answer in time.".into()))? {
            Ok(reply) => Ok(without_secrets(
                content,
                format!("{} {}", reply.code(), reply.first_line().unwrap_or_default()),
            )),
            Err(error) => {
                // 53x is about our login, which the operator can mend. Other 5xx are about this mail.
                let is_final = error.is_permanent()
                    && !error.status().is_some_and(|code| code.to_string().starts_with("53"));
                Err(SendFailure { words: without_secrets(content, explain(&error)), is_final })
            }
        }
    }
}

/// Spam filters quote the URL that they refuse, and replies are stored in clear.
fn without_secrets(content: &MailContent, reply: String) -> String {
    let url = content.action.as_ref().map_or("", |(_, url)| url);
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
    let content = MailContent::new(
        to,
        "Test mail from Postern",
        "If you can read this, Postern's mail works.",
    );
    SmtpClient::default()
        .send(platform, MailId::generate(), &content)
        .await
        .map_err(|failure| failure.words)
}

/// Connects and logs in, and sends nothing.
pub async fn check_connection(smtp: &Smtp) -> Result<(), String> {
    match timeout(LONGEST_ATTEMPT, async { transport(smtp)?.test_connection().await }).await {
        Ok(Ok(true)) => Ok(()),
        Ok(Err(error)) => Err(explain(&error)),
        _ => Err("the mail server did not answer".into()),
    }
}

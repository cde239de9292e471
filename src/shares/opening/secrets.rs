//! The password and the mailed code of a knock.

use super::{AccessCheck, Challenge, ResolvedLink, Resource};
use crate::links::codes::{self, CodeCheck};
use crate::links::throttle::{self, ThrottleKey};
use crate::links::{Attempt, Decision, Link, Token, decide};
use crate::outbox::mail::Mail;
use crate::services::Services;
use crate::shares::{notices, recipient_mail};
use crate::types::error::{Error, Result};
use crate::types::language::Phrase;

impl AccessCheck {
    /// Notes in `attempt` what the knock proves, and gives what stops it.
    pub(super) async fn check_secrets(
        &mut self,
        services: &Services,
        resolved: &ResolvedLink,
        attempt: &mut Attempt,
    ) -> Result<Option<Challenge>> {
        match self.check_in_turn(services, resolved, attempt).await {
            Err(error @ Error::Throttled { .. }) => Ok(Some(Challenge::Throttled(error))),
            outcome => outcome,
        }
    }

    async fn check_in_turn(
        &mut self,
        services: &Services,
        resolved: &ResolvedLink,
        attempt: &mut Attempt,
    ) -> Result<Option<Challenge>> {
        let needs = |attempt: &Attempt| decide(&resolved.link, *attempt, services.clock.now());
        let link_id = resolved.link.id;
        if let (Decision::NeedsPassword | Decision::NeedsCode, Some(key), Some(code)) =
            (needs(attempt), self.link_request.gate_key.clone(), self.link_request.code.take())
        {
            let key_text = key.expose().to_owned();
            return Ok(
                match services
                    .write(move |conn, platform| {
                        codes::check(conn, link_id, &key, &code, platform.clock.now())
                    })
                    .await?
                {
                    // A code is sent only after the password, so it proves both.
                    CodeCheck::Right => {
                        (attempt.knows_password, attempt.knows_code) = (true, true);
                        None
                    }
                    CodeCheck::Wrong => Some(Challenge::CodeWrong(key_text)),
                    CodeCheck::Over => Some(Challenge::CodeExpired),
                },
            );
        }
        if let (Decision::NeedsPassword, Some(password)) =
            (needs(attempt), self.link_request.password.take())
        {
            let (network, hash) =
                (self.link_request.client.network(), resolved.link.password_hash.clone());
            attempt.knows_password = throttle::check_password(
                services,
                ThrottleKey::link(link_id),
                network,
                password,
                hash,
            )
            .await?;
            if !attempt.knows_password {
                notices::after_wrong_password(services, resolved).await?;
                return Ok(Some(Challenge::PasswordWrong));
            }
        }
        if needs(attempt) == Decision::NeedsCode
            && matches!(self.link_request.resource, Resource::Page | Resource::Download)
        {
            return self.mail_code(services, resolved).await.map(Some);
        }
        Ok(None)
    }

    async fn mail_code(&self, services: &Services, resolved: &ResolvedLink) -> Result<Challenge> {
        services
            .config
            .check_mail("code")
            .map_err(|_| Error::Conflict(Phrase::of("code-without-mail")))?;
        let key = self.link_request.gate_key.clone().unwrap_or_else(Token::generate);
        let (link_id, mut content) = (resolved.link.id, recipient_mail::code_mail(resolved)?);
        let checked_hash = resolved.link.password_hash.clone();
        services
            .write(move |conn, platform| {
                let now = platform.clock.now();
                // A code stands for the password, so none is sent for one that has just changed.
                if Link::lock(conn, link_id)?.password_hash != checked_hash {
                    return Ok(Challenge::PasswordWrong);
                }
                content.code = codes::begin(conn, link_id, &key, now)?;
                if content.code.is_some() {
                    let mail = Mail::new(platform, &content).with_code_for(link_id);
                    mail.urgent().useless_at(now + codes::LIFETIME).queue(conn)?;
                }
                Ok(Challenge::CodeSent(key.expose().to_owned()))
            })
            .await
    }
}

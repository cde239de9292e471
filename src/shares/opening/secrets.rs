//! The password and the mailed code of a knock.

use super::{Approach, Hindrance, Offer, Want};
use crate::links::codes::{self, Verdict};
use crate::links::throttle::{self, Target};
use crate::links::{Attempt, Decision, Link, Token, decide};
use crate::outbox::mail::Mail;
use crate::services::Services;
use crate::shares::{cover, notices};
use crate::types::error::{Error, Result};
use crate::types::language::Phrase;

impl Approach {
    /// Notes in `attempt` what the knock proves, and gives what stops it.
    pub(super) async fn check_secrets(
        &mut self,
        services: &Services,
        offer: &Offer,
        attempt: &mut Attempt,
    ) -> Result<Option<Hindrance>> {
        match self.check_in_turn(services, offer, attempt).await {
            Err(error @ Error::Throttled { .. }) => Ok(Some(Hindrance::Throttled(error))),
            outcome => outcome,
        }
    }

    async fn check_in_turn(
        &mut self,
        services: &Services,
        offer: &Offer,
        attempt: &mut Attempt,
    ) -> Result<Option<Hindrance>> {
        let needs = |attempt: &Attempt| decide(&offer.link, *attempt, services.clock.now());
        let link_id = offer.link.id;
        if let (Decision::NeedsPassword | Decision::NeedsCode, Some(key), Some(code)) =
            (needs(attempt), self.knock.gate_key.clone(), self.knock.code.take())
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
                    Verdict::Right => {
                        (attempt.knows_password, attempt.knows_code) = (true, true);
                        None
                    }
                    Verdict::Wrong => Some(Hindrance::CodeWrong(key_text)),
                    Verdict::Over => Some(Hindrance::CodeOver),
                },
            );
        }
        if let (Decision::NeedsPassword, Some(password)) =
            (needs(attempt), self.knock.password.take())
        {
            let (network, hash) = (self.knock.origin.network(), offer.link.password_hash.clone());
            attempt.knows_password =
                throttle::check_password(services, Target::link(link_id), network, password, hash)
                    .await?;
            if !attempt.knows_password {
                notices::after_wrong_password(services, offer).await?;
                return Ok(Some(Hindrance::PasswordWrong));
            }
        }
        if needs(attempt) == Decision::NeedsCode
            && matches!(self.knock.want, Want::Page | Want::Download)
        {
            return self.mail_code(services, offer).await.map(Some);
        }
        Ok(None)
    }

    async fn mail_code(&self, services: &Services, offer: &Offer) -> Result<Hindrance> {
        services
            .config
            .check_mail("code")
            .map_err(|_| Error::Conflict(Phrase::of("code-without-mail")))?;
        let key = self.knock.gate_key.clone().unwrap_or_else(Token::generate);
        let (link_id, mut letter) = (offer.link.id, cover::code_letter(offer)?);
        let checked_hash = offer.link.password_hash.clone();
        services
            .write(move |conn, platform| {
                let now = platform.clock.now();
                // A code stands for the password, so none is sent for one that has just changed.
                if Link::lock(conn, link_id)?.password_hash != checked_hash {
                    return Ok(Hindrance::PasswordWrong);
                }
                letter.code = codes::begin(conn, link_id, &key, now)?;
                if letter.code.is_some() {
                    let mail = Mail::new(platform, &letter).with_code_for(link_id);
                    mail.urgent().useless_at(now + codes::LIFETIME).queue(conn)?;
                }
                Ok(Hindrance::CodeSent(key.expose().to_owned()))
            })
            .await
    }
}

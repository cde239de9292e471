//! Verifies the password and the mailed code that a guarded link may require.
//!
//! A link that requires both takes two requests. The first brings the password, and causes the
//! code to be mailed. The second brings only the code.

use super::outcome::Challenge;
use super::request::{LinkRequest, Resource};
use crate::links::codes::{self, CodeCheck};
use crate::links::throttle::{self, ThrottleKey};
use crate::links::{Attempt, Decision, Link, Token, decide};
use crate::outbox::mail::Mail;
use crate::services::Services;
use crate::shares::resolved_link::ResolvedLink;
use crate::shares::{notices, recipient_mail};
use crate::types::error::{Error, Result};
use crate::types::id::LinkId;
use crate::types::language::Phrase;

/// Marks in `attempt` which secrets the request has proved. Returns a challenge if one was wrong
/// or throttled, or if a code has been mailed. With `None`, the caller decides again.
pub(super) async fn verify(
    services: &Services,
    link_request: &mut LinkRequest,
    resolved: &ResolvedLink,
    attempt: &mut Attempt,
) -> Result<Option<Challenge>> {
    match verify_in_order(services, link_request, resolved, attempt).await {
        Err(error @ Error::Throttled { .. }) => Ok(Some(Challenge::Throttled(error))),
        outcome => outcome,
    }
}

async fn verify_in_order(
    services: &Services,
    link_request: &mut LinkRequest,
    resolved: &ResolvedLink,
    attempt: &mut Attempt,
) -> Result<Option<Challenge>> {
    let link = &resolved.link;
    let decide_now = |attempt: Attempt| decide(link, attempt, services.clock.now());

    let code = link_request.code.take();
    if matches!(decide_now(*attempt), Decision::NeedsPassword | Decision::NeedsCode)
        && let Some(gate_key) = link_request.gate_key.clone()
        && let Some(code) = code
    {
        return verify_code(services, link.id, gate_key, code, attempt).await;
    }

    if let Some(password) = link_request.password.take()
        && decide_now(*attempt) == Decision::NeedsPassword
    {
        let key = ThrottleKey::link(link.id);
        let network = link_request.client.rate_limit_key();
        let hash = link.password_hash.clone();
        attempt.knows_password =
            throttle::check_password(services, key, network, password, hash).await?;
        if !attempt.knows_password {
            notices::after_wrong_password(services, resolved).await?;
            return Ok(Some(Challenge::PasswordWrong));
        }
    }

    if decide_now(*attempt) == Decision::NeedsCode
        && matches!(link_request.resource, Resource::Page | Resource::Download)
    {
        let challenge = mail_code(services, link_request, resolved).await?;
        return Ok(Some(challenge));
    }
    Ok(None)
}

async fn verify_code(
    services: &Services,
    link_id: LinkId,
    gate_key: Token,
    code: String,
    attempt: &mut Attempt,
) -> Result<Option<Challenge>> {
    let gate_key_text = gate_key.expose().to_owned();
    let outcome = services
        .write(move |conn, platform| {
            codes::check(conn, link_id, &gate_key, &code, platform.clock.now())
        })
        .await?;
    match outcome {
        CodeCheck::Right => {
            // A code is mailed only after the right password, so it proves both.
            attempt.knows_password = true;
            attempt.knows_code = true;
            Ok(None)
        }
        CodeCheck::Wrong => Ok(Some(Challenge::CodeWrong(gate_key_text))),
        CodeCheck::Expired => Ok(Some(Challenge::CodeExpired)),
    }
}

async fn mail_code(
    services: &Services,
    link_request: &LinkRequest,
    resolved: &ResolvedLink,
) -> Result<Challenge> {
    if services.config.check_mail("code").is_err() {
        return Err(Error::Conflict(Phrase::of("code-without-mail")));
    }
    let gate_key = link_request.gate_key.clone().unwrap_or_else(Token::generate);
    let link_id = resolved.link.id;
    let mut content = recipient_mail::code_mail(resolved)?;
    let checked_password_hash = resolved.link.password_hash.clone();
    services
        .write(move |conn, platform| {
            let now = platform.clock.now();
            let link = Link::lock(conn, link_id)?;
            // The code will stand in for the password, so none is sent if the owner has changed
            // the password since it was checked.
            if link.password_hash != checked_password_hash {
                return Ok(Challenge::PasswordWrong);
            }
            content.code = codes::issue(conn, link_id, &gate_key, now)?;
            if content.code.is_some() {
                let mail = Mail::new(platform, &content).with_code_for(link_id);
                mail.urgent().useless_at(now + codes::LIFETIME).queue(conn)?;
            }
            Ok(Challenge::CodeSent(gate_key.expose().to_owned()))
        })
        .await
}

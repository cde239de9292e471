//! The steps that `redeem` and `forward` share: finding a link by its token, checking it, spending
//! a use, and recording a refusal.

use super::AppLink;
use crate::accounts::Caller;
use crate::audit::{Action, Event, Subject};
use crate::links::{Decision, Intent, OpeningRequest, OpeningResult, Token};
use crate::services::Services;
use crate::types::error::{Error, Result};

/// Handles one request to redeem one of the caller's app links.
pub(super) struct Redeemer<'a> {
    services: &'a Services,
    caller: &'a Caller,
    /// Whether events name the caller as their actor.
    caller_is_actor: bool,
}

impl<'a> Redeemer<'a> {
    pub fn for_application(services: &'a Services, caller: &'a Caller) -> Self {
        Self { services, caller, caller_is_actor: true }
    }

    /// A proxy asks on a visitor's behalf, so its events name no actor.
    pub fn for_proxy(services: &'a Services, caller: &'a Caller) -> Self {
        Self { services, caller, caller_is_actor: false }
    }

    /// Returns `None` for another account's link, just as for an unknown token.
    pub async fn find(&self, token: &str) -> Result<Option<AppLink>> {
        let Some(token) = parse_presented_token(token) else { return Ok(None) };
        let issuer = self.caller.id();
        self.services
            .read(move |conn, platform| AppLink::find(conn, &platform.keys, issuer, &token))
            .await
    }

    /// Refuses a link that was not found, has another type, or can no longer be opened.
    pub async fn check_usable(&self, found: Option<AppLink>, link_type: &str) -> Result<AppLink> {
        let Some(app_link) = found else {
            let event = self.event(None, Action::TokenInvalid).with_reason("unknown");
            return self.refuse(event, Error::Gone).await;
        };
        if app_link.metadata.link_type != link_type {
            let event = self.event(Some(&app_link), Action::TokenInvalid).with_reason("wrong_type");
            return self.refuse(event, Error::Gone).await;
        }
        if let Some(reason) = app_link.link.lifecycle().refuses_opening(self.services.clock.now()) {
            let event = self.event(Some(&app_link), reason.into());
            return self.refuse(event, Error::Gone).await;
        }
        Ok(app_link)
    }

    /// Spends one use, records it as `action`, and returns the updated link.
    pub async fn spend(&self, app_link: AppLink, action: Action) -> Result<AppLink> {
        let event = self.event(Some(&app_link), action);
        let opening = OpeningRequest {
            link_id: app_link.link.id,
            intent: Intent::Deliberate,
            checked_password_hash: None,
            knows_code: false,
            first_use_notice: None,
            gate_key: None,
            event,
        };
        match self.services.writer.open(opening).await? {
            OpeningResult::Opened(opened) => Ok(AppLink { link: opened.link, ..app_link }),
            OpeningResult::Refused(Decision::Dead(reason)) => {
                let event = self.event(Some(&app_link), reason.into());
                self.refuse(event, Error::Gone).await
            }
            _ => Err(Error::internal("an app link has no gate and no visit")),
        }
    }

    /// Records `event`, then fails with `error`.
    pub async fn refuse<T>(&self, event: Event, error: Error) -> Result<T> {
        self.services.writer.record_or_count(self.caller.client.rate_limit_key(), event).await?;
        Err(error)
    }

    /// Builds an event about the link or, if none was found, about the caller's account.
    pub fn event(&self, app_link: Option<&AppLink>, action: Action) -> Event {
        let now = self.services.clock.now();
        let client = &self.caller.client;
        let event = match app_link {
            Some(app_link) => app_link.event(now, action, client),
            None => Event::new(now, action, Subject::account(self.caller.id()), client),
        };
        if self.caller_is_actor { event.with_actor(&self.caller.account.email) } else { event }
    }
}

/// Parses a token and ignores punctuation after it. An app link's URL ends in its token, and mail
/// programs often treat the punctuation that follows as part of the URL. If letters or digits
/// follow, the text is some other value and not a token.
pub(super) fn parse_presented_token(text: &str) -> Option<Token> {
    let (token, rest) = Token::recover(text)?;
    if !text.starts_with(token.expose()) || rest.contains(char::is_alphanumeric) {
        return None;
    }
    Some(token)
}

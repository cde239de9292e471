//! Inspecting and consuming an app link. Every call is an event, and no refusal spends a use.

use super::AppLink;
use crate::accounts::Caller;
use crate::audit::{Action, Event, Subject};
use crate::links::{Decision, Intent, OpeningRequest, OpeningResult, Token};
use crate::services::Services;
use crate::types::error::{Error, Result};

/// What the application expects of a token, and knows of the person who brought it.
pub struct PresentedToken {
    pub token: String,
    pub link_type: String,
    pub organization_id: Option<String>,
    pub permissions: Vec<String>,
}

/// A call about one account's app links.
pub(super) struct Redeemer<'a> {
    pub services: &'a Services,
    pub caller: &'a Caller,
    /// A proxy asks on a visitor's behalf, so those events name no actor.
    pub names_actor: bool,
}

pub async fn inspect(
    services: &Services,
    caller: &Caller,
    presented: PresentedToken,
) -> Result<AppLink> {
    let redeemer = Redeemer { services, caller, names_actor: true };
    let found = redeemer.check(&presented).await?;
    services
        .writer
        .record(redeemer.event(Some(&found), Action::View).with_reason("inspect"))
        .await?;
    Ok(found)
}

pub async fn consume(
    services: &Services,
    caller: &Caller,
    presented: PresentedToken,
) -> Result<AppLink> {
    let redeemer = Redeemer { services, caller, names_actor: true };
    redeemer.spend(redeemer.check(&presented).await?, Action::Consume).await
}

impl Redeemer<'_> {
    async fn check(&self, presented: &PresentedToken) -> Result<AppLink> {
        let found =
            self.check_alive(self.find(&presented.token).await?, &presented.link_type).await?;
        let is_other_organization = found.metadata.organization_id.is_some()
            && found.metadata.organization_id != presented.organization_id;
        let missing = found
            .payload
            .required_permissions
            .iter()
            .find(|needed| !presented.permissions.contains(needed));
        let (reason, message) = match missing {
            _ if is_other_organization => (
                "wrong_organization",
                "This link is bound to an organization that organization_id does not name.".into(),
            ),
            Some(needed) => (
                "missing_permission",
                format!(
                    "This link needs the permission “{needed}”, which permissions does not list."
                ),
            ),
            None => return Ok(found),
        };
        self.refuse(
            self.event(Some(&found), Action::OutOfScope).with_reason(reason),
            Error::Forbidden(message),
        )
        .await
    }

    /// Another account's link is as unknown as no link.
    pub async fn find(&self, token: &str) -> Result<Option<AppLink>> {
        let Some(token) = as_brought(token) else { return Ok(None) };
        let issuer = self.caller.id();
        self.services
            .read(move |conn, platform| AppLink::find(conn, &platform.keys, issuer, &token))
            .await
    }

    pub async fn check_alive(&self, found: Option<AppLink>, link_type: &str) -> Result<AppLink> {
        let event = match found {
            None => self.event(None, Action::TokenInvalid).with_reason("unknown"),
            Some(found) if found.metadata.link_type != link_type => {
                self.event(Some(&found), Action::TokenInvalid).with_reason("wrong_type")
            }
            Some(found) => {
                match found.link.lifecycle().refuses_opening(self.services.clock.now()) {
                    Some(reason) => self.event(Some(&found), reason.into()),
                    None => return Ok(found),
                }
            }
        };
        self.refuse(event, Error::Gone).await
    }

    pub async fn spend(&self, found: AppLink, action: Action) -> Result<AppLink> {
        let event = self.event(Some(&found), action);
        let opening = OpeningRequest {
            link_id: found.link.id,
            intent: Intent::Deliberate,
            checked_hash: None,
            knows_code: false,
            first_use_notice: None,
            gate_key: None,
            event,
        };
        match self.services.writer.open(opening).await? {
            OpeningResult::Opened(opened) => Ok(AppLink { link: opened.link, ..found }),
            OpeningResult::Refused(Decision::Dead(reason)) => {
                self.refuse(self.event(Some(&found), reason.into()), Error::Gone).await
            }
            _ => Err(Error::internal("an app link has no gate and no visit")),
        }
    }

    pub async fn refuse<T>(&self, event: Event, error: Error) -> Result<T> {
        self.services.writer.record_refusal(self.caller.client.network(), event).await?;
        Err(error)
    }

    pub fn event(&self, found: Option<&AppLink>, action: Action) -> Event {
        let (now, client) = (self.services.clock.now(), &self.caller.client);
        let event = match found {
            Some(found) => found.event(now, action, client),
            None => Event::new(now, action, Subject::account(self.caller.id()), client),
        };
        if self.names_actor { event.by(&self.caller.account.email) } else { event }
    }
}

/// An app link ends in its token, so punctuation that a mail program took into the link ends up
/// here. More letters make it some other value.
pub(super) fn as_brought(text: &str) -> Option<Token> {
    let (token, rest) = Token::recover(text)?;
    let is_at_start = text.starts_with(token.expose());
    (is_at_start && !rest.contains(char::is_alphanumeric)).then_some(token)
}

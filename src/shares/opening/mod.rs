//! One request under `/p/`, from its token to an answer and an event.

mod allowed;
mod lookup;
mod secrets;
mod shortcut;

pub use allowed::AllowedRequest;
pub use lookup::{LinkLookup, LinkOwner, ResolvedLink};
pub use shortcut::Shortcuts;

use std::sync::Arc;

use super::uploads;
use crate::audit::{Action, ClientInfo, Event, Subject};
use crate::files::File;
use crate::links::visits::{self, Visit};
use crate::links::{Attempt, Decision, Intent, Token, Visitor, decide};
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, VisitId};
use crate::types::share_kind::ShareKind;

/// What a request shows at the door.
pub struct LinkRequest {
    /// Nothing if it was malformed.
    pub token: Option<Token>,
    pub client: ClientInfo,
    pub resource: Resource,
    pub intent: Intent,
    /// From a genuine cookie. The visit may be over.
    pub visit_id: Option<VisitId>,
    /// The random value in the gate form, which tells a second click from a second visitor.
    pub gate_key: Option<Token>,
    pub password: Option<Password>,
    pub code: Option<String>,
    /// The gate's form has come back without the cookie that the gate set.
    pub blocks_cookies: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Resource {
    Page,
    Download,
    File,
    Upload,
    /// To go on with the upload whose address the request knows.
    Resume(FileId),
    /// Something that no share has.
    Unknown,
}

pub enum AccessResult<T> {
    Challenged(Arc<ResolvedLink>, Challenge),
    Allowed(T),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Challenge {
    Confirm,
    CookiesBlocked,
    PasswordMissing,
    PasswordWrong,
    Throttled(Error),
    /// The form for the code carries this gate key.
    CodeSent(String),
    CodeWrong(String),
    CodeExpired,
}

/// A knock whose link and visit have been looked up. Nothing is decided or recorded yet.
pub struct AccessCheck {
    link_request: LinkRequest,
    resolved: Option<Arc<ResolvedLink>>,
    visitor: Visitor,
    visit: Option<Visit>,
    upload: Option<Box<File>>,
}

pub async fn look_up(
    services: &Services,
    lookup: &LinkLookup,
    link_request: LinkRequest,
) -> Result<AccessCheck> {
    let found = match &link_request.token {
        Some(token) => lookup.find(token.hash(), link_request.visit_id).await?,
        None => None,
    };
    let (resolved, visit) = found.unzip();
    let visit = visit.flatten();
    let visitor = if visit.is_some() { Visitor::InVisit } else { Visitor::New };
    let mut access_check = AccessCheck { link_request, resolved, visitor, visit, upload: None };
    access_check.recognise(services).await?;
    Ok(access_check)
}

impl AccessCheck {
    /// Finds the visit of a request that has its upload's address or its gate form.
    async fn recognise(&mut self, services: &Services) -> Result<()> {
        let Some(resolved) = self.resolved.clone() else { return Ok(()) };
        if let Resource::Resume(file_id) = self.link_request.resource {
            return self.recognise_upload(services, &resolved, file_id).await;
        }
        if let (None, Some(gate_key)) = (self.visit, &self.link_request.gate_key) {
            let gate_key = gate_key.hash();
            self.visit = services
                .read(move |conn, platform| {
                    visits::begun_by(conn, &resolved.link, gate_key, platform.clock.now())
                })
                .await?;
            if self.visit.is_some() {
                self.visitor = Visitor::Returning;
            }
        }
        Ok(())
    }

    async fn recognise_upload(
        &mut self,
        services: &Services,
        resolved: &ResolvedLink,
        file_id: FileId,
    ) -> Result<()> {
        let upload = uploads::resumable(services, &resolved.share, file_id).await?;
        let visit = match upload.as_ref().and_then(File::source) {
            Some(source) => services.read(move |conn, _| Visit::find(conn, source)).await?,
            None => None,
        };
        let may_resume = |visit: &Visit| {
            let is_in_another_visit = self.visit.is_some_and(|current| current.id != visit.id);
            visit.link_id == resolved.link.id
                && !visit.is_ended(&resolved.link)
                && !is_in_another_visit
        };
        let Some(visit) = visit.filter(may_resume) else {
            self.link_request.resource = Resource::Unknown;
            return Ok(());
        };
        let has_cookie = self.link_request.visit_id == Some(visit.id);
        self.visitor = if has_cookie { Visitor::InVisit } else { Visitor::Returning };
        self.visit = Some(visit);
        self.upload = upload.map(Box::new);
        Ok(())
    }

    /// Whether the request belongs to a visit that is under way.
    pub fn is_in_visit(&self, services: &Services) -> bool {
        let is_alive = |resolved: &Arc<ResolvedLink>| {
            resolved.link.lifecycle().refuses_visits(services.clock.now()).is_none()
        };
        self.visitor == Visitor::InVisit && self.resolved.as_ref().is_some_and(is_alive)
    }

    /// Decides, and records a refusal. Nothing is spent yet. A dead link is `Error::Gone`.
    pub async fn check(mut self, services: &Services) -> Result<AccessResult<AllowedRequest>> {
        let Some(resolved) = self.resolved.clone() else {
            let reason = if self.link_request.token.is_some() { "unknown" } else { "malformed" };
            let event = self.event(services, Action::TokenInvalid).with_reason(reason);
            return self.refuse(services, event, Error::Gone).await;
        };
        let is_offered = offers(resolved.share.kind, self.link_request.resource);
        let intent = if is_offered { self.link_request.intent } else { Intent::Probe };
        let mut attempt =
            Attempt { intent, visitor: self.visitor, knows_password: false, knows_code: false };
        let mut decision = decide(&resolved.link, attempt, services.clock.now());
        let is_dead = matches!(decision, Decision::Dead(_));
        // Without its cookie, a visit would be over with the answer that begins it.
        if !is_dead
            && self.link_request.blocks_cookies
            && matches!(resolved.share.kind, ShareKind::Files | ShareKind::Request)
        {
            return self.hold(services, resolved, Challenge::CookiesBlocked).await;
        }
        if matches!(decision, Decision::NeedsPassword | Decision::NeedsCode) {
            if let Some(challenge) =
                Box::pin(self.check_secrets(services, &resolved, &mut attempt)).await?
            {
                return self.hold(services, resolved, challenge).await;
            }
            decision = decide(&resolved.link, attempt, services.clock.now());
        }
        if !is_offered && !is_dead {
            let event = self.event(services, Action::View).with_reason("no_such_route");
            return self.refuse(services, event, Error::NotFound).await;
        }
        match decision {
            Decision::HeadersOnly | Decision::Open | Decision::Continue => {
                Ok(AccessResult::Allowed(AllowedRequest {
                    access_check: self,
                    resolved,
                    attempt,
                    decision,
                }))
            }
            refusal => self.turn_back(services, resolved, refusal).await,
        }
    }

    async fn turn_back<T>(
        &self,
        services: &Services,
        resolved: Arc<ResolvedLink>,
        refusal: Decision,
    ) -> Result<AccessResult<T>> {
        match refusal {
            Decision::Dead(reason) => {
                let mut event = self.event(services, reason.into());
                if resolved.share.deleted_at.is_some() {
                    event = event.with_reason("share_deleted");
                }
                self.refuse(services, event, Error::Gone).await
            }
            Decision::NeedsPassword => {
                self.hold(services, resolved, Challenge::PasswordMissing).await
            }
            _ => self.hold(services, resolved, Challenge::Confirm).await,
        }
    }

    async fn hold<T>(
        &self,
        services: &Services,
        resolved: Arc<ResolvedLink>,
        challenge: Challenge,
    ) -> Result<AccessResult<T>> {
        let wants_content = self.link_request.resource != Resource::Page
            && self.link_request.intent != Intent::Probe;
        let action = match challenge {
            Challenge::Confirm if wants_content && resolved.link.password_hash.is_some() => {
                Action::PasswordRequired
            }
            Challenge::Confirm | Challenge::CookiesBlocked => Action::View,
            Challenge::PasswordMissing => Action::PasswordRequired,
            Challenge::PasswordWrong => Action::PasswordInvalid,
            Challenge::Throttled(_) => Action::Throttled,
            Challenge::CodeSent(_) => Action::CodeSent,
            Challenge::CodeWrong(_) | Challenge::CodeExpired => Action::CodeInvalid,
        };
        match self.event(services, action) {
            event if action == Action::Throttled => {
                services.writer.record_refusal(self.link_request.client.network(), event).await?
            }
            event => services.writer.record(event).await?,
        }
        Ok(AccessResult::Challenged(resolved, challenge))
    }

    async fn refuse<T>(&self, services: &Services, event: Event, error: Error) -> Result<T> {
        services.writer.record_refusal(self.link_request.client.network(), event).await?;
        Err(error)
    }

    fn event(&self, services: &Services, action: Action) -> Event {
        let subject =
            self.resolved.as_ref().map_or(Subject::default(), |resolved| resolved.link.subject());
        Event::new(services.clock.now(), action, subject, &self.link_request.client)
    }
}

/// Asking a share for what its kind does not have must not spend a use.
fn offers(kind: ShareKind, resource: Resource) -> bool {
    matches!(
        (kind, resource),
        (_, Resource::Page)
            | (ShareKind::Files, Resource::Download | Resource::File)
            | (ShareKind::Note, Resource::Download)
            | (ShareKind::Request, Resource::Upload | Resource::Resume(_))
    )
}

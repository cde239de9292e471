//! Looks a request's link up, then decides whether the request is allowed. No use is spent here.

use std::sync::Arc;

use super::allowed::AllowedRequest;
use super::lookup::{FoundLink, LinkLookup};
use super::outcome::{AccessResult, Challenge};
use super::request::LinkRequest;
use super::visitor::{self, VisitorState};
use super::{refusal, secrets};
use crate::links::{Attempt, Decision, Intent, Visitor, decide};
use crate::services::Services;
use crate::shares::resolved_link::ResolvedLink;
use crate::types::error::Result;
use crate::types::share_kind::ShareKind;

/// A request whose link and visit have been looked up. Nothing is decided or recorded yet.
pub struct AccessCheck {
    link_request: LinkRequest,
    /// `None` if the token is malformed or unknown.
    resolved: Option<Arc<ResolvedLink>>,
    state: VisitorState,
}

pub async fn look_up(
    services: &Services,
    lookup: &LinkLookup,
    mut link_request: LinkRequest,
) -> Result<AccessCheck> {
    let found = match &link_request.token {
        Some(token) => lookup.find(token.hash(), link_request.visit_id).await?,
        None => None,
    };
    let Some(FoundLink { resolved, cookie_visit }) = found else {
        return Ok(AccessCheck { link_request, resolved: None, state: VisitorState::NEW });
    };
    let state = visitor::recognise(services, &mut link_request, &resolved, cookie_visit).await?;
    Ok(AccessCheck { link_request, resolved: Some(resolved), state })
}

impl AccessCheck {
    /// Whether the request has the cookie of a visit that is under way.
    pub fn is_in_visit(&self, services: &Services) -> bool {
        let Some(resolved) = &self.resolved else { return false };
        self.state.visitor == Visitor::InVisit
            && resolved.link.lifecycle().refuses_visits(services.clock.now()).is_none()
    }

    /// Allows the request, or records why not. A dead link is `Error::Gone`.
    pub async fn check(self, services: &Services) -> Result<AccessResult<AllowedRequest>> {
        let Self { mut link_request, resolved, state } = self;
        let Some(resolved) = resolved else {
            return refusal::invalid_token(services, &link_request).await;
        };

        // Asking for something that this kind of share does not have must not spend a use.
        let resource_exists = link_request.resource.exists_for(resolved.share.kind);
        let mut attempt = Attempt {
            intent: if resource_exists { link_request.intent } else { Intent::Probe },
            visitor: state.visitor,
            knows_password: false,
            knows_code: false,
        };
        let mut decision = decide(&resolved.link, attempt, services.clock.now());
        if let Decision::Dead(reason) = decision {
            return refusal::dead_link(services, &link_request, &resolved, reason).await;
        }

        if link_request.blocks_cookies && needs_cookies(resolved.share.kind) {
            let challenge = Challenge::CookiesBlocked;
            return refusal::challenge(services, &link_request, resolved, challenge).await;
        }

        if needs_verifying(decision) {
            // Boxed, so that this large future does not add to the size of every request's.
            let verify =
                Box::pin(secrets::verify(services, &mut link_request, &resolved, &mut attempt));
            if let Some(challenge) = verify.await? {
                return refusal::challenge(services, &link_request, resolved, challenge).await;
            }
            decision = decide(&resolved.link, attempt, services.clock.now());
        }

        if !resource_exists {
            return refusal::no_such_resource(services, &link_request, &resolved).await;
        }

        match decision {
            Decision::HeadersOnly | Decision::Open | Decision::Continue => {
                let allowed = AllowedRequest { resolved, link_request, state, attempt, decision };
                Ok(AccessResult::Allowed(allowed))
            }
            Decision::Dead(_)
            | Decision::NeedsConfirmation
            | Decision::NeedsPassword
            | Decision::NeedsCode => {
                refusal::for_decision(services, &link_request, resolved, decision).await
            }
        }
    }
}

/// Whether the decision asks for something that `secrets::verify` can check.
fn needs_verifying(decision: Decision) -> bool {
    match decision {
        Decision::NeedsPassword | Decision::NeedsCode => true,
        Decision::Dead(_)
        | Decision::NeedsConfirmation
        | Decision::HeadersOnly
        | Decision::Open
        | Decision::Continue => false,
    }
}

/// Downloading or uploading takes further requests after the opening. Without the visit's cookie,
/// a use would be spent on a page whose buttons do not work.
fn needs_cookies(kind: ShareKind) -> bool {
    matches!(kind, ShareKind::Files | ShareKind::Request)
}

//! The ways in which a request is stopped. Each records an event, then returns an error or a
//! challenge for the gate.

use std::sync::Arc;

use super::outcome::{AccessResult, Challenge};
use super::request::{LinkRequest, Resource};
use crate::audit::{Action, Event, Subject};
use crate::links::lifecycle::DeadReason;
use crate::links::{Decision, Intent, Link};
use crate::services::Services;
use crate::shares::resolved_link::ResolvedLink;
use crate::types::error::{Error, Result};

/// Stops a request that `decide` did not allow.
pub(super) async fn for_decision<T>(
    services: &Services,
    link_request: &LinkRequest,
    resolved: Arc<ResolvedLink>,
    decision: Decision,
) -> Result<AccessResult<T>> {
    match decision {
        Decision::Dead(reason) => dead_link(services, link_request, &resolved, reason).await,
        Decision::NeedsPassword => {
            challenge(services, link_request, resolved, Challenge::PasswordMissing).await
        }
        Decision::NeedsConfirmation | Decision::NeedsCode => {
            challenge(services, link_request, resolved, Challenge::Confirm).await
        }
        Decision::HeadersOnly | Decision::Open | Decision::Continue => {
            Err(Error::internal("a request that was allowed was also refused"))
        }
    }
}

pub(super) async fn invalid_token<T>(services: &Services, link_request: &LinkRequest) -> Result<T> {
    let reason = if link_request.token.is_some() { "unknown" } else { "malformed" };
    let event = link_request.event(services, Action::TokenInvalid, Subject::default());
    record_refusal(services, link_request, event.with_reason(reason)).await?;
    Err(Error::Gone)
}

/// Only the event has the reason. To the client, a dead link looks like an unknown one.
pub(super) async fn dead_link<T>(
    services: &Services,
    link_request: &LinkRequest,
    resolved: &ResolvedLink,
    reason: DeadReason,
) -> Result<T> {
    let mut event = link_request.event(services, reason.into(), resolved.link.subject());
    if resolved.share.deleted_at.is_some() {
        event = event.with_reason("share_deleted");
    }
    record_refusal(services, link_request, event).await?;
    Err(Error::Gone)
}

pub(super) async fn no_such_resource<T>(
    services: &Services,
    link_request: &LinkRequest,
    resolved: &ResolvedLink,
) -> Result<T> {
    let event = link_request.event(services, Action::View, resolved.link.subject());
    record_refusal(services, link_request, event.with_reason("no_such_route")).await?;
    Err(Error::NotFound)
}

pub(super) async fn challenge<T>(
    services: &Services,
    link_request: &LinkRequest,
    resolved: Arc<ResolvedLink>,
    challenge: Challenge,
) -> Result<AccessResult<T>> {
    let action = action_for(&challenge, link_request, &resolved.link);
    let event = link_request.event(services, action, resolved.link.subject());
    if action == Action::Throttled {
        record_refusal(services, link_request, event).await?;
    } else {
        services.writer.record(event).await?;
    }
    Ok(AccessResult::Challenged(resolved, challenge))
}

fn action_for(challenge: &Challenge, link_request: &LinkRequest, link: &Link) -> Action {
    let wants_content =
        link_request.resource != Resource::Page && link_request.intent != Intent::Probe;
    match challenge {
        Challenge::Confirm if wants_content && link.password_hash.is_some() => {
            Action::PasswordRequired
        }
        Challenge::Confirm | Challenge::CookiesBlocked => Action::View,
        Challenge::PasswordMissing => Action::PasswordRequired,
        Challenge::PasswordWrong => Action::PasswordInvalid,
        Challenge::Throttled(_) => Action::Throttled,
        Challenge::CodeSent(_) => Action::CodeSent,
        Challenge::CodeWrong(_) | Challenge::CodeExpired => Action::CodeInvalid,
    }
}

async fn record_refusal(
    services: &Services,
    link_request: &LinkRequest,
    event: Event,
) -> Result<()> {
    services.writer.record_or_count(link_request.client.rate_limit_key(), event).await
}

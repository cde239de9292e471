//! Saves a busy redirect its look-up, since the writer reads and decides again anyway.
//!
//! All that is remembered is which link a token has, and that never changes. So a revocation or
//! a new target holds at once, on every node.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::request::{LinkRequest, Resource};
use crate::audit::{Action, Event, Subject};
use crate::links::visits::Visit;
use crate::links::{Intent, OpeningRequest, OpeningResult, SpentUse, TokenHash};
use crate::services::Services;
use crate::shares::Share;
use crate::shares::resolved_link::ResolvedLink;
use crate::types::error::{Error, Result};
use crate::types::id::LinkId;
use crate::types::share_kind::ShareKind;

/// Under 1 MiB. When it is full, it starts afresh.
const MAX_ENTRIES: usize = 14_000;

#[derive(Default)]
pub struct Shortcuts(Mutex<HashMap<TokenHash, LinkId>>);

impl Shortcuts {
    /// Called only after an opening. A link's first opening must take the full path, because that
    /// queues the owner's notice.
    pub(super) fn learn(&self, link_request: &LinkRequest, resolved: &ResolvedLink) {
        if let Some(token) = &link_request.token
            && resolved.share.kind == ShareKind::Redirect
            && !resolved.link.is_guarded()
        {
            let mut known = self.known();
            if known.len() >= MAX_ENTRIES {
                known.clear();
            }
            known.insert(token.hash(), resolved.link.id);
        }
    }

    /// The target and the new visit. Without them nothing has been spent or recorded, and the
    /// request must go through the usual steps.
    pub async fn follow(
        &self,
        services: &Services,
        link_request: &LinkRequest,
    ) -> Result<Option<(String, Option<Visit>)>> {
        let is_plain = link_request.resource == Resource::Page
            && link_request.intent == Intent::Follow
            && link_request.visit_id.is_none();
        let Some(token) =
            link_request.token.as_ref().filter(|_| is_plain).map(|token| token.hash())
        else {
            return Ok(None);
        };
        let Some(link_id) = self.known().get(&token).copied() else { return Ok(None) };
        let opening = OpeningRequest {
            link_id,
            intent: Intent::Follow,
            checked_password_hash: None,
            knows_code: false,
            gate_key: None,
            first_use_notice: None,
            event: Event::new(
                services.clock.now(),
                Action::Open,
                Subject::default(),
                &link_request.client,
            ),
        };
        match services.writer.open(opening).await {
            Ok(OpeningResult::Opened(opened)) => {
                let SpentUse { link, visit, encrypted_target } = *opened;
                let (share_id, encrypted) =
                    link.share_id.zip(encrypted_target).ok_or(Error::Gone)?;
                Ok(Some((Share::decrypt_target(&services.keys, share_id, &encrypted)?, visit)))
            }
            Ok(_) | Err(Error::Gone) => {
                self.known().remove(&token);
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }

    fn known(&self) -> MutexGuard<'_, HashMap<TokenHash, LinkId>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

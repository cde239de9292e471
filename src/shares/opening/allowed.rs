//! A request that may go in. Only success counts, so its handler first makes sure that it can be
//! served, and only then lets it spend a use.

use std::sync::Arc;

use super::{AccessCheck, AccessResult, ResolvedLink, Shortcuts};
use crate::audit::{Action, Detail, Event};
use crate::files::File;
use crate::links::{Attempt, Decision, OpeningRequest, OpeningResult, Token};
use crate::services::Services;
use crate::shares::{OpenedLink, notices};
use crate::types::error::{Error, Result};
use crate::types::id::FileId;
use crate::types::language::Phrase;
use crate::types::share_kind::ShareKind;

pub struct AllowedRequest {
    pub resolved: Arc<ResolvedLink>,
    pub(super) access_check: AccessCheck,
    pub(super) attempt: Attempt,
    pub(super) decision: Decision,
}

impl AllowedRequest {
    /// Spends a use, unless the request is within a visit. The link is checked again for that.
    pub async fn enter(
        self,
        services: &Services,
        shortcuts: &Shortcuts,
    ) -> Result<AccessResult<OpenedLink>> {
        let (mut visit, mut has_opened) = (self.access_check.visit, false);
        if self.decision == Decision::Open {
            match services.writer.open(self.opening(services)).await? {
                OpeningResult::Opened(opened) => {
                    shortcuts.learn(&self.access_check.link_request, &self.resolved);
                    (visit, has_opened) = (opened.visit, true);
                }
                OpeningResult::Rejoined(earlier) => visit = Some(earlier),
                OpeningResult::Refused(refusal) => {
                    return self.access_check.turn_back(services, self.resolved, refusal).await;
                }
            }
        }
        Ok(AccessResult::Allowed(OpenedLink {
            resolved: self.resolved,
            client: self.access_check.link_request.client,
            visitor: self.access_check.visitor,
            visit,
            has_opened,
            upload: self.access_check.upload.map(|file| *file),
        }))
    }

    fn opening(&self, services: &Services) -> OpeningRequest {
        OpeningRequest {
            link_id: self.resolved.link.id,
            intent: self.attempt.intent,
            checked_hash: self.resolved.link.password_hash.clone(),
            gate_key: self.access_check.link_request.gate_key.as_ref().map(Token::hash),
            knows_code: self.attempt.knows_code,
            first_use_notice: notices::of_first_opening(services, &self.resolved),
            event: self.event(services, Action::Open),
        }
    }

    /// Before one of a limited number of uses goes, tries what the visit will need of the storage.
    pub async fn check_storage(&self, services: &Services, file_id: Option<FileId>) -> Result<()> {
        if self.decision != Decision::Open || self.resolved.link.max_uses.is_none() {
            return Ok(());
        }
        let share_id = self.resolved.share.id;
        match self.resolved.share.kind {
            ShareKind::Files
                if services
                    .read(move |conn, _| File::totals(conn, share_id, None))
                    .await?
                    .count
                    == 0 =>
            {
                Err(Error::Conflict(Phrase::of("no-files")))
            }
            ShareKind::Files => services.files.check_readable(share_id, file_id).await,
            ShareKind::Request => {
                services.files.storage.check_writable().await?;
                services.files.check_room(share_id, self.resolved.link.id, 1).await
            }
            ShareKind::Note | ShareKind::Redirect => Ok(()),
        }
    }

    /// Before a use goes to an upload, checks that there is room for it. Records a refusal.
    pub async fn check_upload(&self, services: &Services, name: &str, size: i64) -> Result<()> {
        if self.decision != Decision::Open {
            return Ok(());
        }
        let checked = async {
            services.files.check_room(self.resolved.share.id, self.resolved.link.id, size).await?;
            self.check_storage(services, None).await
        };
        let Err(error) = checked.await else { return Ok(()) };
        let detail = Detail {
            file: Some(name.to_owned()),
            reason: Some(error.public_message()),
            completed: Some(false),
            ..Detail::default()
        };
        services.writer.record(self.event(services, Action::UploadFailed).with(&detail)).await?;
        Err(error)
    }

    /// Records that this request cannot be served, and gives its error back.
    pub async fn record_failure<T>(&self, services: &Services, error: Error) -> Result<T> {
        let is_in_visit = self.decision == Decision::Continue;
        let event = self.event(services, if is_in_visit { Action::Revisit } else { Action::View });
        services.writer.record(event.with_reason("unavailable")).await?;
        Err(error)
    }

    pub fn event(&self, services: &Services, action: Action) -> Event {
        self.access_check.event(services, action)
    }
}

//! A request that may go in. Only success counts, so its handler first makes sure that it can be
//! served, and only then lets it spend a use.

use std::sync::Arc;

use super::{Answer, Approach, Offer, Shortcuts};
use crate::audit::{Action, Detail, Event};
use crate::files::File;
use crate::links::{Attempt, Decision, Opening, Outcome, Token};
use crate::services::Services;
use crate::shares::{Admission, Kind, notices};
use crate::types::error::{Error, Result};
use crate::types::id::Id;
use crate::types::language::Phrase;

pub struct Cleared {
    pub offer: Arc<Offer>,
    pub(super) approach: Approach,
    pub(super) attempt: Attempt,
    pub(super) decision: Decision,
}

impl Cleared {
    /// Spends a use, unless the request is within a visit. The link is checked again for that.
    pub async fn enter(
        self,
        services: &Services,
        shortcuts: &Shortcuts,
    ) -> Result<Answer<Admission>> {
        let (mut visit, mut has_opened) = (self.approach.visit, false);
        if self.decision == Decision::Open {
            match services.hits.open(self.opening(services)).await? {
                Outcome::Opened(opened) => {
                    shortcuts.learn(&self.approach.knock, &self.offer);
                    (visit, has_opened) = (opened.visit, true);
                }
                Outcome::Rejoined(earlier) => visit = Some(earlier),
                Outcome::Refused(refusal) => {
                    return self.approach.turn_back(services, self.offer, refusal).await;
                }
            }
        }
        Ok(Answer::Inside(Admission {
            offer: self.offer,
            origin: self.approach.knock.origin,
            standing: self.approach.standing,
            visit,
            has_opened,
            upload: self.approach.upload.map(|file| *file),
        }))
    }

    fn opening(&self, services: &Services) -> Opening {
        Opening {
            link_id: self.offer.link.id,
            intent: self.attempt.intent,
            checked_hash: self.offer.link.password_hash.clone(),
            gate_key: self.approach.knock.gate_key.as_ref().map(Token::hash),
            knows_code: self.attempt.knows_code,
            first_use_notice: notices::of_first_opening(services, &self.offer),
            event: self.event(services, Action::Open),
        }
    }

    /// Before one of a limited number of uses goes, tries what the visit will need of the storage.
    pub async fn check_storage(&self, services: &Services, file_id: Option<Id>) -> Result<()> {
        if self.decision != Decision::Open || self.offer.link.max_uses.is_none() {
            return Ok(());
        }
        let share_id = self.offer.share.id;
        match self.offer.share.kind {
            Kind::Files
                if services
                    .read(move |conn, _| File::totals(conn, share_id, None))
                    .await?
                    .count
                    == 0 =>
            {
                Err(Error::Conflict(Phrase::of("no-files")))
            }
            Kind::Files => services.files.check_readable(share_id, file_id).await,
            Kind::Request => {
                services.files.storage.check_writable().await?;
                services.files.check_room(share_id, self.offer.link.id, 1).await
            }
            Kind::Note | Kind::Redirect => Ok(()),
        }
    }

    /// Before a use goes to an upload, checks that there is room for it. Records a refusal.
    pub async fn check_upload(&self, services: &Services, name: &str, size: i64) -> Result<()> {
        if self.decision != Decision::Open {
            return Ok(());
        }
        let checked = async {
            services.files.check_room(self.offer.share.id, self.offer.link.id, size).await?;
            self.check_storage(services, None).await
        };
        let Err(error) = checked.await else { return Ok(()) };
        let detail = Detail {
            file: Some(name.to_owned()),
            reason: Some(error.public_message()),
            completed: Some(false),
            ..Detail::default()
        };
        services.hits.record(self.event(services, Action::UploadFailed).with(&detail)).await?;
        Err(error)
    }

    /// Records that this request cannot be served, and gives its error back.
    pub async fn give_up<T>(&self, services: &Services, error: Error) -> Result<T> {
        let is_in_visit = self.decision == Decision::Continue;
        let event = self.event(services, if is_in_visit { Action::Revisit } else { Action::View });
        services.hits.record(event.because("unavailable")).await?;
        Err(error)
    }

    pub fn event(&self, services: &Services, action: Action) -> Event {
        self.approach.event(services, action)
    }
}

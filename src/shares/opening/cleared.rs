//! A request that may go in. Only success counts, so its handler first makes sure that it can be
//! served, and only then lets it spend a use.

use std::sync::Arc;

use super::{Answer, Approach, Offer, Shortcuts};
use crate::audit::{Action, Detail, Event};
use crate::files::File;
use crate::instance::Instance;
use crate::links::{Attempt, Decision, Opening, Outcome, Token};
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
        instance: &Instance,
        shortcuts: &Shortcuts,
    ) -> Result<Answer<Admission>> {
        let (mut visit, mut has_opened) = (self.approach.visit, false);
        if self.decision == Decision::Open {
            match instance.hits.open(self.opening(instance)).await? {
                Outcome::Opened(opened) => {
                    shortcuts.learn(&self.approach.knock, &self.offer);
                    (visit, has_opened) = (opened.visit, true);
                }
                Outcome::Rejoined(earlier) => visit = Some(earlier),
                Outcome::Refused(refusal) => {
                    return self.approach.turn_back(instance, self.offer, refusal).await;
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

    fn opening(&self, instance: &Instance) -> Opening {
        Opening {
            link_id: self.offer.link.id,
            intent: self.attempt.intent,
            checked_hash: self.offer.link.password_hash.clone(),
            gate_key: self.approach.knock.gate_key.as_ref().map(Token::hash),
            knows_code: self.attempt.knows_code,
            first_use_notice: notices::of_first_opening(instance, &self.offer),
            event: self.event(instance, Action::Open),
        }
    }

    /// Before one of a limited number of uses goes, tries what the visit will need of the storage.
    pub async fn check_storage(&self, instance: &Instance, file_id: Option<Id>) -> Result<()> {
        if self.decision != Decision::Open || self.offer.link.max_uses.is_none() {
            return Ok(());
        }
        let share_id = self.offer.share.id;
        match self.offer.share.kind {
            Kind::Files
                if instance
                    .read(move |conn, _| File::totals(conn, share_id, None))
                    .await?
                    .count
                    == 0 =>
            {
                Err(Error::Conflict(Phrase::of("no-files")))
            }
            Kind::Files => instance.files.check_readable(share_id, file_id).await,
            Kind::Request => {
                instance.files.storage.check_writable().await?;
                instance.files.check_room(share_id, self.offer.link.id, 1).await
            }
            Kind::Note | Kind::Redirect => Ok(()),
        }
    }

    /// Before a use goes to an upload, checks that there is room for it. Records a refusal.
    pub async fn check_upload(&self, instance: &Instance, name: &str, size: i64) -> Result<()> {
        if self.decision != Decision::Open {
            return Ok(());
        }
        let checked = async {
            instance.files.check_room(self.offer.share.id, self.offer.link.id, size).await?;
            self.check_storage(instance, None).await
        };
        let Err(error) = checked.await else { return Ok(()) };
        let detail = Detail {
            file: Some(name.to_owned()),
            reason: Some(error.public_message()),
            completed: Some(false),
            ..Detail::default()
        };
        instance.hits.record(self.event(instance, Action::UploadFailed).with(&detail)).await?;
        Err(error)
    }

    /// Records that this request cannot be served, and gives its error back.
    pub async fn give_up<T>(&self, instance: &Instance, error: Error) -> Result<T> {
        let is_in_visit = self.decision == Decision::Continue;
        let event = self.event(instance, if is_in_visit { Action::Revisit } else { Action::View });
        instance.hits.record(event.because("unavailable")).await?;
        Err(error)
    }

    pub fn event(&self, instance: &Instance, action: Action) -> Event {
        self.approach.event(instance, action)
    }
}

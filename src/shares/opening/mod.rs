//! One request under `/p/`, from its token to an answer and an event.

mod cleared;
mod lookup;
mod secrets;
mod shortcut;

pub use cleared::Cleared;
pub use lookup::{Lookup, Offer, Sender};
pub use shortcut::Shortcuts;

use std::sync::Arc;

use super::{Kind, uploads};
use crate::audit::{Action, Event, Origin, Subject};
use crate::files::File;
use crate::links::visits::{self, Visit};
use crate::links::{Attempt, Decision, Intent, Standing, Token, decide};
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::Id;

/// What a request shows at the door.
pub struct Knock {
    /// Nothing if it was malformed.
    pub token: Option<Token>,
    pub origin: Origin,
    pub want: Want,
    pub intent: Intent,
    /// From a genuine cookie. The visit may be over.
    pub visit_id: Option<Id>,
    /// The random value in the gate form, which tells a second click from a second visitor.
    pub gate_key: Option<Token>,
    pub password: Option<Password>,
    pub code: Option<String>,
    /// The gate's form has come back without the cookie that the gate set.
    pub blocks_cookies: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Want {
    Page,
    Download,
    File,
    Upload,
    /// To go on with the upload whose address the request knows.
    Resume(Id),
    /// Something that no share has.
    Nothing,
}

pub enum Answer<T> {
    Gate(Arc<Offer>, Hindrance),
    Inside(T),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Hindrance {
    NotAsked,
    CookiesBlocked,
    PasswordMissing,
    PasswordWrong,
    Throttled(Error),
    /// The form for the code carries this gate key.
    CodeSent(String),
    CodeWrong(String),
    CodeOver,
}

/// A knock whose link and visit have been looked up. Nothing is decided or recorded yet.
pub struct Approach {
    knock: Knock,
    offer: Option<Arc<Offer>>,
    standing: Standing,
    visit: Option<Visit>,
    upload: Option<Box<File>>,
}

pub async fn approach(services: &Services, lookup: &Lookup, knock: Knock) -> Result<Approach> {
    let found = match &knock.token {
        Some(token) => lookup.find(token.hash(), knock.visit_id).await?,
        None => None,
    };
    let (offer, visit) = found.unzip();
    let visit = visit.flatten();
    let standing = if visit.is_some() { Standing::InVisit } else { Standing::Stranger };
    let mut approach = Approach { knock, offer, standing, visit, upload: None };
    approach.recognise(services).await?;
    Ok(approach)
}

impl Approach {
    /// Finds the visit of a request that has its upload's address or its gate form.
    async fn recognise(&mut self, services: &Services) -> Result<()> {
        let Some(offer) = self.offer.clone() else { return Ok(()) };
        if let Want::Resume(file_id) = self.knock.want {
            return self.recognise_upload(services, &offer, file_id).await;
        }
        if let (None, Some(gate_key)) = (self.visit, &self.knock.gate_key) {
            let gate_key = gate_key.hash();
            self.visit = services
                .read(move |conn, platform| {
                    visits::begun_by(conn, &offer.link, gate_key, platform.clock.now())
                })
                .await?;
            if self.visit.is_some() {
                self.standing = Standing::Returning;
            }
        }
        Ok(())
    }

    async fn recognise_upload(
        &mut self,
        services: &Services,
        offer: &Offer,
        file_id: Id,
    ) -> Result<()> {
        let upload = uploads::resumable(services, &offer.share, file_id).await?;
        let visit = match upload.as_ref().and_then(File::source) {
            Some(source) => services.read(move |conn, _| Visit::find(conn, source)).await?,
            None => None,
        };
        let may_resume = |visit: &Visit| {
            let is_in_another_visit = self.visit.is_some_and(|current| current.id != visit.id);
            visit.link_id == offer.link.id && !visit.is_ended(&offer.link) && !is_in_another_visit
        };
        let Some(visit) = visit.filter(may_resume) else {
            self.knock.want = Want::Nothing;
            return Ok(());
        };
        let has_cookie = self.knock.visit_id == Some(visit.id);
        self.standing = if has_cookie { Standing::InVisit } else { Standing::Returning };
        self.visit = Some(visit);
        self.upload = upload.map(Box::new);
        Ok(())
    }

    /// Whether the request belongs to a visit that is under way.
    pub fn is_in_visit(&self, services: &Services) -> bool {
        let is_alive = |offer: &Arc<Offer>| {
            offer.link.lifecycle().refuses_visits(services.clock.now()).is_none()
        };
        self.standing == Standing::InVisit && self.offer.as_ref().is_some_and(is_alive)
    }

    /// Decides, and records a refusal. Nothing is spent yet. A dead link is `Error::Gone`.
    pub async fn check(mut self, services: &Services) -> Result<Answer<Cleared>> {
        let Some(offer) = self.offer.clone() else {
            let reason = if self.knock.token.is_some() { "unknown" } else { "malformed" };
            let event = self.event(services, Action::TokenInvalid).because(reason);
            return self.refuse(services, event, Error::Gone).await;
        };
        let is_offered = offers(offer.share.kind, self.knock.want);
        let intent = if is_offered { self.knock.intent } else { Intent::Probe };
        let mut attempt =
            Attempt { intent, standing: self.standing, knows_password: false, knows_code: false };
        let mut decision = decide(&offer.link, attempt, services.clock.now());
        let is_dead = matches!(decision, Decision::Dead(_));
        // Without its cookie, a visit would be over with the answer that begins it.
        if !is_dead
            && self.knock.blocks_cookies
            && matches!(offer.share.kind, Kind::Files | Kind::Request)
        {
            return self.hold(services, offer, Hindrance::CookiesBlocked).await;
        }
        if matches!(decision, Decision::NeedsPassword | Decision::NeedsCode) {
            if let Some(hindrance) =
                Box::pin(self.check_secrets(services, &offer, &mut attempt)).await?
            {
                return self.hold(services, offer, hindrance).await;
            }
            decision = decide(&offer.link, attempt, services.clock.now());
        }
        if !is_offered && !is_dead {
            let event = self.event(services, Action::View).because("no_such_route");
            return self.refuse(services, event, Error::NotFound).await;
        }
        match decision {
            Decision::Peek | Decision::Open | Decision::Continue => {
                Ok(Answer::Inside(Cleared { approach: self, offer, attempt, decision }))
            }
            refusal => self.turn_back(services, offer, refusal).await,
        }
    }

    async fn turn_back<T>(
        &self,
        services: &Services,
        offer: Arc<Offer>,
        refusal: Decision,
    ) -> Result<Answer<T>> {
        match refusal {
            Decision::Dead(reason) => {
                let mut event = self.event(services, reason.into());
                if offer.share.deleted_at.is_some() {
                    event = event.because("share_deleted");
                }
                self.refuse(services, event, Error::Gone).await
            }
            Decision::NeedsPassword => self.hold(services, offer, Hindrance::PasswordMissing).await,
            _ => self.hold(services, offer, Hindrance::NotAsked).await,
        }
    }

    async fn hold<T>(
        &self,
        services: &Services,
        offer: Arc<Offer>,
        hindrance: Hindrance,
    ) -> Result<Answer<T>> {
        let wants_content = self.knock.want != Want::Page && self.knock.intent != Intent::Probe;
        let action = match hindrance {
            Hindrance::NotAsked if wants_content && offer.link.password_hash.is_some() => {
                Action::PasswordRequired
            }
            Hindrance::NotAsked | Hindrance::CookiesBlocked => Action::View,
            Hindrance::PasswordMissing => Action::PasswordRequired,
            Hindrance::PasswordWrong => Action::PasswordInvalid,
            Hindrance::Throttled(_) => Action::Throttled,
            Hindrance::CodeSent(_) => Action::CodeSent,
            Hindrance::CodeWrong(_) | Hindrance::CodeOver => Action::CodeInvalid,
        };
        match self.event(services, action) {
            event if action == Action::Throttled => {
                services.hits.record_refusal(self.knock.origin.network(), event).await?
            }
            event => services.hits.record(event).await?,
        }
        Ok(Answer::Gate(offer, hindrance))
    }

    async fn refuse<T>(&self, services: &Services, event: Event, error: Error) -> Result<T> {
        services.hits.record_refusal(self.knock.origin.network(), event).await?;
        Err(error)
    }

    fn event(&self, services: &Services, action: Action) -> Event {
        let subject = self.offer.as_ref().map_or(Subject::default(), |offer| offer.link.subject());
        Event::new(services.clock.now(), action, subject, &self.knock.origin)
    }
}

/// Asking a share for what its kind does not have must not spend a use.
fn offers(kind: Kind, want: Want) -> bool {
    matches!(
        (kind, want),
        (_, Want::Page)
            | (Kind::Files, Want::Download | Want::File)
            | (Kind::Note, Want::Download)
            | (Kind::Request, Want::Upload | Want::Resume(_))
    )
}

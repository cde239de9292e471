//! The batching writer. All hits that wait share one commit, and are answered after it.

use std::collections::{BTreeSet, HashMap};
use std::net::IpAddr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use diesel::prelude::*;

use super::visits::{self, NewVisit, Visit};
use super::{Attempt, Decision, Intent, Link, TokenHash, Visitor, decide};
use crate::audit::{self, Event, FloodFolder};
use crate::outbox::mail::Mail;
use crate::platform::Platform;
use crate::platform::db::bulk::lock_any;
use crate::platform::db::computed::EncryptedTarget;
use crate::platform::db::schema::links;
use crate::platform::db::{Batcher, Conn, Rows};
use crate::types::error::{Error, Result};
use crate::types::id::Id;
use crate::types::time::Timestamp;

const FOLDED_WRITTEN_EVERY: Duration = Duration::from_millis(500);

pub struct Hits {
    platform: Arc<Platform>,
    writer: Batcher<Hit, Option<Outcome>>,
    flood: Mutex<FloodFolder>,
}

enum Hit {
    Events(Vec<Event>),
    /// Its link may have changed owners since the event was made.
    EndOfTransfer(Box<Event>),
    Opening(Box<Opening>),
}

/// A request to spend a use. The writer decides again, with the link locked.
pub struct Opening {
    pub link_id: Id,
    pub intent: Intent,
    /// The hash that the password was checked against; the owner may have changed it since.
    pub checked_hash: Option<String>,
    pub knows_code: bool,
    pub gate_key: Option<TokenHash>,
    /// Queued if this turns out to be the link's first use.
    pub first_use_notice: Option<Mail>,
    /// Commits with the use, and is about the link as it then is.
    pub event: Event,
}

pub enum Outcome {
    Opened(Box<Opened>),
    /// The same gate form had begun this visit.
    Rejoined(Visit),
    Refused(Decision),
}

pub struct Opened {
    /// As it is after this use.
    pub link: Link,
    /// If the link's purpose has visits.
    pub visit: Option<Visit>,
    /// Of its share, if that is a redirect.
    pub encrypted_target: Option<Vec<u8>>,
}

impl Hits {
    pub fn start(platform: Arc<Platform>) -> Arc<Self> {
        let for_writer = platform.clone();
        let writer = Batcher::start(move |hits| {
            for_writer.db.write_here(|conn| commit(conn, &for_writer, hits, for_writer.clock.now()))
        });
        let hits = Arc::new(Self { platform, writer, flood: Mutex::default() });
        tokio::spawn(keep_writing_folded(Arc::downgrade(&hits)));
        hits
    }

    pub async fn open(&self, opening: Opening) -> Result<Outcome> {
        self.writer.submit(Hit::Opening(Box::new(opening)))?.await?.ok_or(Error::Gone)
    }

    pub fn waiting(&self) -> usize {
        self.writer.waiting()
    }

    pub async fn record(&self, event: Event) -> Result<()> {
        self.writer.submit(Hit::Events(vec![event]))?.await.map(drop)
    }

    /// Queues the event at once, for whoever owns its link by then. It is written whether or not
    /// the answer is awaited, which a transfer that is being dropped cannot do.
    pub fn record_end_of_transfer(
        &self,
        event: Event,
    ) -> Result<impl Future<Output = Result<()>> + use<>> {
        let written = self.writer.submit(Hit::EndOfTransfer(Box::new(event)))?;
        Ok(async { written.await.map(drop) })
    }

    /// Records a refusal, or only counts it if its network is flooding.
    pub async fn record_refusal(&self, network: IpAddr, event: Event) -> Result<()> {
        let single = self.flood().offer(network, event);
        match single {
            Some(event) => self.record(event).await,
            None => Ok(()),
        }
    }

    /// Writes the folded counts, and waits for all that was queued before.
    pub async fn flush(&self) -> Result<()> {
        self.write_folded().await?;
        self.writer.submit(Hit::Events(Vec::new()))?.await.map(drop)
    }

    async fn write_folded(&self) -> Result<()> {
        let folded = self.flood().take_folded(self.platform.clock.now());
        if folded.is_empty() {
            return Ok(());
        }
        let events = folded.iter().map(|(_, event)| event.clone()).collect();
        let written = async { self.writer.submit(Hit::Events(events))?.await }.await;
        if written.is_err() {
            folded.into_iter().for_each(|(network, event)| self.flood().fold(network, event));
        }
        written.map(drop)
    }

    fn flood(&self) -> MutexGuard<'_, FloodFolder> {
        self.flood.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

async fn keep_writing_folded(hits: Weak<Hits>) {
    loop {
        tokio::time::sleep(FOLDED_WRITTEN_EVERY).await;
        let Some(hits) = hits.upgrade() else { return };
        if let Err(error) = hits.write_folded().await {
            tracing::warn!(%error, "folded events wait for the next try");
        }
    }
}

fn commit(
    conn: &mut Conn,
    platform: &Platform,
    hits: Vec<Hit>,
    now: Timestamp,
) -> Result<Vec<Option<Outcome>>> {
    let mut batch = Batch::begin(conn, &hits, now)?;
    let mut outcomes = Vec::with_capacity(hits.len());
    for hit in hits {
        outcomes.push(match hit {
            Hit::Opening(opening) => batch.open(conn, *opening)?,
            Hit::Events(events) => {
                batch.events.extend(events);
                None
            }
            Hit::EndOfTransfer(event) => {
                batch.events.push(with_current_owner(conn, *event)?);
                None
            }
        });
    }
    batch.save(conn, platform)?;
    Ok(outcomes)
}

fn with_current_owner(conn: &mut Conn, mut event: Event) -> Result<Event> {
    if let Some(id) = event.link_id
        && let Some(owner_id) =
            links::table.find(id).select(links::owner_id).first(conn).optional()?
    {
        event.owner_id = owner_id;
    }
    Ok(event)
}

struct Batch {
    now: Timestamp,
    links: HashMap<Id, (Link, Option<Vec<u8>>)>,
    used: BTreeSet<Id>,
    visits: Vec<NewVisit>,
    events: Vec<Event>,
}

impl Batch {
    fn begin(conn: &mut Conn, hits: &[Hit], now: Timestamp) -> Result<Self> {
        let openings = hits.iter().filter_map(|hit| match hit {
            Hit::Opening(opening) => Some(opening.link_id),
            Hit::Events(_) | Hit::EndOfTransfer(_) => None,
        });
        let ids = Vec::from_iter(BTreeSet::from_iter(openings));
        let found: Vec<(Link, _)> = match ids[..] {
            [] => Vec::new(),
            _ => lock_any!(
                conn,
                links::table.select((Link::as_select(), EncryptedTarget)),
                links::id,
                &ids
            )?,
        };
        let links = found.into_iter().map(|row| (row.0.id, row)).collect();
        Ok(Self { now, links, used: BTreeSet::new(), visits: Vec::new(), events: Vec::new() })
    }

    fn open(&mut self, conn: &mut Conn, opening: Opening) -> Result<Option<Outcome>> {
        let earlier = self.earlier_visit(conn, &opening)?;
        let Some((link, encrypted_target)) = self.links.get_mut(&opening.link_id) else {
            return Ok(None);
        };
        let attempt = Attempt {
            intent: opening.intent,
            visitor: if earlier.is_some() { Visitor::Returning } else { Visitor::New },
            knows_password: opening.checked_hash == link.password_hash,
            knows_code: opening.knows_code,
        };
        Ok(Some(match (decide(link, attempt, self.now), earlier) {
            (Decision::Continue, Some(visit)) => Outcome::Rejoined(visit),
            (Decision::Open, _) => {
                let visit = link.has_visits().then(|| Visit {
                    id: Id::generate(),
                    link_id: link.id,
                    generation: link.visit_generation,
                    expires_at: self.now + link.visit_length(),
                });
                if let Some(visit) = visit {
                    link.visits_until = link.visits_until.max(Some(visit.expires_at));
                    self.visits.push(NewVisit { visit, gate_key_hash: opening.gate_key });
                }
                if let Some(notice) = opening.first_use_notice.filter(|_| link.use_count == 0) {
                    notice.queue(conn)?;
                }
                link.use_count += 1;
                link.last_used_at = Some(self.now);
                self.used.insert(link.id);
                self.events.push(opening.event.about(link.subject()));
                let (link, encrypted_target) = (link.clone(), encrypted_target.clone());
                Outcome::Opened(Box::new(Opened { link, visit, encrypted_target }))
            }
            (decision, _) => Outcome::Refused(decision),
        }))
    }

    fn earlier_visit(&self, conn: &mut Conn, opening: &Opening) -> Result<Option<Visit>> {
        let (Some(gate_key), Some((link, _))) =
            (opening.gate_key, self.links.get(&opening.link_id))
        else {
            return Ok(None);
        };
        let is_same =
            |new: &&NewVisit| new.visit.link_id == link.id && new.gate_key_hash == Some(gate_key);
        match self.visits.iter().find(is_same) {
            Some(new) => Ok(Some(new.visit)),
            None => visits::begun_by(conn, link, gate_key, self.now),
        }
    }

    fn save(self, conn: &mut Conn, platform: &Platform) -> Result<()> {
        let usages = self.used.iter().map(|id| &self.links[id].0).map(|link| {
            [
                link.id.into(),
                link.use_count.into(),
                link.last_used_at.into(),
                link.visits_until.into(),
            ]
        });
        let usages = Rows::new(
            "UPDATE links SET use_count = column2, last_used_at = column3, visits_until = column4
             FROM ({rows}) AS new WHERE id = column1",
            usages,
        );
        audit::record_with(conn, platform, &self.events, vec![usages, visits::rows(&self.visits)])
    }
}

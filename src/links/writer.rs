//! The batching writer. All hits that wait share one commit, and are answered after it.

use std::collections::{BTreeSet, HashMap};
use std::net::IpAddr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

use diesel::prelude::*;

use super::visits::{self, NewVisit, Visit};
use super::{Attempt, Decision, Intent, Link, TokenHash, Visitor, decide};
use crate::audit::{self, Event, RefusalAggregator};
use crate::outbox::mail::Mail;
use crate::platform::Platform;
use crate::platform::db::bulk::lock_any;
use crate::platform::db::computed::EncryptedTarget;
use crate::platform::db::schema::links;
use crate::platform::db::{Batcher, BulkWrite, Conn};
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, VisitId};
use crate::types::time::Timestamp;

const FOLDED_WRITTEN_EVERY: Duration = Duration::from_millis(500);

pub struct BatchWriter {
    platform: Arc<Platform>,
    batcher: Batcher<Job, Option<OpeningResult>>,
    flood: Mutex<RefusalAggregator>,
}

enum Job {
    Events(Vec<Event>),
    /// Its link may have changed owners since the event was made.
    EndOfTransfer(Box<Event>),
    Opening(Box<OpeningRequest>),
}

/// A request to spend a use. The writer decides again, with the link locked.
pub struct OpeningRequest {
    pub link_id: LinkId,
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

pub enum OpeningResult {
    Opened(Box<SpentUse>),
    /// The same gate form had begun this visit.
    Rejoined(Visit),
    Refused(Decision),
}

pub struct SpentUse {
    /// As it is after this use.
    pub link: Link,
    /// If the link's purpose has visits.
    pub visit: Option<Visit>,
    /// Of its share, if that is a redirect.
    pub encrypted_target: Option<Vec<u8>>,
}

impl BatchWriter {
    pub fn start(platform: Arc<Platform>) -> Arc<Self> {
        let for_batcher = platform.clone();
        let batcher = Batcher::start(move |jobs| {
            for_batcher
                .db
                .write_blocking(|conn| commit(conn, &for_batcher, jobs, for_batcher.clock.now()))
        });
        let jobs = Arc::new(Self { platform, batcher, flood: Mutex::default() });
        tokio::spawn(keep_writing_folded(Arc::downgrade(&jobs)));
        jobs
    }

    pub async fn open(&self, opening: OpeningRequest) -> Result<OpeningResult> {
        self.batcher.submit(Job::Opening(Box::new(opening)))?.await?.ok_or(Error::Gone)
    }

    pub fn waiting(&self) -> usize {
        self.batcher.waiting()
    }

    pub async fn record(&self, event: Event) -> Result<()> {
        self.batcher.submit(Job::Events(vec![event]))?.await.map(drop)
    }

    /// Queues the event at once, for whoever owns its link by then. It is written whether or not
    /// the answer is awaited, which a transfer that is being dropped cannot do.
    pub fn record_end_of_transfer(
        &self,
        event: Event,
    ) -> Result<impl Future<Output = Result<()>> + use<>> {
        let written = self.batcher.submit(Job::EndOfTransfer(Box::new(event)))?;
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
        self.batcher.submit(Job::Events(Vec::new()))?.await.map(drop)
    }

    async fn write_folded(&self) -> Result<()> {
        let folded = self.flood().take_folded(self.platform.clock.now());
        if folded.is_empty() {
            return Ok(());
        }
        let events = folded.iter().map(|(_, event)| event.clone()).collect();
        let written = async { self.batcher.submit(Job::Events(events))?.await }.await;
        if written.is_err() {
            folded.into_iter().for_each(|(network, event)| self.flood().fold(network, event));
        }
        written.map(drop)
    }

    fn flood(&self) -> MutexGuard<'_, RefusalAggregator> {
        self.flood.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

async fn keep_writing_folded(jobs: Weak<BatchWriter>) {
    loop {
        tokio::time::sleep(FOLDED_WRITTEN_EVERY).await;
        let Some(jobs) = jobs.upgrade() else { return };
        if let Err(error) = jobs.write_folded().await {
            tracing::warn!(%error, "folded events wait for the next try");
        }
    }
}

fn commit(
    conn: &mut Conn,
    platform: &Platform,
    jobs: Vec<Job>,
    now: Timestamp,
) -> Result<Vec<Option<OpeningResult>>> {
    let mut batch = Batch::begin(conn, &jobs, now)?;
    let mut outcomes = Vec::with_capacity(jobs.len());
    for job in jobs {
        outcomes.push(match job {
            Job::Opening(opening) => batch.open(conn, *opening)?,
            Job::Events(events) => {
                batch.events.extend(events);
                None
            }
            Job::EndOfTransfer(event) => {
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
    links: HashMap<LinkId, (Link, Option<Vec<u8>>)>,
    used: BTreeSet<LinkId>,
    visits: Vec<NewVisit>,
    events: Vec<Event>,
}

impl Batch {
    fn begin(conn: &mut Conn, jobs: &[Job], now: Timestamp) -> Result<Self> {
        let openings = jobs.iter().filter_map(|job| match job {
            Job::Opening(opening) => Some(opening.link_id),
            Job::Events(_) | Job::EndOfTransfer(_) => None,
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

    fn open(&mut self, conn: &mut Conn, opening: OpeningRequest) -> Result<Option<OpeningResult>> {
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
            (Decision::Continue, Some(visit)) => OpeningResult::Rejoined(visit),
            (Decision::Open, _) => {
                let visit = link.has_visits().then(|| Visit {
                    id: VisitId::generate(),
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
                OpeningResult::Opened(Box::new(SpentUse { link, visit, encrypted_target }))
            }
            (decision, _) => OpeningResult::Refused(decision),
        }))
    }

    fn earlier_visit(&self, conn: &mut Conn, opening: &OpeningRequest) -> Result<Option<Visit>> {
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
        let usages = BulkWrite::new(
            "UPDATE links SET use_count = column2, last_used_at = column3, visits_until = column4
             FROM ({rows}) AS new WHERE id = column1",
            usages,
        );
        audit::record_with(conn, platform, &self.events, vec![usages, visits::rows(&self.visits)])
    }
}

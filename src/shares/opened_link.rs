//! A recipient who is past the gate.

use std::sync::Arc;
use std::time::Duration;

use chrono::TimeDelta;

use super::opening::ResolvedLink;
use crate::audit::{Action, ClientInfo, Event};
use crate::files::{File, Totals, UploadSource, quota};
use crate::links::visits::{self, RESUME_WINDOW, Visit};
use crate::links::{Link, Visitor};
use crate::platform::db::{Page, Paging};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::share_kind::ShareKind;

/// Well within the 5 seconds in which revoking must cut a transfer.
pub(super) const TRANSFER_CHECKED_EVERY: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub struct OpenedLink {
    pub resolved: Arc<ResolvedLink>,
    pub client: ClientInfo,
    /// As the request arrived.
    pub visitor: Visitor,
    /// Nothing for a HEAD of an unguarded link.
    pub visit: Option<Visit>,
    /// Whether this very request spent a use, and so has its event already.
    pub has_opened: bool,
    pub upload: Option<File>,
}

/// What the content page shows.
pub struct VisibleContent {
    pub message: Option<String>,
    pub note: Option<String>,
    /// On a request, only what this visit has sent.
    pub files: Page<File>,
    pub totals: Totals,
    pub unfinished: Vec<File>,
    pub room_left: Option<i64>,
}

impl OpenedLink {
    pub fn event(&self, services: &Services, action: Action) -> Event {
        Event::new(services.clock.now(), action, self.resolved.link.subject(), &self.client)
    }

    /// Records a request that transfers nothing.
    pub async fn record_view(&self, services: &Services, is_probe: bool) -> Result<()> {
        if self.has_opened {
            return Ok(());
        }
        services
            .writer
            .record(self.event(services, if is_probe { Action::View } else { Action::Revisit }))
            .await
    }

    pub fn source(&self) -> Option<UploadSource> {
        self.visit.map(Visit::source)
    }

    pub async fn visible_content(
        &self,
        services: &Services,
        paging: Paging,
    ) -> Result<VisibleContent> {
        let (resolved, source) = (self.resolved.clone(), self.source());
        services
            .read(move |conn, platform| {
                let share = &resolved.share;
                let mut visible = VisibleContent {
                    message: share.message(conn, &platform.keys)?,
                    note: None,
                    files: Page { items: Vec::new(), next: None },
                    totals: Totals::default(),
                    unfinished: Vec::new(),
                    room_left: None,
                };
                let only_from = match (share.kind, source) {
                    (ShareKind::Files, _) => None,
                    (ShareKind::Request, Some(source)) => Some(source),
                    (ShareKind::Note, _) => {
                        return Ok(VisibleContent {
                            note: Some(share.note(conn, &platform.keys)?.ok_or(Error::Gone)?),
                            ..visible
                        });
                    }
                    _ => return Ok(visible),
                };
                visible.files = File::page(conn, share.id, only_from, paging)?;
                visible.totals = File::totals(conn, share.id, only_from)?;
                if only_from.is_some() {
                    visible.unfinished = File::unfinished(conn, share.id, only_from)?;
                }
                if let Some(cap) = share.size_cap {
                    let visit_id = source.map(|source| source.visit_id);
                    visible.room_left = Some(quota::left_under_cap(
                        conn,
                        cap,
                        resolved.link.id,
                        visit_id,
                        platform.clock.now(),
                    )?);
                }
                Ok(visible)
            })
            .await
    }

    /// Runs beside a transfer and keeps its visit alive. Returns when the transfer must stop.
    pub async fn until_access_ends(mut self, services: Services) -> Error {
        loop {
            tokio::time::sleep(TRANSFER_CHECKED_EVERY).await;
            if let Err(error) = self.keep_transfer_going(&services).await {
                return error;
            }
        }
    }

    async fn keep_transfer_going(&mut self, services: &Services) -> Result<()> {
        let visit = self.visit.ok_or(Error::Gone)?;
        let link = services.read(move |conn, _| Link::find(conn, visit.link_id)).await?;
        if link.is_none_or(|link| visit.is_ended(&link)) {
            return Err(Error::Gone);
        }
        self.prolong(services).await
    }

    /// A visit that only its paused upload has kept going gets the time to take that up again.
    pub async fn renew_if_run_out(&mut self, services: &Services) -> Result<()> {
        if self.visit.is_some_and(|visit| visit.expires_at <= services.clock.now()) {
            self.prolong(services).await?;
        }
        Ok(())
    }

    pub async fn prolong(&mut self, services: &Services) -> Result<()> {
        let now = services.clock.now();
        let window = RESUME_WINDOW.min(self.resolved.link.visit_length());
        // A minute's slack turns a write each second into one a minute.
        if let Some(visit) = self
            .visit
            .as_mut()
            .filter(|visit| visit.expires_at < now + window - TimeDelta::minutes(1))
        {
            visit.expires_at = now + window;
            let visit = *visit;
            services.write(move |conn, _| visits::prolong(conn, visit, visit.expires_at)).await?;
        }
        Ok(())
    }
}

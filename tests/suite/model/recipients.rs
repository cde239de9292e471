//! What recipients do: open links, download and upload.

use std::time::Duration;

use super::owners::FILE;
use super::state::Upload;
use super::steps::Kind;
use super::world::{Download, World};
use crate::support::*;

pub const UPLOAD: &[u8] = b"two halves";
pub const HALF: usize = UPLOAD.len() / 2;
/// A running transfer looks at its link once a second.
const NOTICED_AFTER: Duration = Duration::from_millis(1200);
/// Twice what is promised, for a busy machine.
const CUT_WITHIN: Duration = Duration::from_secs(10);

impl World<'_> {
    pub fn open_any(&mut self, link: usize) {
        if let Some(link) = link.checked_rem(self.model.links.len()) {
            self.open(link);
        }
    }

    pub fn start_download(&mut self, link: usize) {
        let Some(visit) = self.visit_to(Kind::Files, link) else { return };
        let url = format!("{}/download", self.model.links[self.model.visits[visit].link].url);
        let mut wire = RawRequest::begin(&self.visitor(visit), "GET", &url, &[]);
        assert_eq!(wire.status(), 200, "a visit can download");
        self.downloads.push(Download { wire, visit });
        self.wait_for_prolonged_visits();
    }

    pub fn continue_download(&mut self, download: usize) {
        let Some(download) = download.checked_rem(self.downloads.len()) else { return };
        let Download { wire, visit } = self.downloads.remove(download);
        let visit = &self.model.visits[visit];
        if visit.is_ended {
            assert!(wire.is_cut_within(CUT_WITHIN), "a download is cut when its visit is ended");
        } else if !self.model.shares[self.model.links[visit.link].share].is_destroyed {
            std::thread::sleep(NOTICED_AFTER.saturating_sub(self.changed_at.elapsed()));
            assert!(
                wire.rest_bytes().ends_with(&FILE),
                "a download finishes unless its visit is ended"
            );
        }
    }

    pub fn finish_downloads(&mut self) {
        while !self.downloads.is_empty() {
            self.continue_download(0);
        }
    }

    /// A running download keeps its visit alive, but takes a second to see that time has jumped.
    pub fn wait_for_prolonged_visits(&mut self) {
        let visits: Vec<usize> = self.downloads.iter().map(|download| download.visit).collect();
        let now = self.server().services.clock.now().0;
        let soon = now + 13 * 60_000;
        let mut prolonged = Vec::new();
        for visit in visits.into_iter().filter(|visit| !self.model.visits[*visit].is_ended) {
            let url = &self.model.links[self.model.visits[visit].link].url;
            let cookie = self.visitor(visit).cookies(url);
            let id = &cookie.split("postern_visit=").nth(1).unwrap()[..16];
            let id = i64::from_str_radix(id, 16).unwrap();
            let row = format!("visits WHERE id = {id} AND expires_at > {soon}");
            eventually(|| self.server().env.rows(&row) == 1);
            prolonged.push(visit);
        }
        prolonged.into_iter().for_each(|visit| self.model.prolong(visit));
    }

    pub fn start_upload(&mut self, link: usize) {
        let Some(visit) = self.visit_to(Kind::Request, link) else { return };
        let endpoint = format!("{}/tus", self.model.links[self.model.visits[visit].link].url);
        let visitor = self.visitor(visit);
        let announced = visitor.announce(&endpoint, "sent.txt", UPLOAD.len());
        assert_eq!(announced.status, 201, "a visit can upload");
        visitor.append(&announced.location(), 0, &UPLOAD[..HALF]).expect(204);
        self.model.prolong(visit);
        self.model.uploads.push(Upload {
            url: announced.location(),
            visit,
            paused_at: self.model.now,
        });
    }

    /// As a person does: reloads the page, and goes on.
    pub fn resume_upload(&mut self, upload: usize) {
        let Some(index) = upload.checked_rem(self.model.uploads.len()) else { return };
        let upload = self.model.uploads.remove(index);
        let (visitor, link) = (self.visitor(upload.visit), self.model.visits[upload.visit].link);
        let can_resume = self.model.can_resume(&upload);
        if can_resume {
            let page = visitor.get(&self.model.links[link].url);
            assert!(
                page.text().contains("data-tus"),
                "the page of a paused upload can be reloaded"
            );
        }
        let has_arrived = visitor.append(&upload.url, HALF, &UPLOAD[HALF..]).status == 204;
        assert_eq!(has_arrived, can_resume, "a paused upload goes on exactly while it may");
        if has_arrived {
            self.model.prolong(upload.visit);
            self.model.shares[self.model.links[link].share].file_count += 1;
        }
    }

    /// A visit to a link of this kind: one that is under way, or else a new one.
    fn visit_to(&mut self, kind: Kind, choice: usize) -> Option<usize> {
        let is_of_kind =
            |link: &usize| self.model.shares[self.model.links[*link].share].kind == kind;
        let links: Vec<usize> = (0..self.model.links.len()).filter(is_of_kind).collect();
        let link = links[choice.checked_rem(links.len())?];
        let under_way = (0..self.model.visits.len())
            .find(|visit| self.model.visits[*visit].link == link && self.model.is_inside(*visit));
        under_way.or_else(|| self.open(link))
    }

    /// In a new browser. Gives the visit if the link opens.
    fn open(&mut self, link: usize) -> Option<usize> {
        let (browser, url) = (self.server().browser(), self.model.links[link].url.clone());
        let password = self.model.links[link].password.clone().unwrap_or_default();
        let status = browser.post(&url, &[("password", &password)]).status;
        let is_active = self.model.status(link) == "active";
        assert_eq!(status, if is_active { 303 } else { 410 }, "an active link opens, and no other");
        is_active.then(|| self.model.open(link, browser))
    }
}

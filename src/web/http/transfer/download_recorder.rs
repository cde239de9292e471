//! Makes sure that a download gets exactly one event, however it ends.

use crate::audit::{Detail, Event};
use crate::services::Services;
use crate::types::error::Error;

/// If it is dropped before `complete`, it records the download as incomplete.
pub struct DownloadRecorder {
    pub services: Services,
    /// `None` once it has been taken to be written.
    event: Option<Event>,
    detail: Detail,
    bytes_sent: usize,
}

impl DownloadRecorder {
    pub fn new(services: &Services, event: Event, detail: Detail) -> Self {
        Self { services: services.clone(), event: Some(event), detail, bytes_sent: 0 }
    }

    pub fn count_sent(&mut self, bytes: usize) {
        self.bytes_sent += bytes;
    }

    /// Returns the event of a complete download. The caller must write it before sending the last
    /// piece, so that nobody gets a whole file without a record of it.
    pub fn complete(&mut self, last_piece_length: usize) -> Option<Event> {
        self.count_sent(last_piece_length);
        self.take_event(true)
    }

    pub fn set_failure_reason(&mut self, error: &Error) {
        let reason = match error {
            Error::Gone | Error::NotFound | Error::Unauthorized(_) => "revoked",
            Error::Damaged(_) => "damaged",
            Error::Interrupted => "interrupted",
            _ => "unavailable",
        };
        self.detail.reason = Some(reason.into());
    }

    fn take_event(&mut self, completed: bool) -> Option<Event> {
        let mut event = self.event.take()?;
        event.at = self.services.clock.now();
        self.detail.bytes = Some(self.bytes_sent as i64);
        self.detail.completed = Some(completed);
        Some(event.with_detail(&self.detail))
    }
}

impl Drop for DownloadRecorder {
    fn drop(&mut self) {
        let Some(event) = self.take_event(false) else { return };
        if let Err(error) = self.services.writer.record_end_of_transfer(event) {
            tracing::error!(%error, "an event was lost");
        }
    }
}

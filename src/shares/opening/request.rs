//! The parts of a request under `/p/` that access depends on, free of HTTP types.

use crate::audit::{Action, ClientInfo, Event, Subject};
use crate::links::{Intent, Token};
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::types::id::{FileId, VisitId};
use crate::types::share_kind::ShareKind;

/// What the client sent. None of it has been checked against the database yet.
pub struct LinkRequest {
    /// `None` if it was malformed.
    pub token: Option<Token>,
    pub client: ClientInfo,
    pub resource: Resource,
    pub intent: Intent,
    /// From a cookie with a valid signature. The visit itself may be over.
    pub visit_id: Option<VisitId>,
    /// A random value in the gate's form. It distinguishes a form that is submitted twice from a
    /// second visitor, so that a double click spends only one use.
    pub gate_key: Option<Token>,
    pub password: Option<Password>,
    /// The mailed code, as it was typed.
    pub code: Option<String>,
    /// Whether the gate's form came back without the test cookie that the gate had set.
    pub blocks_cookies: bool,
}

impl LinkRequest {
    pub(super) fn event(&self, services: &Services, action: Action, subject: Subject) -> Event {
        Event::new(services.clock.now(), action, subject, &self.client)
    }
}

/// What the request's path asks for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Resource {
    /// The link's own page, or its redirect.
    Page,
    /// The whole content as one download.
    Download,
    /// One of the share's files.
    File,
    /// A new upload.
    Upload,
    /// An upload that has already begun, named by its URL.
    ResumeUpload(FileId),
    /// Something that no share has.
    Unknown,
}

impl Resource {
    pub(super) fn exists_for(self, kind: ShareKind) -> bool {
        matches!(
            (kind, self),
            (_, Self::Page)
                | (ShareKind::Files, Self::Download | Self::File)
                | (ShareKind::Note, Self::Download)
                | (ShareKind::Request, Self::Upload | Self::ResumeUpload(_))
        )
    }
}

use diesel::prelude::*;
use serde::{Deserialize, Serialize};

use super::{Action, ClientInfo};
use crate::platform::db::schema::audit_events;
use crate::types::id::{AccountId, FileId, LinkId, ShareId};
use crate::types::time::Timestamp;

#[derive(Debug, Clone, Queryable, Selectable)]
#[diesel(table_name = audit_events)]
pub struct Event {
    pub at: Timestamp,
    pub action: Action,
    /// More than 1 where a flood was folded.
    pub count: i64,
    pub owner_id: Option<AccountId>,
    pub share_id: Option<ShareId>,
    pub link_id: Option<LinkId>,
    pub actor: Option<String>,
    pub ip: Option<String>,
    pub user_agent: Option<String>,
    pub(super) detail: Option<String>,
}

/// What an event is about.
#[derive(Debug, Clone, Copy, Default)]
pub struct Subject {
    pub owner_id: Option<AccountId>,
    pub share_id: Option<ShareId>,
    pub link_id: Option<LinkId>,
}

/// Facts that only some events have, stored as JSON.
#[derive(Debug, Clone, Default, Serialize, Deserialize, utoipa::ToSchema)]
pub struct Detail {
    /// Of a new link, so that the chain covers whom it was for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub recipient: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_id: Option<FileId>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// The size of the whole file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub size: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sha256: Option<String>,
    /// A zip holds the files that its share had at this time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub as_of: Option<Timestamp>,
    /// Where a partial download began.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub offset: Option<i64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bytes: Option<i64>,
    /// Whether all that was asked for was transferred.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub completed: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub changes: Option<Vec<String>>,
    /// An app link's type.
    #[serde(rename = "type", skip_serializing_if = "Option::is_none")]
    pub link_type: Option<String>,
    /// The issuing application's own id of a user.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub user_id: Option<String>,
}

impl Event {
    pub fn new(at: Timestamp, action: Action, subject: Subject, client: &ClientInfo) -> Self {
        Self {
            at,
            action,
            count: 1,
            owner_id: subject.owner_id,
            share_id: subject.share_id,
            link_id: subject.link_id,
            actor: None,
            ip: client.ip.map(|ip| ip.to_string()),
            user_agent: client.user_agent.clone(),
            detail: None,
        }
    }

    pub fn about(self, Subject { owner_id, share_id, link_id }: Subject) -> Self {
        Self { owner_id, share_id, link_id, ..self }
    }

    pub fn by(mut self, actor: &str) -> Self {
        self.actor = Some(actor.to_owned());
        self
    }

    pub fn with(mut self, detail: &Detail) -> Self {
        self.detail = Some(serde_json::to_string(detail).expect("a detail is plain data"));
        self
    }

    pub fn with_reason(self, reason: &str) -> Self {
        let detail = Detail { reason: Some(reason.to_owned()), ..self.detail() };
        self.with(&detail)
    }

    pub fn with_changes(self, changes: Vec<String>) -> Self {
        self.with(&Detail { changes: Some(changes), ..Detail::default() })
    }

    pub fn detail(&self) -> Detail {
        self.detail.as_deref().and_then(|json| serde_json::from_str(json).ok()).unwrap_or_default()
    }
}

impl Subject {
    pub fn account(id: AccountId) -> Self {
        Self { owner_id: Some(id), ..Self::default() }
    }
}

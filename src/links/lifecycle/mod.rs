//! How access through a link ends. `Lifecycle`, in this file, decides whether a link, a visit, a
//! transfer or a queued mail may go on. `sql.rs` has the same rules for queries over many links.
//!
//! | Cause          | New openings | Visits, paused uploads | Running transfers | Queued mail |
//! |----------------|--------------|------------------------|-------------------|-------------|
//! | Last use spent | refused      | go on                  | go on             | dropped     |
//! | Expiry         | refused      | refused                | finish            | dropped     |
//! | Revoked        | refused      | end                    | cut               | dropped     |
//! | A new password | need it      | end                    | cut               | stays       |
//! | Owner disabled | refused      | end                    | cut               | waits       |
//!
//! Where the table says "end", the link's `visit_generation` is incremented. It never goes down, so
//! an ended visit stays ended, even if the owner is enabled again.

mod mail;
pub mod sql;

use diesel::prelude::*;

use crate::audit::Action;
use crate::platform::db::computed::OwnerDisabled;
use crate::platform::db::schema::links;
use crate::types::text_enum::text_enum;
use crate::types::time::Timestamp;

text_enum! {
    Status {
        Active = "active",
        Expired = "expired",
        Revoked = "revoked",
        UsedUp = "used_up",
        /// It would be active, but its owner is disabled.
        Suspended = "suspended",
    }
}

/// Why a request is refused. It goes into the audit log, and is never shown to the client.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum DeadReason {
    Revoked,
    Expired,
    OwnerDisabled,
    UsedUp,
}

/// The fields of a link that determine whether it is alive.
#[derive(Debug, Clone, Copy, Queryable, Selectable)]
#[diesel(table_name = links)]
pub struct Lifecycle {
    pub expires_at: Option<Timestamp>,
    pub revoked_at: Option<Timestamp>,
    pub max_uses: Option<i64>,
    pub use_count: i64,
    pub last_used_at: Option<Timestamp>,
    pub visits_until: Option<Timestamp>,
    pub visit_generation: i64,
    #[diesel(select_expression_type = OwnerDisabled, select_expression = OwnerDisabled)]
    pub owner_disabled: bool,
}

impl Lifecycle {
    /// The permanent statuses take precedence over `Suspended`, which can be undone.
    pub fn status(self, now: Timestamp) -> Status {
        if self.revoked_at.is_some() {
            Status::Revoked
        } else if self.has_expired(now) {
            Status::Expired
        } else if self.is_used_up() {
            Status::UsedUp
        } else if self.owner_disabled {
            Status::Suspended
        } else {
            Status::Active
        }
    }

    /// Whether it opens now, or will once its owner is enabled.
    pub fn is_active_or_suspended(self, now: Timestamp) -> bool {
        matches!(self.status(now), Status::Active | Status::Suspended)
    }

    /// Returns why a new opening is refused, if it is.
    pub fn refuses_opening(self, now: Timestamp) -> Option<DeadReason> {
        self.refuses_visits(now).or(self.is_used_up().then_some(DeadReason::UsedUp))
    }

    /// Returns why a request within a visit is refused, if it is. That includes resuming an upload.
    pub fn refuses_visits(self, now: Timestamp) -> Option<DeadReason> {
        if self.revoked_at.is_some() {
            Some(DeadReason::Revoked)
        } else if self.has_expired(now) {
            Some(DeadReason::Expired)
        } else if self.owner_disabled {
            Some(DeadReason::OwnerDisabled)
        } else {
            None
        }
    }

    /// Whether the visits of this generation have been ended, which also cuts their transfers.
    pub fn has_ended_visits_of(self, generation: i64) -> bool {
        generation != self.visit_generation || self.revoked_at.is_some() || self.owner_disabled
    }

    /// Whether the link had ended permanently by `time`. A used-up link ends with its last visit.
    /// Clean-up relies on this, so a suspended link, which may come back, keeps its content.
    pub fn is_over_by(self, time: Timestamp) -> bool {
        let is_past = |end: Option<Timestamp>| end.is_some_and(|end| end <= time);
        let last_visit_end = self.visits_until.or(self.last_used_at);
        is_past(self.revoked_at)
            || is_past(self.expires_at)
            || (self.is_used_up() && is_past(last_visit_end))
    }

    /// Whether revoking changes its status to `revoked`. A link that has already ended keeps the
    /// status that shows how it ended, and revoking it only cuts its transfers.
    pub fn becomes_revoked(self, now: Timestamp) -> bool {
        self.revoked_at.is_none() && !self.is_over_by(now)
    }

    /// Whether revoking would take access from anyone. That covers running transfers, because they
    /// keep extending their visit.
    pub fn is_worth_revoking(self, now: Timestamp) -> bool {
        let has_visit = self.revoked_at.is_none() && self.visits_until > Some(now);
        self.becomes_revoked(now) || has_visit
    }

    /// Whether its expiry is what ended it, as opposed to revoking or its last use.
    pub fn has_ended_by_expiry(self, now: Timestamp) -> bool {
        self.status(now) == Status::Expired && !self.is_used_up()
    }

    fn has_expired(self, now: Timestamp) -> bool {
        self.expires_at.is_some_and(|expiry| expiry <= now)
    }

    fn is_used_up(self) -> bool {
        self.max_uses.is_some_and(|max| self.use_count >= max)
    }
}

impl From<DeadReason> for Action {
    fn from(reason: DeadReason) -> Self {
        match reason {
            DeadReason::Revoked => Self::TokenRevoked,
            DeadReason::Expired => Self::TokenExpired,
            DeadReason::OwnerDisabled => Self::OwnerDisabled,
            DeadReason::UsedUp => Self::LimitReached,
        }
    }
}

//! What an account link gives to whoever uses it.

use super::Purpose;
use crate::audit::Filter;
use crate::types::id::OrganizationId;
use crate::types::role::Role;

pub enum Grant {
    /// An invitation creates an account with this role.
    Role(Role),
    /// An invitation to an organization makes its recipient a member.
    Membership(OrganizationId),
    /// A reviewer's link shows the events that this filter finds.
    AuditView(Box<Filter>),
}

impl Grant {
    /// Returns the text that is stored in the column `links.grants`.
    pub(super) fn encode(&self) -> String {
        match self {
            Self::Role(role) => role.to_string(),
            Self::Membership(id) => id.to_string(),
            Self::AuditView(filter) => serde_json::json!(filter).to_string(),
        }
    }

    /// The stored text has no tag, so the link's purpose determines the kind of grant.
    pub(super) fn decode(purpose: Purpose, text: &str) -> Option<Self> {
        match purpose {
            Purpose::SignupInvite => Role::parse(text).map(Self::Role),
            Purpose::OrganizationInvite => text.parse().ok().map(Self::Membership),
            Purpose::Reviewer => serde_json::from_str(text).ok().map(Self::AuditView),
            _ => None,
        }
    }
}

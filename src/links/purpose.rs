//! What a link is for.

use crate::types::text_enum::text_enum;

text_enum! {
    /// A link is dead for every purpose but its own.
    Purpose {
        Share = "share",
        /// A share link that is always guarded, and has short visits.
        Note = "note",
        /// Issued and consumed by another application.
        App = "app",
        Setup = "setup",
        Login = "login",
        ResetPassword = "reset_password",
        SignupInvite = "signup_invite",
        OrganizationInvite = "organization_invite",
        PrivilegedView = "privileged_view",
    }
}

impl Purpose {
    /// Whether an owner or their application gives such links out. The others are Postern's own,
    /// for its accounts, and no webhook tells of them.
    pub fn is_for_owners(self) -> bool {
        matches!(self, Self::Share | Self::Note | Self::App)
    }
}

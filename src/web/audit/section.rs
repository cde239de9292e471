//! The same pages serve two sections: `/activity` for one's own events, and `/admin/audit` for all.

use crate::reports::AuditScope;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

pub struct Section {
    pub scope: AuditScope,
    pub is_for_all: bool,
    /// The explorer's path from the host's root.
    pub home: String,
}

impl Section {
    pub fn own(user: &SignedIn) -> Self {
        let home = user.services.config.public_url.path("/activity");
        Self { scope: AuditScope::own(&user.caller), is_for_all: false, home }
    }

    pub fn all(user: &SignedIn) -> Self {
        let home = user.services.config.public_url.path("/admin/audit");
        Self { scope: AuditScope::widest(&user.caller), is_for_all: true, home }
    }

    /// Where this viewer can revoke a link, if anywhere.
    pub fn revoke_path(
        &self,
        layout: &Layout,
        link_id: &crate::types::id::LinkId,
        has_share: bool,
    ) -> Option<String> {
        let collection = match (self.is_for_all, has_share) {
            (true, _) => layout.is_admin().then_some("admin/links")?,
            (false, true) => "links",
            (false, false) => return None,
        };
        Some(format!("{}/{collection}/{link_id}/revoke", layout.root))
    }
}

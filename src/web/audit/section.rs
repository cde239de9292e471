//! The same pages serve two sections: `/activity` for one's own events, and `/admin/audit` for all.

use crate::reports::AuditScope;
use crate::types::id::LinkId;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

pub struct Section {
    pub scope: AuditScope,
    pub is_for_all: bool,
    /// The path of the list of events, from the host's root. The other pages are below it.
    pub events_path: String,
}

impl Section {
    pub fn own(user: &SignedIn) -> Self {
        let events_path = user.services.config.public_url.path("/activity");
        Self { scope: AuditScope::own(&user.caller), is_for_all: false, events_path }
    }

    pub fn all(user: &SignedIn) -> Self {
        let events_path = user.services.config.public_url.path("/admin/audit");
        Self { scope: AuditScope::widest(&user.caller), is_for_all: true, events_path }
    }

    /// The URL of the list of events with these filters. Empty values are left out.
    pub fn events_url<'a>(&self, filters: impl IntoIterator<Item = (&'a str, &'a str)>) -> String {
        self.events_path.clone() + &response::query(filters)
    }

    /// The page on which this viewer can revoke the link, if there is one.
    pub fn revoke_path(
        &self,
        layout: &Layout,
        link_id: &LinkId,
        has_share: bool,
    ) -> Option<String> {
        let (can_revoke, prefix) =
            if self.is_for_all { (layout.is_admin(), "admin/links") } else { (has_share, "links") };
        if !can_revoke {
            return None;
        }
        Some(format!("{}/{prefix}/{link_id}/revoke", layout.root))
    }
}

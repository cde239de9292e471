//! The same pages serve two sections: `/activity` for one's own events, and `/admin/audit` for all.

use crate::reports::Reach;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Chrome;

pub struct Section {
    pub reach: Reach,
    pub is_for_all: bool,
    /// The explorer's path from the host's root.
    pub home: String,
}

impl Section {
    pub fn own(user: &SignedIn) -> Self {
        let home = user.services.config.public_url.path("/activity");
        Self { reach: Reach::own(&user.caller), is_for_all: false, home }
    }

    pub fn all(user: &SignedIn) -> Self {
        let home = user.services.config.public_url.path("/admin/audit");
        Self { reach: Reach::widest(&user.caller), is_for_all: true, home }
    }

    /// Where this viewer can revoke a link, if anywhere.
    pub fn revoke_path(
        &self,
        page: &Chrome,
        link_id: &crate::types::id::Id,
        has_share: bool,
    ) -> Option<String> {
        let collection = match (self.is_for_all, has_share) {
            (true, _) => page.is_admin().then_some("admin/links")?,
            (false, true) => "links",
            (false, false) => return None,
        };
        Some(format!("{}/{collection}/{link_id}/revoke", page.root))
    }
}

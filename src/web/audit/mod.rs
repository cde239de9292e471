//! The audit's pages. Under `/admin/audit` they cover all accounts, and under `/activity` one's own.

pub mod events;
pub mod integrity;
pub mod overview;
pub mod receipt;
pub mod reviewers;

use super::http::signed_in::SignedIn;
use super::view::Chrome;
use crate::reports::Reach;

struct Section {
    reach: Reach,
    is_for_all: bool,
    /// The explorer's path from the host's root.
    home: String,
}

impl Section {
    fn of(user: &SignedIn) -> Self {
        let is_for_all = user.request.path().starts_with("/admin");
        let (reach, route) = if is_for_all {
            (Reach::widest(&user.caller), "/admin/audit")
        } else {
            (Reach::own(&user.caller), "/activity")
        };
        Self { reach, is_for_all, home: user.services.config.public_url.path(route) }
    }

    /// Where this viewer can revoke a link, if anywhere.
    fn revoke_path(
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

//! An owner's pages.

pub mod files;
mod issued;
mod link_form;
pub mod links;
pub mod list;
pub mod new_share;
pub mod share;

use super::router;
use super::session::SignedIn;
use crate::shares::Share;
use crate::types::error::Result;
use crate::types::id::Id;

impl SignedIn {
    /// The id in the route's `{name}`.
    pub fn id(&self, name: &str) -> Result<Id> {
        router::param(&self.request, name).parse()
    }

    /// The route's `{share}`, if it is this account's.
    pub async fn share(&self) -> Result<Share> {
        Share::own(&self.services, &self.caller, self.id("share")?).await
    }
}

fn share_route(share: &Share) -> String {
    format!("/shares/{}", share.id)
}

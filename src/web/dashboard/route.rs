//! The route of a share's page, which most actions lead back to.

use crate::shares::Share;

pub(super) fn share_route(share: &Share) -> String {
    format!("/shares/{}", share.id)
}

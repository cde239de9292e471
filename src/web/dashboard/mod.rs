//! An owner's pages.

pub mod files;
mod link_form;
pub mod links;
pub mod list;
mod new_links;
pub mod new_share;
pub mod share;

use crate::shares::Share;

fn share_route(share: &Share) -> String {
    format!("/shares/{}", share.id)
}

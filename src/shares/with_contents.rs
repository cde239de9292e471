//! Shares with all their files and links, as the API gives them.

use diesel::prelude::*;

use super::Share;
use super::dashboard::{ShareStatus, status_at};
use crate::files::File;
use crate::links::Link;
use crate::platform::db::Page;
use crate::platform::db::schema::{links, shares};
use crate::services::Services;
use crate::types::error::Result;
use crate::types::id::Cursor;

/// A page ends early past this many files and links, so that an answer stays a few megabytes.
const MOST_ROWS_IN_PAGE: usize = 20_000;

pub struct ShareWithContents {
    pub share: Share,
    pub status: ShareStatus,
    pub message: Option<String>,
    pub target: Option<String>,
    pub files: Vec<File>,
    pub links: Vec<Link>,
}

pub async fn load(services: &Services, page: Page<Share>) -> Result<Page<ShareWithContents>> {
    services
        .read(move |conn, platform| {
            let (mut items, mut rows) = (Vec::<ShareWithContents>::new(), 0);
            for share in page.items {
                if rows > MOST_ROWS_IN_PAGE {
                    return Ok(Page {
                        next: items.last().map(|last| Cursor::after(last.share.id)),
                        items,
                    });
                }
                let full = ShareWithContents {
                    status: shares::table
                        .find(share.id)
                        .select(status_at(platform.clock.now()))
                        .first(conn)?,
                    message: share.message(conn, &platform.keys)?,
                    target: share.target(&platform.keys)?,
                    files: File::all(conn, share.id)?,
                    links: links::table
                        .filter(links::share_id.eq(share.id))
                        .order(links::id.desc())
                        .select(Link::as_select())
                        .load(conn)?,
                    share,
                };
                rows += full.files.len() + full.links.len();
                items.push(full);
            }
            Ok(Page { items, next: page.next })
        })
        .await
}

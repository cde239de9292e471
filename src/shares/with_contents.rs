//! Shares with all their files and links, as the API returns them.

use diesel::prelude::*;

use super::Share;
use super::dashboard::{ShareStatus, status_of};
use crate::files::File;
use crate::links::Link;
use crate::platform::Platform;
use crate::platform::db::schema::links;
use crate::platform::db::{Conn, Page};
use crate::services::Services;
use crate::types::error::Result;
use crate::types::id::Cursor;

/// A page ends early once it has more files and links than this, to keep the response down to a
/// few megabytes.
const MAX_ROWS_PER_PAGE: usize = 20_000;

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
            let mut items: Vec<ShareWithContents> = Vec::new();
            let mut rows = 0;
            for share in page.items {
                if rows > MAX_ROWS_PER_PAGE {
                    let next = items.last().map(|last| Cursor::after(last.share.id));
                    return Ok(Page { items, next });
                }
                let item = load_one(conn, platform, share)?;
                rows += item.files.len() + item.links.len();
                items.push(item);
            }
            Ok(Page { items, next: page.next })
        })
        .await
}

fn load_one(conn: &mut Conn, platform: &Platform, share: Share) -> Result<ShareWithContents> {
    let status = status_of(conn, share.id, platform.clock.now())?;
    let message = share.message(conn, &platform.keys)?;
    let target = share.target(&platform.keys)?;
    let files = File::all_published(conn, share.id)?;
    let links = links::table
        .filter(links::share_id.eq(share.id))
        .order(links::id.desc())
        .select(Link::as_select())
        .load(conn)?;
    Ok(ShareWithContents { share, status, message, target, files, links })
}

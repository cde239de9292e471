//! The page that shows new links, once.

use actix_web::HttpResponse;
use askama::Template;

use crate::platform::passwords::Password;
use crate::shares::Share;
use crate::shares::links::LinkWithUrl;
use crate::types::error::Result;
use crate::types::share_kind::ShareKind;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::qr::Qr;
use crate::web::view::{Layout, wording};

/// Each code is some 6 KB of markup, and nobody scans hundreds.
const MOST_QR_CODES: usize = 20;

#[derive(Template)]
#[template(path = "dashboard/new_links.html")]
struct NewLinksPage {
    layout: Layout,
    share: Share,
    links: Vec<LinkWithUrl>,
    generated_password: Option<Password>,
}

impl NewLinksPage {
    fn qr(&self, url: &str) -> Option<Qr> {
        (self.links.len() <= MOST_QR_CODES).then(|| Qr::of(url))?
    }

    /// Two columns, for pasting into a spreadsheet.
    fn as_table(&self) -> String {
        let row = |issued: &LinkWithUrl| {
            format!(
                "{}\t{}\n",
                crate::types::text::spreadsheet_safe(&wording::link_name(&issued.link)),
                issued.url
            )
        };
        self.links.iter().map(row).collect()
    }
}

pub fn show(
    user: &SignedIn,
    share: Share,
    links: Vec<LinkWithUrl>,
    generated_password: Option<Password>,
) -> Result<HttpResponse> {
    response::page(&NewLinksPage {
        layout: Layout::with_session(&user.request),
        share,
        links,
        generated_password,
    })
}

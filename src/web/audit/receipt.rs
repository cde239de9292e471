//! A link's delivery receipt, made to fit one printed page.

use actix_web::HttpResponse;
use askama::Template;

use crate::links::Link;
use crate::reports::receipt::{self, Receipt};
use crate::shares::{Share, links};
use crate::types::error::Result;
use crate::types::share_kind::ShareKind;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{Layout, wording};

const OPENINGS_SHOWN: usize = 8;
const FILES_SHOWN: usize = 12;

#[derive(Template)]
#[template(path = "audit/receipt.html")]
struct ReceiptPage {
    layout: Layout,
    share: Share,
    link: Link,
    receipt: Receipt,
    whole: i64,
    files_shown: usize,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let (share, link) = links::find(&user.services, &user.caller, user.path_id()?).await?;
    let receipt = receipt::of(&user.services, share.clone(), link.clone()).await?;
    let whole = receipt.files.iter().filter(|file| file.whole_at.is_some()).count() as i64;
    let files_shown = if user.request.query_string() == "all" { usize::MAX } else { FILES_SHOWN };
    response::page(&ReceiptPage {
        layout: Layout::with_session(&user.request),
        share,
        link,
        receipt,
        whole,
        files_shown,
    })
}

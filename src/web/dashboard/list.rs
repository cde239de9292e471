//! The list of shares.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::profile;
use crate::shares::dashboard::{self, ShareSearch, ShareStatus, ShareSummary};
use crate::shares::drafts::{self, FormKey};
use crate::types::error::Result;
use crate::types::share_kind::ShareKind;
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{self, Layout, Pager, wording};

const SHARES_PER_PAGE: usize = 25;

#[derive(Template)]
#[template(path = "dashboard/list.html")]
struct DashboardPage<'a> {
    layout: Layout,
    form: &'a Form,
    drafts: Vec<drafts::DraftSummary>,
    shares: Vec<ShareSummary>,
    pager: Pager,
    /// Bytes used and allowed, for an account with a quota.
    storage: Option<(i64, i64)>,
    form_key: FormKey,
    max_file_size: i64,
    lifetime: chrono::TimeDelta,
}

impl DashboardPage<'_> {
    fn room_left(&self) -> Option<i64> {
        self.storage.map(|(used, quota)| (quota - used).max(0))
    }
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let query = Form::from_query(&user.request);
    let found = async {
        let status =
            query.parsed("status", "Choose a status from the list.", ShareStatus::parse)?;
        let search = ShareSearch { text: query.get("q").to_owned(), status };
        dashboard::list(
            &user.services,
            &user.caller,
            search,
            query.paging("after", SHARES_PER_PAGE)?,
        )
        .await
    };
    let found = found.await;
    let (shares, pager, form) = view::listing(query, found)?;
    let storage = match user.caller.account.quota {
        Some(quota) => Some((profile::storage_used(&user.services, &user.caller).await?, quota)),
        None => None,
    };
    form.respond(&DashboardPage {
        layout: Layout::with_session(&user.request),
        pager,
        form: &form,
        drafts: drafts::list(&user.services, &user.caller).await?,
        shares,
        storage,
        form_key: FormKey::generate(),
        max_file_size: user.services.config.max_file_size,
        lifetime: user.policy().lifetimes(&user.services.config).default,
    })
}

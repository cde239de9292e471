//! The dashboard: an account's shares and drafts, and a short form for sending files.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::profile;
use crate::platform::db::Paging;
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
    /// `None` for an account without a quota.
    storage: Option<StorageUsage>,
    form_key: FormKey,
    max_file_size: i64,
    default_lifetime: chrono::TimeDelta,
}

impl DashboardPage<'_> {
    fn quota_left(&self) -> Option<i64> {
        let storage = self.storage.as_ref()?;
        Some((storage.quota - storage.used).max(0))
    }
}

/// In bytes.
struct StorageUsage {
    used: i64,
    quota: i64,
}

struct SharesQuery {
    search: ShareSearch,
    paging: Paging,
}

impl SharesQuery {
    fn parse(form: &Form) -> Result<Self> {
        let status = form.parsed("status", "Choose a status from the list.", ShareStatus::parse)?;
        Ok(Self {
            search: ShareSearch { text: form.get("q").to_owned(), status },
            paging: form.paging("after", SHARES_PER_PAGE)?,
        })
    }
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let form = Form::from_query(&user.request);
    let search = async {
        let query = SharesQuery::parse(&form)?;
        dashboard::list(&user.services, &user.caller, query.search, query.paging).await
    };
    let found = search.await;
    let (shares, pager, form) = view::search_results(form, found)?;
    let storage = storage_usage(&user).await?;
    form.respond(&DashboardPage {
        layout: Layout::with_session(&user.request),
        pager,
        form: &form,
        drafts: drafts::list(&user.services, &user.caller).await?,
        shares,
        storage,
        form_key: FormKey::generate(),
        max_file_size: user.services.config.max_file_size,
        default_lifetime: user.policy().lifetimes(&user.services.config).default,
    })
}

async fn storage_usage(user: &SignedIn) -> Result<Option<StorageUsage>> {
    let Some(quota) = user.caller.account.quota else { return Ok(None) };
    let used = profile::storage_used(&user.services, &user.caller).await?;
    Ok(Some(StorageUsage { used, quota }))
}

//! The audit across all accounts.

use actix_web::HttpResponse;
use askama::Template;

use crate::audit::{Action, Entry, Filter};
use crate::clock::Timestamp;
use crate::error::Result;
use crate::shares::oversight;
use crate::text;
use crate::web::form::Form;
use crate::web::session::SignedIn;
use crate::web::view::{self, Chrome, Pager, words};

const EVENTS_PER_PAGE: usize = 50;

#[derive(Template)]
#[template(path = "admin/audit.html")]
struct AuditPage<'a> {
    page: Chrome,
    form: &'a Form,
    entries: Vec<Entry>,
    pager: Pager,
}

impl AuditPage<'_> {
    /// This view from its start, narrowed by one more value.
    fn narrowed(&self, name: &str, value: impl ToString) -> String {
        let mut query = self.form.clone();
        query.set("after", "");
        query.query_with(name, &value.to_string())
    }
}

pub async fn home(user: SignedIn) -> HttpResponse {
    view::see_other(&user.request, "/admin/audit")
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let query = Form::from_query(&user.request);
    let found = async {
        oversight::events(
            &user.instance,
            &user.caller,
            filter(&user, &query)?,
            query.paging("after", EVENTS_PER_PAGE)?,
        )
        .await
    };
    let found = found.await;
    let (entries, pager, form) = query.listing(found)?;
    form.respond(&AuditPage { page: user.chrome(), pager, form: &form, entries })
}

fn filter(user: &SignedIn, query: &Form) -> Result<Filter> {
    let zone = user.caller.account.zone();
    let account = text::line("account", query.get("account"), 254)?.to_lowercase();
    Ok(Filter {
        action: query.parsed("action", "Choose an action from the list.", Action::parse)?,
        share_id: query
            .parsed("share_id", "This is not the id of a share.", |text| text.parse().ok())?,
        link_id: query
            .parsed("link_id", "This is not the id of a link.", |text| text.parse().ok())?,
        ip: query.parsed("ip", "Give an address such as 203.0.113.7.", |text| text.parse().ok())?,
        account: Some(account).filter(|account| !account.is_empty()),
        from: query.date("from")?.and_then(|day| Timestamp::start_of(day, zone)),
        to: query.date("to")?.and_then(|day| Timestamp::end_of(day, zone)),
        ..Filter::default()
    })
}

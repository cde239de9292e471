//! The list of events, with its filters in the URL.

use actix_web::HttpResponse;
use askama::Template;
use chrono::NaiveDateTime;
use chrono_tz::Tz;

use super::Section;
use crate::audit::{Action, Entry, Filter, Outcome};
use crate::reports::{self, Format};
use crate::shares::oversight;
use crate::types::error::Result;
use crate::types::text;
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;
use crate::web::http::transfer::export::send_export;
use crate::web::view::{self, Chrome, Pager, browser, words};

pub const EVENTS_PER_PAGE: usize = 50;

#[derive(Template)]
#[template(path = "activity/explorer.html")]
struct ExplorerPage<'a> {
    page: Chrome,
    section: Section,
    form: &'a Form,
    entries: Vec<Entry>,
    pager: Pager,
}

impl ExplorerPage<'_> {
    /// This view from its start, narrowed by one more value.
    fn narrowed(&self, name: &str, value: impl ToString) -> String {
        let mut query = self.form.clone();
        query.set("after", "");
        query.query_with(name, &value.to_string())
    }

    fn revoke_path(&self, entry: &Entry) -> Option<String> {
        self.section.revoke_path(
            &self.page,
            &entry.event.link_id.filter(|_| entry.link_revoked_at.is_none())?,
            entry.event.share_id.is_some(),
        )
    }

    /// A field's time as a local day or minute, which is what its input can show.
    fn local(&self, name: &str) -> String {
        let time = serde_json::from_value::<Timestamp>(self.form.get(name).into());
        time.map_or_else(
            |_| self.form.get(name).to_owned(),
            |time| time.format(self.page.zone, "%Y-%m-%dT%H:%M"),
        )
    }
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Form::from_query(&user.request)).await
}

async fn page(user: &SignedIn, query: Form) -> Result<HttpResponse> {
    let section = Section::of(user);
    let found = async {
        reports::events(
            &user.services,
            &user.caller,
            section.reach,
            filter(user, &query)?,
            query.paging("after", EVENTS_PER_PAGE)?,
        )
        .await
    }
    .await;
    let (entries, pager, form) = view::listing(query, found)?;
    form.respond(&ExplorerPage {
        page: Chrome::with_session(&user.request),
        section,
        form: &form,
        entries,
        pager,
    })
}

/// By POST, so that the pasted token reaches no log.
pub async fn find_leaked(user: SignedIn, form: Form) -> Result<HttpResponse> {
    match oversight::find_leaked(&user.services, &user.caller, form.get("url")).await {
        Ok(link) => {
            let status = words::link_status(&link.lifecycle().status(user.services.clock.now()))
                .to_lowercase();
            user.done(
                &format!("/admin/audit?link_id={}", link.id),
                &format!("Found. This link is {status}; below is all that happened to it."),
            )
        }
        Err(error) => page(&user, form.only("url").refused(error)?).await,
    }
}

pub async fn export(user: SignedIn) -> Result<HttpResponse> {
    let query = Form::from_query(&user.request);
    let format =
        query.parsed("format", "Choose csv or ndjson.", Format::parse)?.unwrap_or(Format::Csv);
    send_export(&user, Section::of(&user).reach, filter(&user, &query)?, format).await
}

pub(super) fn filter(user: &SignedIn, query: &Form) -> Result<Filter> {
    let zone = user.caller.account.zone();
    let words = |name| {
        text::line(name, query.get(name), 254)
            .map(|words| Some(words.to_lowercase()).filter(|words| !words.is_empty()))
    };
    let time = |name, is_end| {
        query.parsed(name, "Give a time such as 2030-12-31T09:00.", |text| {
            parse_time(text, zone, is_end)
        })
    };
    Ok(Filter {
        action: query.parsed("action", "Choose an action from the list.", Action::parse)?,
        outcome: query.parsed("outcome", "Choose an outcome from the list.", Outcome::parse)?,
        share_id: query
            .parsed("share_id", "This is not the id of a share.", |text| text.parse().ok())?,
        link_id: query
            .parsed("link_id", "This is not the id of a link.", |text| text.parse().ok())?,
        network: query.parsed(
            "ip",
            "Give an address or a network, such as 203.0.113.0/24.",
            Filter::parse_network,
        )?,
        share: words("share")?,
        recipient: words("recipient")?,
        account: words("account")?,
        from: time("from", false)?,
        to: time("to", true)?,
        ..Filter::default()
    })
}

/// An exact time, or a local day or minute, of which an end takes the last moment.
fn parse_time(text: &str, zone: Tz, is_end: bool) -> Option<Timestamp> {
    if let Ok(day) = text.parse() {
        return if is_end { Timestamp::end_of(day, zone) } else { Timestamp::start_of(day, zone) };
    }
    match NaiveDateTime::parse_from_str(text, "%Y-%m-%dT%H:%M")
        .map(|minute| minute.and_local_timezone(zone))
    {
        Ok(minute) if is_end => Some(Timestamp(Timestamp::from(minute.latest()?).0 + 59_999)),
        Ok(minute) => minute.earliest().map(Timestamp::from),
        Err(_) => serde_json::from_value(text.into()).ok(),
    }
}

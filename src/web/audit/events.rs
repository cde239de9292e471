//! The list of events, with its filters in the URL.

use actix_web::HttpResponse;
use askama::Template;

use super::filter::filter;
use super::section::Section;
use crate::audit::{Action, EventWithNames, Outcome};
use crate::reports::{self, Format};
use crate::shares::admin;
use crate::types::error::Result;
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;
use crate::web::http::transfer::export::send_export;
use crate::web::view::{self, Layout, Pager, user_agent, wording};

pub const EVENTS_PER_PAGE: usize = 50;

#[derive(Template)]
#[template(path = "audit/events.html")]
struct EventsPage<'a> {
    layout: Layout,
    section: Section,
    form: &'a Form,
    entries: Vec<EventWithNames>,
    pager: Pager,
}

impl EventsPage<'_> {
    /// This view from its start, narrowed by one more value.
    fn narrowed(&self, name: &str, value: impl ToString) -> String {
        let mut query = self.form.clone();
        query.set("after", "");
        query.query_with(name, &value.to_string())
    }

    fn revoke_path(&self, entry: &EventWithNames) -> Option<String> {
        self.section.revoke_path(
            &self.layout,
            &entry.event.link_id.filter(|_| entry.link_revoked_at.is_none())?,
            entry.event.share_id.is_some(),
        )
    }

    /// A field's time as a local day or minute, which is what its input can show.
    fn local(&self, name: &str) -> String {
        let time = serde_json::from_value::<Timestamp>(self.form.get(name).into());
        time.map_or_else(
            |_| self.form.get(name).to_owned(),
            |time| time.format(self.layout.zone, "%Y-%m-%dT%H:%M"),
        )
    }
}

pub async fn show_own(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Section::own(&user), Form::from_query(&user.request)).await
}

pub async fn show_all(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Section::all(&user), Form::from_query(&user.request)).await
}

async fn page(user: &SignedIn, section: Section, query: Form) -> Result<HttpResponse> {
    let found = async {
        reports::events(
            &user.services,
            &user.caller,
            section.scope,
            filter(user, &query)?,
            query.paging("after", EVENTS_PER_PAGE)?,
        )
        .await
    }
    .await;
    let (entries, pager, form) = view::listing(query, found)?;
    form.respond(&EventsPage {
        layout: Layout::with_session(&user.request),
        section,
        form: &form,
        entries,
        pager,
    })
}

/// By POST, so that the pasted token reaches no log.
pub async fn find_leaked(user: SignedIn, form: Form) -> Result<HttpResponse> {
    match admin::find_leaked(&user.services, &user.caller, form.get("url")).await {
        Ok(link) => {
            let status = wording::link_status(&link.lifecycle().status(user.services.clock.now()))
                .to_lowercase();
            user.done(
                &format!("/admin/audit?link_id={}", link.id),
                &format!("Found. This link is {status}; below is all that happened to it."),
            )
        }
        Err(error) => page(&user, Section::all(&user), form.only("url").refused(error)?).await,
    }
}

pub async fn export_own(user: SignedIn) -> Result<HttpResponse> {
    export(&user, Section::own(&user)).await
}

pub async fn export_all(user: SignedIn) -> Result<HttpResponse> {
    export(&user, Section::all(&user)).await
}

async fn export(user: &SignedIn, section: Section) -> Result<HttpResponse> {
    let query = Form::from_query(&user.request);
    let format =
        query.parsed("format", "Choose csv or ndjson.", Format::parse)?.unwrap_or(Format::Csv);
    send_export(user, section.scope, filter(user, &query)?, format).await
}

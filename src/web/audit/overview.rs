//! The page of figures and charts.

use actix_web::HttpResponse;
use askama::Template;

use super::section::Section;
use crate::links::lifecycle::Status;
use crate::reports::{self, Overview, Period};
use crate::types::error::Result;
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::chart::Chart;
use crate::web::view::{Layout, wording};

#[derive(Template)]
#[template(path = "audit/overview.html")]
struct OverviewPage<'a> {
    layout: Layout,
    section: Section,
    period: Period,
    figures: &'a Overview,
    charts: Vec<Chart<'a>>,
}

impl OverviewPage<'_> {
    fn shows(&self, period: &str) -> bool {
        self.period.to_string() == period
    }

    /// The events of the period that have this outcome and one more value.
    fn events(&self, outcome: &str, name: &str, value: impl ToString) -> String {
        self.section.home.clone()
            + &response::query([
                ("outcome", outcome),
                (name, &value.to_string()),
                ("from", &self.figures.from.to_string()),
            ])
    }

    fn events_between(&self, outcome: &str, from: &Timestamp, to: &Timestamp) -> String {
        self.section.home.clone()
            + &response::query([
                ("outcome", outcome),
                ("from", &from.to_string()),
                ("to", &to.to_string()),
            ])
    }

    fn events_of_status(&self, status: &Status) -> String {
        let action = match status {
            Status::Active => "link_created",
            Status::Expired => "link_expired",
            Status::UsedUp => "open",
            Status::Revoked => "revoke",
            Status::Suspended => "owner_disabled",
        };
        format!("{}?action={action}", self.section.home)
    }
}

pub async fn home(user: SignedIn) -> HttpResponse {
    response::see_other(&user.request, "/admin/audit/overview")
}

pub async fn show_own(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Section::own(&user)).await
}

pub async fn show_all(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Section::all(&user)).await
}

async fn page(user: &SignedIn, section: Section) -> Result<HttpResponse> {
    let zone = user.caller.account.zone();
    let period = Form::from_query(&user.request)
        .parsed("period", "Choose 24h, 7d or 30d.", Period::parse)?
        .unwrap_or(Period::Week);
    let figures = reports::overview(&user.services, section.scope, period, zone).await?;
    let charts =
        [("By day", &figures.by_day, "%-d %b"), ("The last 24 hours", &figures.by_hour, "%H:%M")];
    let charts = charts
        .into_iter()
        .filter(|(_, slots, _)| !slots.is_empty())
        .map(|(title, slots, label)| Chart::new(title, slots, zone, label))
        .collect();
    response::page(&OverviewPage {
        layout: Layout::with_session(&user.request),
        section,
        period,
        figures: &figures,
        charts,
    })
}

//! The "Needs attention" page: suspicious patterns in recent events, such as password guessing.

use actix_web::HttpResponse;
use askama::Template;

use super::section::Section;
use crate::audit::Filter;
use crate::reports::{self, Concern, Finding};
use crate::types::error::Result;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{Layout, wording};

#[derive(Template)]
#[template(path = "audit/attention.html")]
struct AttentionPage {
    layout: Layout,
    section: Section,
    findings: Vec<Finding>,
}

impl AttentionPage {
    fn evidence_url(&self, filter: &Filter) -> String {
        let pairs = filter.query_pairs();
        self.section.events_url(pairs.iter().map(|(name, value)| (name.as_str(), value.as_str())))
    }
}

pub async fn show_own(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Section::own(&user)).await
}

pub async fn show_all(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Section::all(&user)).await
}

async fn page(user: &SignedIn, section: Section) -> Result<HttpResponse> {
    response::page(&AttentionPage {
        findings: reports::findings(&user.services, section.scope).await?,
        layout: Layout::with_session(&user.request),
        section,
    })
}

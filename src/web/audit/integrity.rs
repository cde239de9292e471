//! The last result of verifying the chain.

use std::time::Duration;

use actix_web::HttpResponse;
use askama::Template;

use super::section::Section;
use crate::audit::chain::{self, Checkpoint, Verification};
use crate::platform::db::IfRunning;
use crate::types::error::Result;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "audit/integrity.html")]
struct IntegrityPage {
    layout: Layout,
    section: Section,
    last: Option<Verification>,
    checkpoint: Option<String>,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let (last, checkpoint) = user
        .services
        .read(|conn, platform| {
            Ok((chain::last_verification(conn)?, Checkpoint::newest(conn, platform).ok()))
        })
        .await?;
    let checkpoint = checkpoint.map(|checkpoint| serde_json::json!(checkpoint).to_string());
    response::page(&IntegrityPage {
        layout: Layout::with_session(&user.request),
        section: Section::all(&user),
        last,
        checkpoint,
    })
}

pub async fn verify(user: SignedIn) -> Result<HttpResponse> {
    let services = user.services.clone();
    let running =
        actix_web::rt::spawn(
            async move { chain::verify(&services, None, IfRunning::GiveUp).await },
        );
    let news = match tokio::time::timeout(Duration::from_secs(10), running).await {
        Ok(outcome) => match outcome?? {
            Some(_) => "The check is done.",
            None => "A check is running already. Reload later for its result.",
        },
        Err(_) => "The check goes on in the background. Reload later for its result.",
    };
    user.done("/admin/audit/integrity", news)
}

//! The page of one webhook, with its deliveries.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::webhooks;
use crate::outbox::webhooks::{Delivery, Webhook};
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{self, ConfirmPage, Layout, Pager};

#[derive(Template)]
#[template(path = "account/webhook.html")]
struct WebhookPage {
    layout: Layout,
    here: String,
    url: String,
    deliveries: Vec<Delivery>,
    pager: Pager,
}

fn route(webhook: &Webhook) -> String {
    format!("/webhooks/{}", webhook.id)
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let (webhook, query) = (user.webhook().await?, Form::from_query(&user.request));
    let found = webhooks::deliveries(&user.services, &webhook, query.paging("after", 50)?).await;
    let (deliveries, pager, _) = view::listing(query, found)?;
    let here = user.services.config.public_url.path(&route(&webhook));
    response::page(&WebhookPage {
        layout: Layout::with_session(&user.request),
        here,
        url: webhook.url(&user.services.keys)?,
        deliveries,
        pager,
    })
}

pub async fn test(user: SignedIn) -> Result<HttpResponse> {
    let webhook = user.webhook().await?;
    webhooks::send_test(&user.services, &webhook).await?;
    user.done(&route(&webhook), "A test is on its way. Reload to see how it went.")
}

pub async fn replay(user: SignedIn) -> Result<HttpResponse> {
    let webhook = user.webhook().await?;
    webhooks::replay(&user.services, &webhook, user.path_id()?).await?;
    user.done(&route(&webhook), "The delivery is on its way again. Reload to see how it went.")
}

pub async fn ask_delete(user: SignedIn) -> Result<HttpResponse> {
    let webhook = user.webhook().await?;
    response::page(&ConfirmPage {
        layout: Layout::with_session(&user.request),
        question: "Delete this webhook?",
        subject: webhook.url(&user.services.keys)?,
        consequence: "Nothing more is sent to it, including deliveries that are still waiting.",
        button: "Delete webhook",
        back: route(&webhook),
    })
}

pub async fn delete(user: SignedIn) -> Result<HttpResponse> {
    webhooks::delete(&user.services, user.caller(), user.webhook().await?).await?;
    user.done("/webhooks", "The webhook is deleted.")
}

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::webhooks;
use crate::outbox::webhooks::{Delivery, Topic, Webhook};
use crate::types::error::Result;
use crate::web::http::form::{Form, once};
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{self, Chrome, Confirm, Pager};

#[derive(Template)]
#[template(path = "developers/webhooks.html")]
struct WebhooksPage<'a> {
    page: Chrome,
    form: &'a Form,
    /// Each with its URL.
    webhooks: Vec<(String, Webhook)>,
    new_secret: Option<String>,
}

#[derive(Template)]
#[template(path = "developers/webhook.html")]
struct WebhookPage {
    page: Chrome,
    here: String,
    url: String,
    deliveries: Vec<Delivery>,
    pager: Pager,
}

fn route(webhook: &Webhook) -> String {
    format!("/webhooks/{}", webhook.id)
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    list_page(&user, &Form::default(), None).await
}

pub async fn create(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let created = async {
        let topics = form.all("events").filter_map(Topic::parse).collect();
        let (_, secret) =
            webhooks::create(&user.services, user.caller(), form.get("url"), topics).await?;
        list_page(&user, &Form::default(), Some(secret)).await
    };
    match once::answer(&user, &form, created).await {
        Err(error) => list_page(&user, &form.refused(error)?, None).await,
        answer => answer,
    }
}

async fn list_page(
    user: &SignedIn,
    form: &Form,
    new_secret: Option<String>,
) -> Result<HttpResponse> {
    let own = webhooks::list(&user.services, &user.caller).await?.into_iter();
    let webhooks = own
        .map(|webhook| Ok((webhook.url(&user.services.keys)?, webhook)))
        .collect::<Result<_>>()?;
    form.respond(&WebhooksPage {
        page: Chrome::with_session(&user.request),
        form,
        webhooks,
        new_secret,
    })
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let (webhook, query) = (user.webhook().await?, Form::from_query(&user.request));
    let found = webhooks::deliveries(&user.services, &webhook, query.paging("after", 50)?).await;
    let (deliveries, pager, _) = view::listing(query, found)?;
    let here = user.services.config.public_url.path(&route(&webhook));
    response::page(&WebhookPage {
        page: Chrome::with_session(&user.request),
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
    webhooks::replay(&user.services, &webhook, user.id("delivery")?).await?;
    user.done(&route(&webhook), "The delivery is on its way again. Reload to see how it went.")
}

pub async fn ask_delete(user: SignedIn) -> Result<HttpResponse> {
    let webhook = user.webhook().await?;
    response::page(&Confirm {
        page: Chrome::with_session(&user.request),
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

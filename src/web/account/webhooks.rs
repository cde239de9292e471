//! The list of an account's webhooks, with the form for a new one.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::webhooks;
use crate::outbox::webhooks::{Topic, Webhook};
use crate::types::error::Result;
use crate::web::http::form::{Form, once};
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/webhooks.html")]
struct WebhooksPage<'a> {
    layout: Layout,
    form: &'a Form,
    /// Each with its URL.
    webhooks: Vec<(String, Webhook)>,
    new_secret: Option<String>,
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    page(&user, &Form::default(), None).await
}

pub async fn create(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let created = async {
        let topics = form.all("events").filter_map(Topic::parse).collect();
        let (_, secret) =
            webhooks::create(&user.services, user.caller(), form.get("url"), topics).await?;
        page(&user, &Form::default(), Some(secret)).await
    };
    match once::answer(&user, &form, created).await {
        Err(error) => page(&user, &form.refused(error)?, None).await,
        answer => answer,
    }
}

async fn page(user: &SignedIn, form: &Form, new_secret: Option<String>) -> Result<HttpResponse> {
    let own = webhooks::list(&user.services, &user.caller).await?.into_iter();
    let webhooks = own
        .map(|webhook| Ok((webhook.url(&user.services.keys)?, webhook)))
        .collect::<Result<_>>()?;
    form.respond(&WebhooksPage {
        layout: Layout::with_session(&user.request),
        form,
        webhooks,
        new_secret,
    })
}

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::api_keys::{self, ApiKey, NewKey, Scope};
use crate::types::error::{Error, Result};
use crate::types::time::Timestamp;
use crate::web::http::form::{Form, once};
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{ConfirmPage, Layout};

#[derive(Template)]
#[template(path = "account/api_keys.html")]
struct KeysPage<'a> {
    layout: Layout,
    form: &'a Form,
    keys: Vec<ApiKey>,
    new_secret: Option<String>,
}

fn meaning(scope: &Scope) -> &'static str {
    match scope {
        Scope::SharesRead => "list shares and read their content",
        Scope::SharesWrite => "make, change and delete shares and links",
        Scope::AppLinksRead => "list app links",
        Scope::AppLinksWrite => "issue and revoke app links",
        Scope::AppLinksConsume => "inspect and consume app links",
        Scope::ForwardAuth => "check visitors for a proxy",
        Scope::AuditRead => "read events and figures",
        Scope::Metrics => "read /metrics, if you are an admin",
        Scope::Webhooks => "manage webhooks",
    }
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    page(&user, &Form::default(), None).await
}

pub async fn create(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let created = async {
        let scopes: Vec<Scope> = form.all("scopes").filter_map(Scope::parse).collect();
        if scopes.is_empty() {
            return Err(Error::invalid("scopes", "Choose at least one thing that the key may do."));
        }
        let expires_at = form
            .date("expires_at")?
            .and_then(|day| Timestamp::end_of(day, user.caller.account.zone()));
        let new = NewKey { name: form.get("name").to_owned(), scopes, expires_at };
        let key =
            api_keys::create(&user.services, user.caller.actor(), user.caller.id(), new).await?;
        page(&user, &Form::default(), Some(key)).await
    };
    match once::answer(&user, &form, created).await {
        Err(error) => page(&user, &form.refused(error)?, None).await,
        answer => answer,
    }
}

pub async fn ask_revoke(user: SignedIn) -> Result<HttpResponse> {
    response::page(&ConfirmPage {
        subject: api_keys::find(&user.services, &user.caller, user.path_id()?).await?.name,
        layout: Layout::with_session(&user.request),
        question: "Revoke this API key?",
        consequence: "Whatever uses it stops working at once. Links that it made stay as they are.",
        button: "Revoke key",
        back: "/account/keys".into(),
    })
}

pub async fn revoke(user: SignedIn) -> Result<HttpResponse> {
    let key = api_keys::find(&user.services, &user.caller, user.path_id()?).await?;
    api_keys::revoke(&user.services, user.caller(), key).await?;
    user.done("/account/keys", "The key is revoked.")
}

async fn page(user: &SignedIn, form: &Form, new_secret: Option<String>) -> Result<HttpResponse> {
    form.respond(&KeysPage {
        keys: api_keys::list(&user.services, &user.caller).await?,
        layout: Layout::with_session(&user.request),
        form,
        new_secret,
    })
}

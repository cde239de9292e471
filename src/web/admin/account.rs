//! The page of one account, where an admin changes, disables or resets it.

use actix_web::HttpResponse;
use askama::Template;

use super::accounts::{LIST, role};
use crate::accounts::admin::{self, AccountChange, AccountSummary};
use crate::accounts::recovery;
use crate::shares::handover;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::id::AccountId;
use crate::types::units::{counted, exact_size};
use crate::web::http::form::{Form, once};
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{ConfirmPage, Layout};

#[derive(Template)]
#[template(path = "admin/account.html")]
struct AccountPage<'a> {
    layout: Layout,
    form: &'a Form,
    here: String,
    listed: AccountSummary,
    takes_passwords: bool,
    link_to_pass_on: Option<String>,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Form::default(), None).await
}

pub async fn change(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let account = find(&user).await?.account;
    let changed = async {
        let (role, quota) = (role(&form)?, form.size("quota")?);
        // The role comes last: an admin may be giving up their own.
        let changes = [
            (form.was_edited("quota") && quota != account.quota)
                .then_some(AccountChange::Quota(quota)),
            (form.was_edited("role") && role != account.role).then_some(AccountChange::Role(role)),
        ];
        for change in changes.into_iter().flatten() {
            admin::change(&user.services, user.caller.as_admin()?, account.id, change).await?;
        }
        Ok(())
    };
    match changed.await {
        Ok(()) => user.done(LIST, "The account is changed."),
        Err(Error::Conflict(message)) => {
            page(&user, form.refused(Error::invalid("role", message))?, None).await
        }
        Err(error) => page(&user, form.refused(error)?, None).await,
    }
}

pub async fn ask_disable(user: SignedIn) -> Result<HttpResponse> {
    let account = find(&user).await?.account;
    response::page(&ConfirmPage {
        layout: Layout::with_session(&user.request),
        question: "Disable this account?",
        consequence: "It is signed out, and its invitations end. Its keys and webhooks stop until you enable it, and its links until you do that or move its shares.",
        button: "Disable account",
        back: format!("{LIST}/{}", account.id),
        subject: account.email,
    })
}

pub async fn disable(user: SignedIn) -> Result<HttpResponse> {
    switch(&user, AccountChange::Disable, "The account is disabled.").await
}

pub async fn enable(user: SignedIn) -> Result<HttpResponse> {
    switch(&user, AccountChange::Enable, "The account is enabled.").await
}

async fn switch(user: &SignedIn, change: AccountChange, news: &str) -> Result<HttpResponse> {
    let id: AccountId = user.path_id()?;
    admin::change(&user.services, user.caller.as_admin()?, id, change).await?;
    user.done(&format!("{LIST}/{id}"), news)
}

pub async fn reset_password(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let account = find(&user).await?.account;
    once::answer(&user, &form, async {
        match recovery::reset_by_admin(&user.services, &user.caller, account).await? {
            None => user.done(LIST, "A reset link is on its way to the account's address."),
            link => page(&user, Form::default(), link).await,
        }
    })
    .await
}

pub async fn move_shares(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let from = find(&user).await?.account;
    let moved = async {
        let to = Email::parse("to", form.get("to"))?;
        if !form.has("confirmed") {
            return Err(Error::invalid("to", "Tick the box to confirm the move."));
        }
        handover::move_shares(&user.services, &user.caller, from, to).await
    };
    match moved.await {
        Ok(count) => user.done(LIST, &format!("{} moved.", counted(count as i64, "share"))),
        Err(error) => page(&user, form.refused(error)?, None).await,
    }
}

async fn page(
    user: &SignedIn,
    mut form: Form,
    link_to_pass_on: Option<String>,
) -> Result<HttpResponse> {
    let listed = find(user).await?;
    if !form.has("role") {
        form.show("role", listed.account.role.as_str());
        form.show("quota", &listed.account.quota.map(exact_size).unwrap_or_default());
    }
    let (config, route) = (&user.services.config, format!("{LIST}/{}", listed.account.id));
    form.respond(&AccountPage {
        layout: Layout::with_session(&user.request),
        form: &form,
        here: config.public_url.path(&route),
        listed,
        takes_passwords: config.allows_passwords(),
        link_to_pass_on,
    })
}

async fn find(user: &SignedIn) -> Result<AccountSummary> {
    admin::find(&user.services, &user.caller.as_admin()?, user.path_id()?).await
}

//! The list of accounts and open invitations, with the form for inviting someone.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::admin::{self, AccountSummary};
use crate::accounts::invitations;
use crate::links::{Grant, Link};
use crate::outbox::mail::MailState;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::role::Role;
use crate::web::http::form::{Form, once};
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{Layout, wording};

pub(super) const LIST: &str = "/admin/accounts";

#[derive(Template)]
#[template(path = "admin/accounts.html")]
struct AccountsPage<'a> {
    layout: Layout,
    form: &'a Form,
    accounts: Vec<AccountSummary>,
    invitations: Vec<(Link, Option<MailState>)>,
    link_to_pass_on: Option<String>,
}

fn invited_role(link: &Link) -> &'static str {
    match link.grant() {
        Some(Grant::Role(role)) => role.as_str(),
        _ => "",
    }
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    page(&user, &Form::default(), None).await
}

pub async fn invite(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let invited = async {
        let email = Email::parse("email", form.get("email"))?;
        match invitations::invite(&user.services, user.caller(), email, role(&form)?).await? {
            None => user.done(LIST, "The invitation is on its way."),
            link => page(&user, &Form::default(), link).await,
        }
    };
    match once::answer(&user, &form, invited).await {
        Err(error) => page(&user, &form.refused(error)?, None).await,
        answer => answer,
    }
}

async fn page(
    user: &SignedIn,
    form: &Form,
    link_to_pass_on: Option<String>,
) -> Result<HttpResponse> {
    let accounts = admin::list(&user.services, &user.caller.as_admin()?).await?;
    let invitations = invitations::open(&user.services, &user.caller).await?;
    form.respond(&AccountsPage {
        layout: Layout::with_session(&user.request),
        form,
        accounts,
        invitations,
        link_to_pass_on,
    })
}

pub(super) fn role(form: &Form) -> Result<Role> {
    Role::parse(form.get("role"))
        .ok_or_else(|| Error::invalid("role", "Choose a role from the list."))
}

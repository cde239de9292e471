//! The page of one account, where an admin changes, disables or resets it.

use actix_web::HttpResponse;
use askama::Template;

use super::accounts::{ACCOUNTS_ROUTE, parse_role};
use crate::accounts::admin::{self, AccountChange, AccountSummary};
use crate::accounts::{Account, recovery};
use crate::shares::handover;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::id::AccountId;
use crate::types::role::Role;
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
    /// From the host's root.
    page_path: String,
    summary: AccountSummary,
    allows_passwords: bool,
    /// The new reset link, if it could not be mailed.
    link_to_pass_on: Option<String>,
}

/// Only the fields that the admin edited are applied, so that saving does not undo what another
/// admin changed while the page was open.
struct AccountForm {
    role: Role,
    is_role_edited: bool,
    quota: Option<i64>,
    is_quota_edited: bool,
}

impl AccountForm {
    fn parse(form: &Form) -> Result<Self> {
        Ok(Self {
            role: parse_role(form)?,
            is_role_edited: form.was_edited("role"),
            quota: form.size("quota")?,
            is_quota_edited: form.was_edited("quota"),
        })
    }

    fn changes_to(&self, account: &Account) -> Vec<AccountChange> {
        let mut changes = Vec::new();
        if self.is_quota_edited && self.quota != account.quota {
            changes.push(AccountChange::Quota(self.quota));
        }
        // The role comes last, because an admin may be giving up their own.
        if self.is_role_edited && self.role != account.role {
            changes.push(AccountChange::Role(self.role));
        }
        changes
    }
}

struct MoveSharesForm {
    new_owner: Email,
}

impl MoveSharesForm {
    fn parse(form: &Form) -> Result<Self> {
        let new_owner = Email::parse("to", form.get("to"))?;
        if !form.has("confirmed") {
            return Err(Error::invalid("to", "Tick the box to confirm the move."));
        }
        Ok(Self { new_owner })
    }
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Form::default(), None).await
}

pub async fn change(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let account = find_account(&user).await?.account;
    let attempt = async {
        let input = AccountForm::parse(&form)?;
        for change in input.changes_to(&account) {
            admin::change(&user.services, user.caller.as_admin()?, account.id, change).await?;
        }
        Ok(())
    };
    match attempt.await {
        Ok(()) => user.redirect_with_flash(ACCOUNTS_ROUTE, "The account is changed."),
        Err(Error::Conflict(message)) => {
            let error = Error::invalid("role", message);
            page(&user, form.with_error(error)?, None).await
        }
        Err(error) => page(&user, form.with_error(error)?, None).await,
    }
}

pub async fn ask_disable(user: SignedIn) -> Result<HttpResponse> {
    let account = find_account(&user).await?.account;
    response::page(&ConfirmPage {
        layout: Layout::with_session(&user.request),
        question: "Disable this account?",
        consequence: "The account is signed out, and its invitations are withdrawn. Its API keys and webhooks stop working until you enable it again. Its links stop working until you enable it or move its shares.",
        button: "Disable account",
        back: account_route(account.id),
        subject: account.email,
    })
}

pub async fn disable(user: SignedIn) -> Result<HttpResponse> {
    apply_change(&user, AccountChange::Disable, "The account is disabled.").await
}

pub async fn enable(user: SignedIn) -> Result<HttpResponse> {
    apply_change(&user, AccountChange::Enable, "The account is enabled.").await
}

async fn apply_change(
    user: &SignedIn,
    change: AccountChange,
    message: &str,
) -> Result<HttpResponse> {
    let id: AccountId = user.path_id()?;
    admin::change(&user.services, user.caller.as_admin()?, id, change).await?;
    user.redirect_with_flash(&account_route(id), message)
}

pub async fn reset_password(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let account = find_account(&user).await?.account;
    let attempt = async {
        match recovery::reset_by_admin(&user.services, &user.caller, account).await? {
            Some(url) => page(&user, Form::default(), Some(url)).await,
            None => user.redirect_with_flash(
                ACCOUNTS_ROUTE,
                "A reset link is on its way to the account's address.",
            ),
        }
    };
    once::respond(&user, &form, attempt).await
}

pub async fn move_shares(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let old_owner = find_account(&user).await?.account;
    let attempt = async {
        let input = MoveSharesForm::parse(&form)?;
        handover::move_shares(&user.services, &user.caller, old_owner, input.new_owner).await
    };
    match attempt.await {
        Ok(count) => {
            let message = format!("{} moved.", counted(count as i64, "share"));
            user.redirect_with_flash(ACCOUNTS_ROUTE, &message)
        }
        Err(error) => page(&user, form.with_error(error)?, None).await,
    }
}

async fn page(
    user: &SignedIn,
    mut form: Form,
    link_to_pass_on: Option<String>,
) -> Result<HttpResponse> {
    let summary = find_account(user).await?;
    // Fill in the current values, unless this is the role and quota form coming back with an error.
    if !form.has("role") {
        form.prefill("role", summary.account.role.as_str());
        form.prefill("quota", &summary.account.quota.map(exact_size).unwrap_or_default());
    }
    let config = &user.services.config;
    form.respond(&AccountPage {
        layout: Layout::with_session(&user.request),
        form: &form,
        page_path: config.public_url.path(&account_route(summary.account.id)),
        summary,
        allows_passwords: config.allows_passwords(),
        link_to_pass_on,
    })
}

async fn find_account(user: &SignedIn) -> Result<AccountSummary> {
    admin::find(&user.services, &user.caller.as_admin()?, user.path_id()?).await
}

fn account_route(id: AccountId) -> String {
    format!("{ACCOUNTS_ROUTE}/{id}")
}

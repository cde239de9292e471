//! The accounts, and their quotas.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::admin::{self, Change, Listed};
use crate::error::Result;
use crate::units::exact_size;
use crate::web::form::Form;
use crate::web::session::SignedIn;
use crate::web::view::{self, Chrome};

#[derive(Template)]
#[template(path = "admin/accounts.html")]
struct AccountsPage {
    page: Chrome,
    accounts: Vec<Listed>,
}

#[derive(Template)]
#[template(path = "admin/account.html")]
struct AccountPage<'a> {
    page: Chrome,
    form: &'a Form,
    listed: Listed,
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    let accounts = admin::list(&user.instance, &user.caller.as_admin()?).await?;
    view::show(&AccountsPage { page: user.chrome(), accounts })
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let listed = find(&user).await?;
    let form = Form::of([("quota", &listed.account.quota.map(exact_size).unwrap_or_default())]);
    form.respond(&AccountPage { page: user.chrome(), form: &form, listed })
}

pub async fn set_quota(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let listed = find(&user).await?;
    match form.size("quota") {
        Ok(quota) => {
            admin::change(
                &user.instance,
                user.caller.as_admin()?,
                listed.account.id,
                Change::Quota(quota),
            )
            .await?;
            user.done("/admin/accounts", "The quota is saved.")
        }
        Err(error) => {
            let form = form.refused(error)?;
            form.respond(&AccountPage { page: user.chrome(), form: &form, listed })
        }
    }
}

async fn find(user: &SignedIn) -> Result<Listed> {
    admin::find(&user.instance, &user.caller.as_admin()?, user.id("account")?).await
}

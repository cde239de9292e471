//! One's own name, time zone and password.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::{Account, new_password, parse_time_zone, profile};
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::session;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/profile.html")]
struct ProfilePage<'a> {
    layout: Layout,
    form: &'a Form,
    account: &'a Account,
    storage_used: i64,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    page(&user, &current(&user)).await
}

pub async fn change(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let changed = async {
        profile::change(
            &user.services,
            user.caller(),
            form.get("name"),
            parse_time_zone(form.get("time_zone"))?,
        )
        .await
    };
    match changed.await {
        Ok(()) => user.done("/account", "Your details are saved."),
        Err(error) => page(&user, &form.refused(error)?).await,
    }
}

pub async fn change_password(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let changed = async {
        let new = new_password(
            &user.services,
            "new_password",
            form.get("new_password"),
            &user.caller.account.email,
        )
        .await?;
        profile::change_password(&user.services, user.caller(), form.get("current_password"), new)
            .await
    };
    match changed.await {
        Ok(sign_in) => {
            session::sign_in(&user.request, &sign_in);
            user.done(
                "/account",
                "Your password is changed, and every other browser is signed out.",
            )
        }
        Err(error) => page(&user, &current(&user).refused(error)?).await,
    }
}

fn current(user: &SignedIn) -> Form {
    Form::of([("name", &user.caller.account.name), ("time_zone", &user.caller.account.time_zone)])
}

async fn page(user: &SignedIn, form: &Form) -> Result<HttpResponse> {
    let storage_used = profile::storage_used(&user.services, &user.caller).await?;
    form.respond(&ProfilePage {
        layout: Layout::with_session(&user.request),
        form,
        account: &user.caller.account,
        storage_used,
    })
}

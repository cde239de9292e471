//! "Forgot password" and "sign in by mail": asking for the link, and using it.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::{new_password, recovery};
use crate::links::{Link, Purpose};
use crate::types::email::Email;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::state::State;
use crate::web::http::{headers, session};
use crate::web::view::Chrome;

#[derive(Template)]
#[template(path = "account/ask_link.html")]
struct AskPage<'a> {
    page: Chrome,
    form: &'a Form,
    is_reset: bool,
    is_offered: bool,
    is_sent: bool,
}

#[derive(Template)]
#[template(path = "account/use_link.html")]
struct UsePage<'a> {
    page: Chrome,
    form: &'a Form,
    email: &'a str,
    is_reset: bool,
}

fn purpose(request: &HttpRequest) -> Purpose {
    if matches!(request.path(), "/login/forgot" | "/login/reset") {
        Purpose::ResetPassword
    } else {
        Purpose::Login
    }
}

pub async fn ask_address(request: HttpRequest) -> Result<HttpResponse> {
    ask_page(&request, &Form::default(), false).await
}

pub async fn mail_link(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    match Email::parse("email", form.get("email")) {
        Ok(email) => {
            recovery::ask(
                &State::of(&request).services,
                purpose(&request),
                email,
                headers::origin(&request),
            )
            .await?;
            ask_page(&request, &Form::default(), true).await
        }
        Err(error) => ask_page(&request, &form.refused(error)?, false).await,
    }
}

async fn ask_page(request: &HttpRequest, form: &Form, is_sent: bool) -> Result<HttpResponse> {
    // The answer to a request reads no database, since the work behind it is using it.
    let is_offered =
        is_sent || recovery::is_offered(&State::of(request).services, purpose(request)).await?;
    form.respond(&AskPage {
        page: Chrome::with_session(request),
        form,
        is_reset: purpose(request) == Purpose::ResetPassword,
        is_offered,
        is_sent,
    })
}

pub async fn show_link(request: HttpRequest) -> Result<HttpResponse> {
    let form = Form::from_query(&request).only("token");
    use_page(&request, &form, &link(&request, &form).await?)
}

pub async fn sign_in(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let sign_in = recovery::sign_in(
        &State::of(&request).services,
        link(&request, &form).await?,
        headers::origin(&request),
    )
    .await?;
    session::enter(&request, &sign_in, "/dashboard")
}

pub async fn reset_password(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let link = link(&request, &form).await?;
    let email = link.recipient.as_deref().unwrap_or_default();
    match new_password(&State::of(&request).services, "password", form.get("password"), email).await
    {
        Ok(password) => {
            let sign_in = recovery::reset_password(
                &State::of(&request).services,
                link,
                password,
                headers::origin(&request),
            )
            .await?;
            session::enter(&request, &sign_in, "/dashboard")
        }
        Err(error) => use_page(&request, &form.refused(error)?, &link),
    }
}

async fn link(request: &HttpRequest, form: &Form) -> Result<Link> {
    recovery::check(
        &State::of(request).services,
        form.get("token"),
        purpose(request),
        &headers::origin(request),
    )
    .await
}

fn use_page(request: &HttpRequest, form: &Form, link: &Link) -> Result<HttpResponse> {
    let (email, is_reset) =
        (link.recipient.as_deref().unwrap_or_default(), link.purpose == Purpose::ResetPassword);
    form.respond(&UsePage { page: Chrome::with_session(request), form, email, is_reset })
}

//! The page that a mailed sign-in link or reset link opens.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::account_link_form::AccountLinkForm;
use crate::accounts::{new_password, recovery};
use crate::links::{Link, Purpose};
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::state::AppState;
use crate::web::http::{headers, session};
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/use_link.html")]
struct UseLinkPage<'a> {
    layout: Layout,
    form: &'a Form,
    email: &'a str,
    is_reset: bool,
}

struct ResetPasswordForm {
    password: Password,
}

impl ResetPasswordForm {
    async fn parse(form: &Form, services: &Services, link: &Link) -> Result<Self> {
        let email = link.recipient.as_deref().unwrap_or_default();
        let password = new_password(services, "password", form.get("password"), email).await?;
        Ok(Self { password })
    }
}

pub async fn show_sign_in(request: HttpRequest) -> Result<HttpResponse> {
    show(&request, Purpose::Login).await
}

pub async fn sign_in(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let services = &AppState::of(&request).services;
    let link = check_link(&request, Purpose::Login, AccountLinkForm::read(&form)).await?;
    let sign_in = recovery::sign_in(services, link, headers::client_info(&request)).await?;
    session::sign_in_and_redirect(&request, &sign_in, "/dashboard")
}

pub async fn show_reset(request: HttpRequest) -> Result<HttpResponse> {
    show(&request, Purpose::ResetPassword).await
}

pub async fn reset_password(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let services = &AppState::of(&request).services;
    let link = check_link(&request, Purpose::ResetPassword, AccountLinkForm::read(&form)).await?;
    let input = match ResetPasswordForm::parse(&form, services, &link).await {
        Ok(input) => input,
        Err(error) => return page(&request, &form.with_error(error)?, &link),
    };
    let client = headers::client_info(&request);
    let sign_in = recovery::reset_password(services, link, input.password, client).await?;
    session::sign_in_and_redirect(&request, &sign_in, "/dashboard")
}

async fn show(request: &HttpRequest, purpose: Purpose) -> Result<HttpResponse> {
    let form = Form::from_query(request).only("token");
    let link = check_link(request, purpose, AccountLinkForm::read(&form)).await?;
    page(request, &form, &link)
}

async fn check_link(
    request: &HttpRequest,
    purpose: Purpose,
    input: AccountLinkForm,
) -> Result<Link> {
    let services = &AppState::of(request).services;
    recovery::check(services, &input.token, purpose, &headers::client_info(request)).await
}

fn page(request: &HttpRequest, form: &Form, link: &Link) -> Result<HttpResponse> {
    form.respond(&UseLinkPage {
        layout: Layout::with_session(request),
        form,
        email: link.recipient.as_deref().unwrap_or_default(),
        is_reset: link.purpose == Purpose::ResetPassword,
    })
}

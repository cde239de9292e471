//! The page that asks for a link by mail: to reset a password, or to sign in.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::recovery;
use crate::links::Purpose;
use crate::types::email::Email;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::state::AppState;
use crate::web::http::{headers, response};
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/request_link.html")]
struct RequestLinkPage<'a> {
    layout: Layout,
    form: &'a Form,
    is_reset: bool,
    is_offered: bool,
    is_sent: bool,
}

struct RequestLinkForm {
    email: Email,
}

impl RequestLinkForm {
    fn parse(form: &Form) -> Result<Self> {
        Ok(Self { email: Email::parse("email", form.get("email"))? })
    }
}

pub async fn show_for_reset(request: HttpRequest) -> Result<HttpResponse> {
    page(&request, Purpose::ResetPassword, &Form::default()).await
}

pub async fn send_for_reset(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    send(request, Purpose::ResetPassword, form).await
}

pub async fn show_for_sign_in(request: HttpRequest) -> Result<HttpResponse> {
    page(&request, Purpose::Login, &Form::default()).await
}

pub async fn send_for_sign_in(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    send(request, Purpose::Login, form).await
}

async fn send(request: HttpRequest, purpose: Purpose, form: Form) -> Result<HttpResponse> {
    let input = match RequestLinkForm::parse(&form) {
        Ok(input) => input,
        Err(error) => return page(&request, purpose, &form.with_error(error)?).await,
    };
    let services = &AppState::of(&request).services;
    recovery::request_link(services, purpose, input.email, headers::client_info(&request)).await?;
    sent_page(&request, purpose)
}

async fn page(request: &HttpRequest, purpose: Purpose, form: &Form) -> Result<HttpResponse> {
    let is_offered = recovery::is_offered(&AppState::of(request).services, purpose).await?;
    form.respond(&RequestLinkPage {
        layout: Layout::with_session(request),
        form,
        is_reset: purpose == Purpose::ResetPassword,
        is_offered,
        is_sent: false,
    })
}

/// Makes no query. `recovery::request_link` is using the database in the background, and waiting for it
/// could reveal whether the account exists.
fn sent_page(request: &HttpRequest, purpose: Purpose) -> Result<HttpResponse> {
    response::page(&RequestLinkPage {
        layout: Layout::with_session(request),
        form: &Form::default(),
        is_reset: purpose == Purpose::ResetPassword,
        is_offered: true,
        is_sent: true,
    })
}

//! The page that asks for a link by mail: to reset a password, or to sign in.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::recovery;
use crate::links::Purpose;
use crate::types::email::Email;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::headers;
use crate::web::http::state::AppState;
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

pub async fn show_for_reset(request: HttpRequest) -> Result<HttpResponse> {
    page(&request, Purpose::ResetPassword, &Form::default(), false).await
}

pub async fn send_for_reset(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    send(request, Purpose::ResetPassword, form).await
}

pub async fn show_for_sign_in(request: HttpRequest) -> Result<HttpResponse> {
    page(&request, Purpose::Login, &Form::default(), false).await
}

pub async fn send_for_sign_in(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    send(request, Purpose::Login, form).await
}

async fn send(request: HttpRequest, purpose: Purpose, form: Form) -> Result<HttpResponse> {
    match Email::parse("email", form.get("email")) {
        Ok(email) => {
            recovery::ask(
                &AppState::of(&request).services,
                purpose,
                email,
                headers::client_info(&request),
            )
            .await?;
            page(&request, purpose, &Form::default(), true).await
        }
        Err(error) => page(&request, purpose, &form.refused(error)?, false).await,
    }
}

async fn page(
    request: &HttpRequest,
    purpose: Purpose,
    form: &Form,
    is_sent: bool,
) -> Result<HttpResponse> {
    // The answer to a request reads no database, since the work behind it is using it.
    let is_offered =
        is_sent || recovery::is_offered(&AppState::of(request).services, purpose).await?;
    form.respond(&RequestLinkPage {
        layout: Layout::with_session(request),
        form,
        is_reset: purpose == Purpose::ResetPassword,
        is_offered,
        is_sent,
    })
}

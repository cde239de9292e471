//! The page that a mailed sign-in link or reset link opens.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::{new_password, recovery};
use crate::links::{Link, Purpose};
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

pub async fn show_sign_in(request: HttpRequest) -> Result<HttpResponse> {
    show(&request, Purpose::Login).await
}

pub async fn sign_in(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let sign_in = recovery::sign_in(
        &AppState::of(&request).services,
        link(&request, Purpose::Login, &form).await?,
        headers::client_info(&request),
    )
    .await?;
    session::enter(&request, &sign_in, "/dashboard")
}

pub async fn show_reset(request: HttpRequest) -> Result<HttpResponse> {
    show(&request, Purpose::ResetPassword).await
}

pub async fn reset_password(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let link = link(&request, Purpose::ResetPassword, &form).await?;
    let email = link.recipient.as_deref().unwrap_or_default();
    match new_password(&AppState::of(&request).services, "password", form.get("password"), email)
        .await
    {
        Ok(password) => {
            let sign_in = recovery::reset_password(
                &AppState::of(&request).services,
                link,
                password,
                headers::client_info(&request),
            )
            .await?;
            session::enter(&request, &sign_in, "/dashboard")
        }
        Err(error) => page(&request, &form.refused(error)?, &link),
    }
}

async fn show(request: &HttpRequest, purpose: Purpose) -> Result<HttpResponse> {
    let form = Form::from_query(request).only("token");
    let link = link(request, purpose, &form).await?;
    page(request, &form, &link)
}

async fn link(request: &HttpRequest, purpose: Purpose, form: &Form) -> Result<Link> {
    recovery::check(
        &AppState::of(request).services,
        form.get("token"),
        purpose,
        &headers::client_info(request),
    )
    .await
}

fn page(request: &HttpRequest, form: &Form, link: &Link) -> Result<HttpResponse> {
    let (email, is_reset) =
        (link.recipient.as_deref().unwrap_or_default(), link.purpose == Purpose::ResetPassword);
    form.respond(&UseLinkPage { layout: Layout::with_session(request), form, email, is_reset })
}

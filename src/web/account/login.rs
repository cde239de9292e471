//! Signing in and out.

use actix_session::Session;
use actix_web::http::StatusCode;
use actix_web::{HttpMessage, HttpRequest, HttpResponse, web};
use askama::Template;

use super::{send_again, sign_in_code};
use crate::accounts::sign_ins::{self, NewSignIn};
use crate::accounts::{Caller, recovery, setup};
use crate::links::Purpose;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::form::saved::SavedForm;
use crate::web::http::response::{local_route, see_other};
use crate::web::http::state::AppState;
use crate::web::http::{headers, session};
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/login.html")]
struct LoginPage<'a> {
    layout: Layout,
    form: &'a Form,
    saved: Option<SavedForm>,
    awaits_setup: bool,
    takes_passwords: bool,
    has_sso: bool,
    offers_mailed_link: bool,
}

pub async fn home(request: HttpRequest) -> HttpResponse {
    see_other(&request, "/dashboard")
}

pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    let form = Form::from_query(&request).only("next");
    if request.extensions().contains::<Caller>() {
        return Ok(see_other(&request, local_route(form.get("next"))));
    }
    page(&request, &form).await
}

pub async fn sign_in(
    state: web::Data<AppState>,
    request: HttpRequest,
    form: Form,
) -> Result<HttpResponse> {
    match sign_ins::with_password(
        &state.services,
        form.get("email"),
        form.get("password"),
        headers::client_info(&request),
    )
    .await
    {
        Ok(sign_in) => continue_after_password(&request, &sign_in, &form),
        Err(error) => page(&request, &form.refused(error)?).await,
    }
}

fn continue_after_password(
    request: &HttpRequest,
    sign_in: &NewSignIn,
    form: &Form,
) -> Result<HttpResponse> {
    // A redirect to the page for the code would lose the saved form, so that page is shown here.
    if sign_in.awaits_code && send_again::saved_by_same_account(request, sign_in, form).is_some() {
        session::sign_in(request, sign_in);
        return sign_in_code::page(request, &form.only("kept"));
    }
    send_again::sign_in_and_continue(request, sign_in, form)
}

pub async fn sign_out(
    state: web::Data<AppState>,
    request: HttpRequest,
    session: Session,
) -> Result<HttpResponse> {
    if let Some(current) = session::current(&request) {
        sign_ins::end(
            &state.services,
            current.caller(headers::client_info(&request)),
            current.sign_in.id,
        )
        .await?;
    }
    session.clear();
    session::flash(&session, "You are signed out.");
    Ok(see_other(&request, "/login"))
}

/// The answer to a form whose sign-in has ended.
pub async fn ask_to_sign_in_again(
    request: &HttpRequest,
    saved: &SavedForm,
) -> Result<HttpResponse> {
    let mut response = page(request, &Form::of([("kept", &saved.as_field())])).await?;
    *response.status_mut() = StatusCode::FORBIDDEN;
    Ok(response)
}

async fn page(request: &HttpRequest, form: &Form) -> Result<HttpResponse> {
    let services = &AppState::of(request).services;
    form.respond(&LoginPage {
        saved: SavedForm::carried_by(form),
        awaits_setup: setup::is_pending(services).await?,
        takes_passwords: services.config.allows_passwords(),
        has_sso: services.config.oidc.is_some(),
        offers_mailed_link: recovery::is_offered(services, Purpose::Login).await?,
        layout: Layout::with_session(request),
        form,
    })
}

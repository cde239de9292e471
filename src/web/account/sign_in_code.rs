//! The second step of signing in: the code of the second factor.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::after_sign_in::AfterSignIn;
use crate::accounts::second_factor;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::response::see_other;
use crate::web::http::state::AppState;
use crate::web::http::{headers, session};
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/sign_in_code.html")]
struct CodePage<'a> {
    layout: Layout,
    has_new_password: bool,
    form: &'a Form,
}

struct CodeForm {
    code: String,
    after_sign_in: AfterSignIn,
}

impl CodeForm {
    fn read(form: &Form) -> Self {
        Self { code: form.get("code").to_owned(), after_sign_in: AfterSignIn::read(form) }
    }
}

pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    match session::current_sign_in(&request) {
        Some(current) if current.sign_in.awaits_code => {
            page(&request, &Form::from_query(&request).only("next"))
        }
        _ => Ok(see_other(&request, "/login")),
    }
}

pub async fn check(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let Some(current) = session::current_sign_in(&request) else {
        return Ok(see_other(&request, "/login"));
    };
    let input = CodeForm::read(&form);
    let services = &AppState::of(&request).services;
    let caller = current.caller(headers::client_info(&request));
    match second_factor::complete_sign_in(services, caller, current.sign_in, &input.code).await {
        Ok(sign_in) => input.after_sign_in.sign_in_and_continue(&request, &sign_in),
        Err(error) => {
            let without_code = Form::of([("next", form.get("next")), ("kept", form.get("kept"))]);
            page(&request, &without_code.with_error(error)?)
        }
    }
}

pub(super) fn page(request: &HttpRequest, form: &Form) -> Result<HttpResponse> {
    let has_new_password =
        session::current_sign_in(request).is_some_and(|current| current.sign_in.has_new_password());
    form.respond(&CodePage { layout: Layout::with_session(request), has_new_password, form })
}

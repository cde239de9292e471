//! Asking for the second factor at sign-in, and setting it up.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::kept_form;
use crate::accounts::second_factor::{self, Enrolment};
use crate::platform::passwords::Password;
use crate::types::error::Result;
use crate::web::client;
use crate::web::form::{Form, once};
use crate::web::session::{self, SignedIn};
use crate::web::state::State;
use crate::web::view::qr::Qr;
use crate::web::view::{self, Chrome, see_other};

#[derive(Template)]
#[template(path = "account/code.html")]
struct CodePage<'a> {
    page: Chrome,
    has_new_password: bool,
    form: &'a Form,
}

#[derive(Template)]
#[template(path = "account/second_factor.html")]
struct SecondFactorPage<'a> {
    page: Chrome,
    form: &'a Form,
    /// Nothing once the second factor is on.
    enrolment: Option<Enrolment>,
    is_required: bool,
    codes_left: i64,
}

#[derive(Template)]
#[template(path = "account/recovery_codes.html")]
struct RecoveryCodesPage {
    page: Chrome,
    codes: Vec<Password>,
}

pub async fn ask_code(request: HttpRequest) -> Result<HttpResponse> {
    match session::current(&request) {
        Some(current) if current.sign_in.awaits_code => {
            code_page(&request, &Form::from_query(&request).only("next"))
        }
        _ => Ok(see_other(&request, "/login")),
    }
}

pub async fn check_code(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let Some(current) = session::current(&request) else {
        return Ok(see_other(&request, "/login"));
    };
    let caller = current.caller(client::origin(&request));
    match second_factor::complete_sign_in(
        &State::of(&request).services,
        caller,
        current.sign_in,
        form.get("code"),
    )
    .await
    {
        Ok(sign_in) => kept_form::enter(&request, &sign_in, &form),
        Err(error) => code_page(
            &request,
            &Form::of([("next", form.get("next")), ("kept", form.get("kept"))]).refused(error)?,
        ),
    }
}

pub(super) fn code_page(request: &HttpRequest, form: &Form) -> Result<HttpResponse> {
    let has_new_password =
        session::current(request).is_some_and(|current| current.sign_in.has_new_password());
    form.respond(&CodePage { page: Chrome::with_session(request), has_new_password, form })
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    page(&user, &Form::default()).await
}

pub async fn change(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let (services, code) = (&user.services, form.get("code"));
    let changed = async {
        let codes = match form.get("action") {
            "turn_off" => {
                second_factor::turn_off(services, user.caller(), code).await?;
                return user.done("/account/second-factor", "The second factor is off.");
            }
            "renew" => second_factor::renew_recovery_codes(services, user.caller(), code).await?,
            _ => {
                let (sign_in, codes) =
                    second_factor::enrol(services, user.caller(), form.get("enrolment"), code)
                        .await?;
                session::sign_in(&user.request, &sign_in);
                codes
            }
        };
        view::show(&RecoveryCodesPage { page: user.chrome(), codes })
    };
    match once::answer(&user, &form, changed).await {
        Err(error) => page(&user, &form.only("enrolment").refused(error)?).await,
        page => page,
    }
}

async fn page(user: &SignedIn, form: &Form) -> Result<HttpResponse> {
    let account = &user.caller.account;
    form.respond(&SecondFactorPage {
        codes_left: second_factor::recovery_codes_left(&user.services, &user.caller).await?,
        enrolment: (!account.has_second_factor())
            .then(|| second_factor::enrolment(&user.services, account, form.get("enrolment"))),
        is_required: session::current(&user.request).is_some_and(|current| current.must_enrol),
        page: user.chrome(),
        form,
    })
}

//! The page for setting up the second factor, turning it off and renewing its recovery codes.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::second_factor::{self, Enrolment};
use crate::platform::passwords::Password;
use crate::types::error::Result;
use crate::web::http::form::{Form, once};
use crate::web::http::signed_in::SignedIn;
use crate::web::http::{response, session};
use crate::web::view::Layout;
use crate::web::view::qr::Qr;

#[derive(Template)]
#[template(path = "account/second_factor.html")]
struct SecondFactorPage<'a> {
    layout: Layout,
    form: &'a Form,
    /// Nothing once the second factor is on.
    enrolment: Option<Enrolment>,
    is_required: bool,
    codes_left: i64,
}

#[derive(Template)]
#[template(path = "account/recovery_codes.html")]
struct RecoveryCodesPage {
    layout: Layout,
    codes: Vec<Password>,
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
        response::page(&RecoveryCodesPage { layout: Layout::with_session(&user.request), codes })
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
        layout: Layout::with_session(&user.request),
        form,
    })
}

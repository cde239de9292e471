//! Signing in and out.

use actix_session::Session;
use actix_web::http::StatusCode;
use actix_web::{HttpMessage, HttpRequest, HttpResponse, web};
use askama::Template;

use super::kept_form::{self, KeptForm};
use crate::accounts::{Caller, recovery, setup, sign_ins};
use crate::links::Purpose;
use crate::types::error::Result;
use crate::web::form::Form;
use crate::web::state::State;
use crate::web::view::{Chrome, see_other};
use crate::web::{client, session};

#[derive(Template)]
#[template(path = "account/login.html")]
struct LoginPage<'a> {
    page: Chrome,
    form: &'a Form,
    kept: Option<KeptForm>,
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
        return Ok(see_other(&request, own_route(form.get("next"))));
    }
    page(&request, &form).await
}

pub async fn sign_in(
    state: web::Data<State>,
    request: HttpRequest,
    form: Form,
) -> Result<HttpResponse> {
    match sign_ins::with_password(
        &state.services,
        form.get("email"),
        form.get("password"),
        client::origin(&request),
    )
    .await
    {
        Ok(sign_in) => kept_form::enter(&request, &sign_in, &form),
        Err(error) => page(&request, &form.refused(error)?).await,
    }
}

pub async fn sign_out(
    state: web::Data<State>,
    request: HttpRequest,
    session: Session,
) -> Result<HttpResponse> {
    if let Some(current) = session::current(&request) {
        sign_ins::end(
            &state.services,
            current.caller(client::origin(&request)),
            current.sign_in.id,
        )
        .await?;
    }
    session.clear();
    session::flash(&session, "You are signed out.");
    Ok(see_other(&request, "/login"))
}

/// The answer to a form whose sign-in has ended.
pub async fn ask_for_kept(request: &HttpRequest, kept: &KeptForm) -> Result<HttpResponse> {
    let mut response = page(request, &Form::of([("kept", &kept.as_field())])).await?;
    *response.status_mut() = StatusCode::FORBIDDEN;
    Ok(response)
}

async fn page(request: &HttpRequest, form: &Form) -> Result<HttpResponse> {
    let services = &State::of(request).services;
    form.respond(&LoginPage {
        kept: KeptForm::carried_by(form),
        awaits_setup: setup::is_pending(services).await?,
        takes_passwords: services.config.allows_passwords(),
        has_sso: services.config.oidc.is_some(),
        offers_mailed_link: recovery::is_offered(services, Purpose::Login).await?,
        page: Chrome::with_session(request),
        form,
    })
}

/// Keeps the sign-in page from sending people on to another site.
pub(super) fn own_route(next: &str) -> &str {
    let path = next.split('?').next().unwrap_or_default();
    let is_own = path.starts_with('/')
        && !path.contains("//")
        && path.chars().all(|c| c.is_ascii_alphanumeric() || "/-_".contains(c))
        && next.chars().all(|c| c.is_ascii_graphic());
    if is_own { next } else { "/dashboard" }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn the_way_on_stays_under_our_sub_path(next in r"(/|\\|\.\.|%2e|\t|@|:|\?|a|https){0,7}") {
            let ours = url::Url::parse("https://postern.example/share/login").unwrap();
            for prefix in ["", "/share"] {
                let reached = ours.join(&format!("{prefix}{}", own_route(&next))).unwrap();
                let home = format!("https://postern.example{prefix}/");
                prop_assert!(reached.as_str().starts_with(&home));
            }
        }
    }
}

//! The set-up link's page: one form to first use.

use actix_session::Session;
use actix_web::{HttpRequest, HttpResponse, web};
use askama::Template;

use crate::accounts::{Email, NewAccount, Role, new_password, parse_time_zone, setup};
use crate::error::Result;
use crate::web::form::Form;
use crate::web::state::State;
use crate::web::view::{Chrome, see_other};
use crate::web::{client, session};

#[derive(Template)]
#[template(path = "account/setup.html")]
struct SetupPage<'a> {
    page: Chrome,
    form: &'a Form,
}

pub async fn show(state: web::Data<State>, request: HttpRequest) -> Result<HttpResponse> {
    let form = Form::from_query(&request).only("token");
    setup::check(&state.instance, form.get("token")).await?;
    page(&request, &form)
}

pub async fn claim(
    state: web::Data<State>,
    request: HttpRequest,
    session: Session,
    form: Form,
) -> Result<HttpResponse> {
    let token = setup::check(&state.instance, form.get("token")).await?;
    let claimed = async {
        let admin = NewAccount {
            email: Email::parse("email", form.get("email"))?,
            name: form.get("name").to_owned(),
            role: Role::Admin,
            password: new_password("password", form.get("password"))?,
            time_zone: parse_time_zone(form.get("time_zone"))?,
        };
        setup::claim(&state.instance, token, admin, client::origin(&request)).await
    };
    match claimed.await {
        Ok(sign_in) => {
            session::sign_in(&session, &sign_in);
            Ok(see_other(&request, "/dashboard"))
        }
        Err(error) => page(&request, &form.refused(error)?),
    }
}

fn page(request: &HttpRequest, form: &Form) -> Result<HttpResponse> {
    form.respond(&SetupPage { page: Chrome::with_session(request), form })
}

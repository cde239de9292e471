//! Creating one's account, by the set-up link or by an invitation: one form to first use.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::{NewAccount, invitations, new_password, parse_time_zone, setup};
use crate::links::Link;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::role::Role;
use crate::web::http::form::Form;
use crate::web::http::state::AppState;
use crate::web::http::{headers, session};
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/signup.html")]
struct SignupPage<'a> {
    layout: Layout,
    form: &'a Form,
    signup: SignupLink,
}

struct SignupLink {
    link: Link,
    role: Role,
    /// An invitation fixes the address.
    email: Option<Email>,
    is_for_sso: bool,
}

pub async fn show_setup(request: HttpRequest) -> Result<HttpResponse> {
    let form = Form::from_query(&request).only("token");
    let signup = setup_link(&request, &form).await?;
    page(&request, &form, signup)
}

pub async fn accept_setup(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let signup = setup_link(&request, &form).await?;
    create_account(request, form, signup).await
}

pub async fn show_invitation(request: HttpRequest) -> Result<HttpResponse> {
    let form = Form::from_query(&request).only("token");
    let signup = invitation_link(&request, &form).await?;
    page(&request, &form, signup)
}

pub async fn accept_invitation(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let signup = invitation_link(&request, &form).await?;
    create_account(request, form, signup).await
}

async fn setup_link(request: &HttpRequest, form: &Form) -> Result<SignupLink> {
    let services = &AppState::of(request).services;
    let link = setup::check(services, form.get("token"), &headers::client_info(request)).await?;
    Ok(SignupLink { link, role: Role::Admin, email: None, is_for_sso: false })
}

async fn invitation_link(request: &HttpRequest, form: &Form) -> Result<SignupLink> {
    let services = &AppState::of(request).services;
    let invitation =
        invitations::check(services, form.get("token"), &headers::client_info(request)).await?;
    Ok(SignupLink {
        link: invitation.link,
        role: invitation.role,
        email: Some(invitation.email),
        is_for_sso: !services.config.allows_passwords(),
    })
}

async fn create_account(
    request: HttpRequest,
    form: Form,
    signup: SignupLink,
) -> Result<HttpResponse> {
    let claimed = async {
        if signup.is_for_sso {
            return Err(Error::Forbidden("Accept this invitation by single sign-on.".into()));
        }
        let email =
            signup.email.clone().map_or_else(|| Email::parse("email", form.get("email")), Ok)?;
        let new = NewAccount {
            name: form.get("name").to_owned(),
            role: signup.role,
            password: Some(
                new_password(
                    &AppState::of(&request).services,
                    "password",
                    form.get("password"),
                    email.as_str(),
                )
                .await?,
            ),
            time_zone: parse_time_zone(form.get("time_zone"))?,
            email,
        };
        setup::claim(
            &AppState::of(&request).services,
            signup.link.clone(),
            new,
            headers::client_info(&request),
        )
        .await
    };
    match claimed.await {
        Ok(sign_in) => session::enter(&request, &sign_in, "/dashboard"),
        Err(error) => page(&request, &form.refused(error)?, signup),
    }
}

fn page(request: &HttpRequest, form: &Form, signup: SignupLink) -> Result<HttpResponse> {
    form.respond(&SignupPage { layout: Layout::with_session(request), form, signup })
}

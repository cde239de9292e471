//! Creating one's account, by the set-up link or by an invitation: one form to first use.

use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::{NewAccount, Role, invitations, new_password, parse_time_zone, setup};
use crate::links::Link;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::web::http::form::Form;
use crate::web::http::state::State;
use crate::web::http::{headers, session};
use crate::web::view::Chrome;

#[derive(Template)]
#[template(path = "account/setup.html")]
struct SetupPage<'a> {
    page: Chrome,
    form: &'a Form,
    offer: Offer,
}

struct Offer {
    link: Link,
    role: Role,
    /// An invitation fixes the address.
    email: Option<Email>,
    is_for_sso: bool,
}

async fn offer(request: &HttpRequest, form: &Form) -> Result<Offer> {
    let (services, origin) = (&State::of(request).services, headers::origin(request));
    if request.path() == "/setup" {
        return Ok(Offer {
            link: setup::check(services, form.get("token"), &origin).await?,
            role: Role::Admin,
            email: None,
            is_for_sso: false,
        });
    }
    let invitation = invitations::check(services, form.get("token"), &origin).await?;
    Ok(Offer {
        link: invitation.link,
        role: invitation.role,
        email: Some(invitation.email),
        is_for_sso: !services.config.allows_passwords(),
    })
}

pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    let form = Form::from_query(&request).only("token");
    page(&request, &form, offer(&request, &form).await?)
}

pub async fn claim(request: HttpRequest, form: Form) -> Result<HttpResponse> {
    let offer = offer(&request, &form).await?;
    let claimed = async {
        if offer.is_for_sso {
            return Err(Error::Forbidden("Accept this invitation by single sign-on.".into()));
        }
        let email =
            offer.email.clone().map_or_else(|| Email::parse("email", form.get("email")), Ok)?;
        let new = NewAccount {
            name: form.get("name").to_owned(),
            role: offer.role,
            password: Some(
                new_password(
                    &State::of(&request).services,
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
            &State::of(&request).services,
            offer.link.clone(),
            new,
            headers::origin(&request),
        )
        .await
    };
    match claimed.await {
        Ok(sign_in) => session::enter(&request, &sign_in, "/dashboard"),
        Err(error) => page(&request, &form.refused(error)?, offer),
    }
}

fn page(request: &HttpRequest, form: &Form, offer: Offer) -> Result<HttpResponse> {
    form.respond(&SetupPage { page: Chrome::with_session(request), form, offer })
}

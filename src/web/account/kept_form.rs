//! A form that was sent after its sign-in had ended. It travels through the sign-in pages in a
//! hidden field, and is then sent again, so the server stores nothing for a stranger.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};

use super::login::own_route;
use crate::accounts::sign_ins::NewSignIn;
use crate::types::error::Result;
use crate::web::form::Form;
use crate::web::session;
use crate::web::view::{Chrome, render};

/// Two are kept by themselves, and no page ever shows an account's password again.
const LEFT_OUT: [&str; 4] = ["csrf", "once", "current_password", "new_password"];

#[derive(Serialize, Deserialize)]
pub struct KeptForm {
    pub route: String,
    /// Names the account that filled it in.
    pub csrf: String,
    pub once: String,
    pub fields: Vec<(String, String)>,
    /// Files are not kept, so this field is shown again.
    pub file_field: Option<String>,
}

#[derive(Template)]
#[template(path = "account/send_again.html")]
struct SendAgainPage {
    page: Chrome,
    kept: KeptForm,
}

impl KeptForm {
    pub fn new(request: &HttpRequest, form: &Form) -> Self {
        let typed = form.fields().iter().filter(|(name, _)| !LEFT_OUT.contains(&name.as_str()));
        let route = request.uri().path_and_query().map_or("", |route| route.as_str());
        Self {
            route: own_route(route).to_owned(),
            csrf: form.get("csrf").to_owned(),
            once: form.get("once").to_owned(),
            fields: typed.cloned().collect(),
            file_field: form.file_field().map(str::to_owned),
        }
    }

    /// From the hidden field of a sign-in page's form.
    pub fn carried_by(form: &Form) -> Option<Self> {
        let json = URL_SAFE_NO_PAD.decode(form.get("kept")).ok()?;
        let kept: Self = serde_json::from_slice(&json).ok()?;
        (own_route(&kept.route) == kept.route).then_some(kept)
    }

    pub fn as_field(&self) -> String {
        URL_SAFE_NO_PAD.encode(serde_json::json!(self).to_string())
    }

    /// A page with this form and the present sign-in's CSRF value, which a script sends at once
    /// unless files have to be chosen.
    pub fn offer_again(self, request: &HttpRequest, status: StatusCode) -> Result<HttpResponse> {
        render(status, &SendAgainPage { page: Chrome::with_session(request), kept: self })
    }
}

/// Signs the browser in, and goes on with what its sign-in form was for.
pub fn enter(request: &HttpRequest, sign_in: &NewSignIn, form: &Form) -> Result<HttpResponse> {
    let is_theirs =
        |kept: &KeptForm| session::csrf_account(request, &kept.csrf) == Some(sign_in.account_id);
    let Some(kept) = KeptForm::carried_by(form).filter(is_theirs) else {
        return session::enter(request, sign_in, own_route(form.get("next")));
    };
    session::sign_in(request, sign_in);
    if sign_in.awaits_code {
        return super::second_factor::code_page(request, &form.only("kept"));
    }
    kept.offer_again(request, StatusCode::OK)
}

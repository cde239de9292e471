//! The browsers in which an account is signed in.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::sign_ins::{self, SignIn};
use crate::types::error::Result;
use crate::types::id::SignInId;
use crate::web::http::signed_in::SignedIn;
use crate::web::http::{response, session};
use crate::web::view::{Layout, user_agent};

#[derive(Template)]
#[template(path = "account/sign_ins.html")]
struct SignInsPage {
    layout: Layout,
    sign_ins: Vec<SignIn>,
    current_id: Option<SignInId>,
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    let current_id = session::current_sign_in(&user.request).map(|current| current.sign_in.id);
    response::page(&SignInsPage {
        sign_ins: sign_ins::list(&user.services, &user.caller).await?,
        layout: Layout::with_session(&user.request),
        current_id,
    })
}

pub async fn end(user: SignedIn) -> Result<HttpResponse> {
    sign_ins::end(&user.services, user.caller(), user.path_id()?).await?;
    user.redirect_with_flash("/account/sign-ins", "That browser is signed out.")
}

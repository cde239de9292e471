//! The page that sends a saved form again, once its author has signed in.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::sign_ins::NewSignIn;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::form::saved::SavedForm;
use crate::web::http::response::{local_route, render};
use crate::web::http::session;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/send_again.html")]
struct SendAgainPage {
    layout: Layout,
    saved: SavedForm,
}

/// Shows the form with the present sign-in's CSRF value. A script sends it at once, unless files
/// have to be chosen again.
pub fn page(request: &HttpRequest, saved: SavedForm, status: StatusCode) -> Result<HttpResponse> {
    render(status, &SendAgainPage { layout: Layout::with_session(request), saved })
}

/// Signs the browser in, and goes on to the saved form or the page that `form` names.
pub(super) fn sign_in_and_continue(
    request: &HttpRequest,
    sign_in: &NewSignIn,
    form: &Form,
) -> Result<HttpResponse> {
    match saved_by_same_account(request, sign_in, form) {
        Some(saved) => {
            session::sign_in(request, sign_in);
            page(request, saved, StatusCode::OK)
        }
        None => session::enter(request, sign_in, local_route(form.get("next"))),
    }
}

/// The saved form that `form` carries, if the account that has just signed in filled it in.
pub(super) fn saved_by_same_account(
    request: &HttpRequest,
    sign_in: &NewSignIn,
    form: &Form,
) -> Option<SavedForm> {
    let saved = SavedForm::carried_by(form)?;
    let author = session::csrf_account(request, &saved.csrf);
    (author == Some(sign_in.account_id)).then_some(saved)
}

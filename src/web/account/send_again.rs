//! The page that sends a saved form again, once its author has signed in.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::accounts::sign_ins::NewSignIn;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::form::saved::KeptForm;
use crate::web::http::response::{own_route, render};
use crate::web::http::session;
use crate::web::view::Chrome;

#[derive(Template)]
#[template(path = "account/send_again.html")]
struct SendAgainPage {
    page: Chrome,
    kept: KeptForm,
}

/// Shows the form with the present sign-in's CSRF value. A script sends it at once, unless files
/// have to be chosen again.
pub fn page(request: &HttpRequest, kept: KeptForm, status: StatusCode) -> Result<HttpResponse> {
    render(status, &SendAgainPage { page: Chrome::with_session(request), kept })
}

/// Signs the browser in, and goes on to the saved form or the page that `form` names.
pub(super) fn sign_in_and_continue(
    request: &HttpRequest,
    sign_in: &NewSignIn,
    form: &Form,
) -> Result<HttpResponse> {
    match saved_by_same_account(request, sign_in, form) {
        Some(kept) => {
            session::sign_in(request, sign_in);
            page(request, kept, StatusCode::OK)
        }
        None => session::enter(request, sign_in, own_route(form.get("next"))),
    }
}

/// The saved form that `form` carries, if the account that has just signed in filled it in.
pub(super) fn saved_by_same_account(
    request: &HttpRequest,
    sign_in: &NewSignIn,
    form: &Form,
) -> Option<KeptForm> {
    let kept = KeptForm::carried_by(form)?;
    let author = session::csrf_account(request, &kept.csrf);
    (author == Some(sign_in.account_id)).then_some(kept)
}

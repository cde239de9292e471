//! Where the browser goes after signing in.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, HttpResponse};

use super::send_again;
use crate::accounts::sign_ins::NewSignIn;
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::form::saved::SavedForm;
use crate::web::http::response::local_route;
use crate::web::http::{csrf_value, session};

/// Carried in hidden fields through each step of signing in.
pub(super) struct AfterSignIn {
    /// Always a route of this instance.
    pub route: String,
    /// A form that was posted after its author's sign-in had ended.
    pub saved: Option<SavedForm>,
}

impl AfterSignIn {
    pub fn read(form: &Form) -> Self {
        Self {
            route: local_route(form.get("next")).to_owned(),
            saved: SavedForm::from_hidden_field(form),
        }
    }

    /// Signs the browser in. Then sends the saved form again if the same account filled it in, and
    /// otherwise redirects to the route.
    pub fn sign_in_and_continue(
        self,
        request: &HttpRequest,
        sign_in: &NewSignIn,
    ) -> Result<HttpResponse> {
        match self.saved {
            Some(saved) if is_author(request, sign_in, &saved) => {
                session::sign_in(request, sign_in);
                send_again::page(request, saved, StatusCode::OK)
            }
            _ => session::sign_in_and_redirect(request, sign_in, &self.route),
        }
    }

    pub fn has_form_saved_by(&self, request: &HttpRequest, sign_in: &NewSignIn) -> bool {
        self.saved.as_ref().is_some_and(|saved| is_author(request, sign_in, saved))
    }
}

fn is_author(request: &HttpRequest, sign_in: &NewSignIn, saved: &SavedForm) -> bool {
    csrf_value::account_of(request, &saved.csrf) == Some(sign_in.account_id)
}

//! The page that sends a saved form again, once its author has signed in.

use actix_web::http::StatusCode;
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use crate::types::error::Result;
use crate::web::http::form::saved::SavedForm;
use crate::web::http::response::render;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/send_again.html")]
struct SendAgainPage {
    layout: Layout,
    saved: SavedForm,
}

/// Renders the saved form with the new sign-in's CSRF value. A script submits it immediately,
/// unless files have to be chosen again.
pub fn page(request: &HttpRequest, saved: SavedForm, status: StatusCode) -> Result<HttpResponse> {
    render(status, &SendAgainPage { layout: Layout::with_session(request), saved })
}

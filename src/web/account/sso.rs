//! The way to the sign-on provider, and back.

use actix_session::Session;
use actix_web::http::header::LOCATION;
use actix_web::{HttpRequest, HttpResponse};

use crate::accounts::sso::{self, PendingSignIn};
use crate::types::error::{Error, Result};
use crate::types::text;
use crate::web::http::form::Form;
use crate::web::http::response::local_route;
use crate::web::http::state::AppState;
use crate::web::http::{headers, session};

/// A link and no form leads here: `form-action` would block the provider's own redirects.
pub async fn begin(request: HttpRequest, session: Session) -> Result<HttpResponse> {
    let (url, pending) = sso::begin(&AppState::of(&request).services.config).await?;
    let next = text::truncate(Form::from_query(&request).get("next"), 500).to_owned();
    session.insert("sso", (pending, next)).map_err(Error::internal)?;
    Ok(HttpResponse::SeeOther().insert_header((LOCATION, url)).finish())
}

pub async fn finish(request: HttpRequest, session: Session) -> Result<HttpResponse> {
    let (pending, next) =
        session.remove_as::<(PendingSignIn, String)>("sso").and_then(Result::ok).unzip();
    let query = Form::from_query(&request);
    let sign_in = sso::finish(
        &AppState::of(&request).services,
        pending,
        query.get("state"),
        query.get("code"),
        headers::client_info(&request),
    )
    .await?;
    session::enter(&request, &sign_in, local_route(&next.unwrap_or_default()))
}

//! Enforces what the route table says of a route, before its handler runs.

use actix_session::SessionExt;
use actix_web::body::BoxBody;
use actix_web::dev::{ServiceRequest, ServiceResponse};
use actix_web::http::StatusCode;
use actix_web::middleware::Next;
use actix_web::{HttpMessage, HttpResponse};

use crate::accounts::api_keys::{self, Scope};
use crate::accounts::sign_ins;
use crate::types::error::{Error, Result};
use crate::web::account::{login, send_again};
use crate::web::http::response::{query, see_other};
use crate::web::http::route_index::Access;
use crate::web::http::state::AppState;
use crate::web::http::transfer::tus;
use crate::web::http::{csrf, headers, session};

const ENROLMENT: &str = "/account/second-factor";

pub async fn enforce_access(
    access: Access,
    mut request: ServiceRequest,
    next: Next<BoxBody>,
) -> actix_web::Result<ServiceResponse> {
    match refusal(access, &mut request).await {
        // A second click drops the first connection, and its change must not stop halfway.
        Ok(None) if matches!(access, Access::Account(_)) && !request.method().is_safe() => {
            actix_web::rt::spawn(next.call(request)).await.map_err(Error::from)?
        }
        Ok(None) => next.call(request).await,
        Ok(Some(response)) => Ok(request.into_response(response)),
        Err(error) => Ok(request.error_response(error)),
    }
}

async fn refusal(access: Access, request: &mut ServiceRequest) -> Result<Option<HttpResponse>> {
    let (state, client) =
        (AppState::of(request.request()), headers::client_info(request.request()));
    let role = match access {
        Access::Free | Access::Link => return Ok(None),
        Access::Limited => return state.rate_limit.charge(&client).map(|()| None),
        Access::Key(scope) => return check_key(scope, request).await.map(|()| None),
        Access::Guest => None,
        Access::Account(role) => Some(role),
    };
    let current = match session::sign_in_token(&request.get_session()) {
        Some(token) => sign_ins::find(&state.services, &token).await?,
        None => None,
    };
    request.extensions_mut().insert(current.clone());
    match current {
        Some(current) if !current.sign_in.awaits_code => {
            if current.must_enrol && role.is_some() && request.path() != ENROLMENT {
                return Ok(Some(see_other(request.request(), ENROLMENT)));
            }
            session::name_account_in_csrf_value(request.request(), current.account.id);
            let caller = current.caller(client);
            role.map_or(Ok(()), |role| caller.require(role))?;
            request.extensions_mut().insert(caller);
        }
        _ => {
            state.rate_limit.charge(&client)?;
            if role.is_some() {
                let route = if current.is_some() { "/login/code" } else { "/login" };
                return ask_to_sign_in(request, route).await.map(Some);
            }
        }
    }
    // The other forms for guests hold an account's password, which no page shows again.
    let may_offer_again = role.is_some() || request.path() == "/logout";
    match csrf::check(request, may_offer_again).await? {
        Some(saved) => send_again::page(request.request(), saved, StatusCode::FORBIDDEN).map(Some),
        None => Ok(None),
    }
}

/// Cookies count for nothing here, so no CSRF check is needed.
async fn check_key(scope: Scope, request: &ServiceRequest) -> Result<()> {
    let (state, client) =
        (AppState::of(request.request()), headers::client_info(request.request()));
    let found = match headers::bearer(request.request()) {
        Some(text) => api_keys::authenticate(&state.services, text, client.clone()).await?,
        None => None,
    };
    let Some((key, caller)) = found else {
        state.rate_limit.charge(&client)?;
        return Err(Error::Unauthorized("Send a valid API key as “Authorization: Bearer KEY”."));
    };
    if !key.allows(scope) {
        return Err(Error::Forbidden(format!("This key lacks the scope {scope}.")));
    }
    request.extensions_mut().insert(caller);
    Ok(())
}

async fn ask_to_sign_in(request: &mut ServiceRequest, route: &str) -> Result<HttpResponse> {
    if tus::is_spoken_by(request.request()) {
        return Ok(tus::response(StatusCode::FORBIDDEN)
            .body("You are signed out. Sign in again in another tab."));
    }
    if let Some(saved) = csrf::form_worth_keeping(request).await? {
        return login::ask_to_sign_in_again(request.request(), &saved).await;
    }
    Ok(match request.uri().path_and_query() {
        Some(wanted) if request.method().is_safe() && wanted != "/dashboard" => {
            see_other(request.request(), &format!("{route}{}", query([("next", wanted.as_str())])))
        }
        _ => see_other(request.request(), route),
    })
}

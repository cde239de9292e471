//! The link's own page.

use std::ops::ControlFlow;
use std::sync::Arc;

use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse};
use askama::Template;

use super::door::{Door, redirect};
use super::{cookies, link_route};
use crate::shares::opening::{Cleared, Offer, Want};
use crate::shares::{Admission, Inside, Kind};
use crate::types::error::{Error, Result};
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::http::response::see_other;
use crate::web::http::route;
use crate::web::http::state::State;
use crate::web::view::{Chrome, Pager};

const FILES_PER_PAGE: usize = 50;

#[derive(Template)]
#[template(path = "recipient/content.html")]
struct ContentPage<'a> {
    page: Chrome,
    offer: Arc<Offer>,
    /// The link's path from the host's root.
    here: String,
    inside: Inside,
    /// When this visit ends, if the link may not open again after it.
    last_chance: Option<Timestamp>,
    max_file_size: i64,
    pager: Pager,
    has_cookies: bool,
    form: &'a Form,
}

pub async fn show(request: HttpRequest) -> Result<HttpResponse> {
    let (services, query) = (&State::of(&request).services, Form::default());
    let is_probe = request.method() == Method::HEAD;
    Door::new(&request, Want::Page)
        .enter(
            &query,
            async |cleared| check_storage(&request, cleared).await,
            async |mut admission, ()| {
                admission.record_look(services, is_probe).await?;
                if !is_probe {
                    admission.renew_if_run_out(services).await?;
                }
                match admission.offer.share.target(&services.keys)? {
                    Some(target) => redirect(StatusCode::FOUND, &target),
                    None => Box::pin(content(&request, &admission, &query)).await,
                }
            },
        )
        .await
}

pub async fn open(request: HttpRequest, form: Result<Form>) -> Result<HttpResponse> {
    let (services, door) = (&State::of(&request).services, Door::new(&request, Want::Page));
    let form = match form {
        Ok(form) => form,
        Err(error) => return door.turn_away(Err(error)).await,
    };
    door.enter(
        &form,
        async |cleared| check_storage(&request, cleared).await,
        async |admission, ()| {
            admission.record_look(services, false).await?;
            // Never a 307, which would send the password on to the target.
            Ok(match admission.offer.share.target(&services.keys)? {
                Some(target) => redirect(StatusCode::SEE_OTHER, &target)?,
                // The next request would have no visit, so this answer has to show the note.
                None if cookies::are_blocked(&request, &form) => {
                    Box::pin(content(&request, &admission, &form)).await?
                }
                None => see_other(&request, &link_route(&request)),
            })
        },
    )
    .await
}

async fn check_storage(
    request: &HttpRequest,
    cleared: &Cleared,
) -> Result<ControlFlow<HttpResponse>> {
    let services = &State::of(request).services;
    match cleared.check_storage(services, None).await {
        Ok(()) => Ok(ControlFlow::Continue(())),
        Err(error) => cleared.give_up(services, error).await,
    }
}

/// Any other route or method under a token: a dead link answers alike there too.
pub async fn elsewhere(request: HttpRequest) -> Result<HttpResponse> {
    match Door::new(&request, Want::Nothing).turn_away(Err(Error::NotFound)).await {
        Err(Error::NotFound) => route::refuse_unrouted(&request),
        other => other,
    }
}

pub(super) async fn content(
    request: &HttpRequest,
    admission: &Admission,
    form: &Form,
) -> Result<HttpResponse> {
    let (services, offer, query) =
        (&State::of(request).services, &admission.offer, Form::from_query(request));
    let inside = admission.inside(services, query.paging("after", FILES_PER_PAGE)?).await?;
    let page = Chrome::for_recipient(request, offer.sender.zone());
    let here = format!("{}{}", page.root, link_route(request));
    let is_last_use =
        offer.link.uses_left().is_some_and(|left| left <= i64::from(admission.has_opened));
    let visit_end = admission.visit.filter(|_| is_last_use).map(|visit| visit.expires_at);
    form.respond(&ContentPage {
        last_chance: visit_end
            .map(|end| offer.link.expires_at.map_or(end, |expiry| expiry.min(end))),
        max_file_size: services.config.max_file_size,
        pager: Pager::new(&query.only("after"), "after", inside.files.next),
        has_cookies: !cookies::are_blocked(request, form),
        offer: offer.clone(),
        page,
        here,
        inside,
        form,
    })
}

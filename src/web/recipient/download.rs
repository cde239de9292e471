//! A recipient's downloads.

use actix_web::{HttpRequest, HttpResponse};

use super::door::Door;
use crate::audit::Action;
use crate::shares::contents;
use crate::shares::opening::{Cleared, Want};
use crate::types::error::Result;
use crate::types::id::Id;
use crate::web::http::form::Form;
use crate::web::http::route;
use crate::web::http::state::State;
use crate::web::http::transfer::download;

pub async fn everything(request: HttpRequest, form: Result<Form>) -> Result<HttpResponse> {
    let door = Door::new(&request, Want::Download);
    match form {
        Ok(form) => send(&request, door, &form, None).await,
        Err(error) => door.turn_away(Err(error)).await,
    }
}

pub async fn one_file(request: HttpRequest) -> Result<HttpResponse> {
    let id = route::param(&request, "file").parse().ok();
    let door = Door::new(&request, if id.is_some() { Want::File } else { Want::Nothing });
    send(&request, door, &Form::default(), id).await
}

async fn send(
    request: &HttpRequest,
    door: Door<'_>,
    form: &Form,
    file_id: Option<Id>,
) -> Result<HttpResponse> {
    let services = &State::of(request).services;
    let prepare = async |cleared: &Cleared| {
        let found = async {
            let content = contents::download(services, &cleared.offer.share, file_id).await?;
            cleared.check_storage(services, file_id).await?;
            Ok(content)
        };
        match found.await {
            Ok(content) => {
                download::prepare(
                    request,
                    services,
                    content,
                    cleared.event(services, Action::Download),
                )
                .await
            }
            Err(error) => cleared.give_up(services, error).await,
        }
    };
    door.enter(form, prepare, async |admission, prepared| {
        prepared.send(request, services, admission.until_withdrawn(services.clone())).await
    })
    .await
}

//! A recipient's downloads.

use actix_web::{HttpRequest, HttpResponse};

use super::door::Door;
use crate::audit::Action;
use crate::error::Result;
use crate::id::Id;
use crate::shares::opening::Want;
use crate::shares::{Admission, contents};
use crate::web::form::Form;
use crate::web::router;
use crate::web::state::State;
use crate::web::transfer::download;

pub async fn everything(request: HttpRequest, form: Result<Form>) -> Result<HttpResponse> {
    let door = Door::new(&request, Want::Download);
    match form {
        Ok(form) => {
            door.enter(&form, async |admission| send(&request, admission, None).await).await
        }
        Err(error) => door.turn_away(Err(error)).await,
    }
}

pub async fn one_file(request: HttpRequest) -> Result<HttpResponse> {
    let id = router::param(&request, "file").parse().ok();
    let door = Door::new(&request, if id.is_some() { Want::File } else { Want::Nothing });
    door.enter(&Form::default(), async |admission| send(&request, admission, id).await).await
}

async fn send(
    request: &HttpRequest,
    admission: Admission,
    file_id: Option<Id>,
) -> Result<HttpResponse> {
    let instance = &State::of(request).instance;
    match contents::download(instance, &admission.offer.share, file_id).await {
        Ok(content) => {
            let event = admission.event(instance, Action::Download);
            download::send(
                request,
                instance,
                content,
                event,
                admission.until_withdrawn(instance.clone()),
            )
            .await
        }
        Err(error) => admission.record_look(instance, false).await.and(Err(error)),
    }
}

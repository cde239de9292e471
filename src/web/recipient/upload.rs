//! A recipient's uploads to a request: by a plain form, or resumable.

use actix_web::{HttpRequest, HttpResponse, web};

use super::door::{Door, link_route};
use super::page;
use crate::error::{Error, Result};
use crate::shares::opening::Want;
use crate::shares::uploads::{self, Uploader};
use crate::web::client;
use crate::web::form::{Form, FormReader};
use crate::web::state::State;
use crate::web::transfer::body;
use crate::web::transfer::tus::{self, Creation, Step};
use crate::web::view::see_other;

pub async fn by_form(request: HttpRequest, payload: web::Payload) -> Result<HttpResponse> {
    body::to_the_end(async move { receive_form(&request, payload).await }).await
}

async fn receive_form(request: &HttpRequest, payload: web::Payload) -> Result<HttpResponse> {
    let (instance, door) = (&State::of(request).instance, Door::new(request, Want::Upload));
    let (body, breaker) = body::breakable(body::timely(request, payload));
    let mut reader = FormReader::new(request, body);
    let first =
        reader.next_file().await.and_then(|first| first.ok_or_else(uploads::no_file_chosen));
    // Only success counts, so a form without a file does not spend a use.
    if let Err(error) = &first
        && !door.claims_visit()
    {
        return door.turn_away(Err(error.clone())).await;
    }
    let fields = reader.form.clone();
    door.enter(&fields, async |mut admission| {
        let stored = async {
            let first = first?;
            admission.prolong(instance).await?;
            breaker.break_on(admission.clone().until_withdrawn(instance.clone()));
            reader.store_files(first, &Uploader::recipient(instance, &admission)?).await
        };
        match stored.await {
            Ok(_) => Ok(see_other(request, &link_route(request))),
            Err(error) => {
                let form = Form::default().refused(error)?.in_language(client::language(request));
                reader.drain().await;
                page::content(request, &admission, &form).await
            }
        }
    })
    .await
}

pub async fn announce(request: HttpRequest) -> Result<HttpResponse> {
    let (instance, door) = (&State::of(&request).instance, Door::new(&request, Want::Upload));
    let creation = match Creation::parse(&request) {
        Ok(Creation::Describe) => return door.turn_away(Ok(tus::description(instance))).await,
        Err(refusal) => return door.turn_away(Ok(*refusal)).await,
        Ok(creation) => creation,
    };
    door.enter(&Form::default(), async |mut admission| {
        admission.prolong(instance).await?;
        creation
            .run(
                instance,
                &Uploader::recipient(instance, &admission)?,
                &format!("{}/tus", link_route(&request)),
            )
            .await
    })
    .await
}

pub async fn resume(request: HttpRequest, payload: web::Payload) -> Result<HttpResponse> {
    let instance = &State::of(&request).instance;
    let door = Door::new(&request, tus::upload_id(&request).map_or(Want::Nothing, Want::Resume));
    let step = match Step::parse(&request) {
        Ok(step) => step,
        Err(refusal) => return door.turn_away(Ok(*refusal)).await,
    };
    door.enter(&Form::default(), async |mut admission| {
        let file = admission.upload.take().ok_or(Error::NotFound)?;
        let (body, breaker) = body::breakable(body::timely(&request, payload));
        if matches!(step, Step::Append { .. }) && file.published_at.is_none() {
            admission.prolong(instance).await?;
            breaker.break_on(admission.clone().until_withdrawn(instance.clone()));
        }
        step.run(Uploader::recipient(instance, &admission)?, file, body).await
    })
    .await
}

//! A recipient's uploads to a request: by a plain form, or resumable.

use std::ops::ControlFlow;

use actix_web::{HttpRequest, HttpResponse, web};

use super::access::LinkAccess;
use super::{link_route, page};
use crate::shares::opening::{AllowedRequest, Resource};
use crate::shares::uploads::{self, Uploader};
use crate::types::error::{Error, Result};
use crate::web::http::form::{Form, FormReader};
use crate::web::http::response::see_other;
use crate::web::http::state::AppState;
use crate::web::http::transfer::tus::{self, CreationRequest, UploadRequest};
use crate::web::http::{body, headers};

pub async fn by_form(request: HttpRequest, payload: web::Payload) -> Result<HttpResponse> {
    body::run_detached(async move { receive_form(&request, payload).await }).await
}

async fn receive_form(request: &HttpRequest, payload: web::Payload) -> Result<HttpResponse> {
    let (services, access) =
        (&AppState::of(request).services, LinkAccess::new(request, Resource::Upload));
    let (body, aborter) = body::abortable(body::with_timeouts(request, payload));
    let mut reader = FormReader::new(request, body);
    let first =
        reader.next_file().await.and_then(|first| first.ok_or_else(uploads::no_file_chosen));
    // Only success counts, so a form without a file does not spend a use.
    if let Err(error) = &first
        && !access.claims_visit()
    {
        return access.refuse(Err(error.clone())).await;
    }
    let fields = reader.form.clone();
    let name = first.as_ref().map_or("", |file| file.name.as_str()).to_owned();
    // A form does not announce its size, so this finds only a link that has no room at all.
    let prepare = async |allowed: &AllowedRequest| {
        allowed.check_upload(services, &name, 1).await.map(ControlFlow::Continue)
    };
    access
        .enter(&fields, prepare, async |mut opened_link, ()| {
            let stored = async {
                let first = first?;
                opened_link.prolong(services).await?;
                aborter.abort_on(opened_link.clone().until_access_ends(services.clone()));
                reader.store_files(first, &Uploader::recipient(services, &opened_link)?).await
            };
            match stored.await {
                Ok(_) => Ok(see_other(request, &link_route(request))),
                Err(error) => {
                    let form =
                        Form::default().refused(error)?.in_language(headers::language(request));
                    reader.drain().await;
                    page::content(request, &opened_link, &form).await
                }
            }
        })
        .await
}

pub async fn announce(request: HttpRequest) -> Result<HttpResponse> {
    let (services, access) =
        (&AppState::of(&request).services, LinkAccess::new(&request, Resource::Upload));
    let (name, size) = match CreationRequest::parse(&request) {
        Ok(CreationRequest::Describe) => {
            return access.refuse(Ok(tus::description(services))).await;
        }
        Err(refusal) => return access.refuse(Ok(*refusal)).await,
        Ok(CreationRequest::Announce { name, size }) => (name, size),
    };
    let prepare = async |allowed: &AllowedRequest| {
        allowed.check_upload(services, name.as_str(), size).await?;
        Ok(ControlFlow::Continue(CreationRequest::Announce { name, size }))
    };
    access
        .enter(&Form::default(), prepare, async |mut opened_link, creation| {
            opened_link.prolong(services).await?;
            let uploader = Uploader::recipient(services, &opened_link)?;
            creation.run(services, &uploader, &format!("{}/tus", link_route(&request))).await
        })
        .await
}

pub async fn discard_unfinished(request: HttpRequest) -> Result<HttpResponse> {
    let services = &AppState::of(&request).services;
    let access = LinkAccess::new(&request, Resource::Upload).without_opening();
    access
        .enter(&Form::default(), nothing_to_prepare, async |opened_link, ()| {
            opened_link.record_view(services, opened_link.visit.is_none()).await?;
            if opened_link.visit.is_some() {
                Uploader::recipient(services, &opened_link)?.cancel_unfinished().await?;
            }
            Ok(see_other(&request, &link_route(&request)))
        })
        .await
}

pub async fn resume(request: HttpRequest, payload: web::Payload) -> Result<HttpResponse> {
    let services = &AppState::of(&request).services;
    let access = LinkAccess::new(
        &request,
        tus::upload_id(&request).map_or(Resource::Unknown, Resource::Resume),
    );
    let step = match UploadRequest::parse(&request) {
        Ok(step) => step,
        Err(refusal) => return access.refuse(Ok(*refusal)).await,
    };
    access
        .enter(&Form::default(), nothing_to_prepare, async |mut opened_link, ()| {
            let file = opened_link.upload.take().ok_or(Error::NotFound)?;
            let (body, aborter) = body::abortable(body::with_timeouts(&request, payload));
            if matches!(step, UploadRequest::Append { .. }) && file.published_at.is_none() {
                opened_link.prolong(services).await?;
                aborter.abort_on(opened_link.clone().until_access_ends(services.clone()));
            }
            step.run(Uploader::recipient(services, &opened_link)?, file, body).await
        })
        .await
}

/// For a request that spends no use.
async fn nothing_to_prepare(_: &AllowedRequest) -> Result<ControlFlow<HttpResponse>> {
    Ok(ControlFlow::Continue(()))
}

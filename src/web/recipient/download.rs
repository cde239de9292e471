//! A recipient's downloads.

use actix_web::{HttpRequest, HttpResponse};

use super::access::LinkAccess;
use crate::audit::Action;
use crate::shares::contents;
use crate::shares::opening::{AllowedRequest, Resource};
use crate::types::error::Result;
use crate::types::id::FileId;
use crate::web::http::form::Form;
use crate::web::http::route;
use crate::web::http::state::AppState;
use crate::web::http::transfer::download;

pub async fn everything(request: HttpRequest, form: Result<Form>) -> Result<HttpResponse> {
    let access = LinkAccess::new(&request, Resource::Download);
    match form {
        Ok(form) => send(&request, access, &form, None).await,
        Err(error) => access.refuse(Err(error)).await,
    }
}

pub async fn one_file(request: HttpRequest) -> Result<HttpResponse> {
    let id = route::param(&request, "file").parse().ok();
    let access =
        LinkAccess::new(&request, if id.is_some() { Resource::File } else { Resource::Unknown });
    send(&request, access, &Form::default(), id).await
}

async fn send(
    request: &HttpRequest,
    access: LinkAccess<'_>,
    form: &Form,
    file_id: Option<FileId>,
) -> Result<HttpResponse> {
    let services = &AppState::of(request).services;
    let prepare = async |allowed: &AllowedRequest| {
        let found = async {
            let content = contents::download(services, &allowed.resolved.share, file_id).await?;
            allowed.check_storage(services, file_id).await?;
            Ok(content)
        };
        match found.await {
            Ok(content) => {
                download::prepare(
                    request,
                    services,
                    content,
                    allowed.event(services, Action::Download),
                )
                .await
            }
            Err(error) => allowed.record_failure(services, error).await,
        }
    };
    access
        .enter(form, prepare, async |opened_link, prepared| {
            prepared.send(request, services, opened_link.until_access_ends(services.clone())).await
        })
        .await
}

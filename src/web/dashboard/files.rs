//! An owner's uploads, downloads and deletions of files.

use std::ops::ControlFlow;

use actix_web::{HttpResponse, web};

use super::{share, share_route};
use crate::audit::Action;
use crate::shares::uploads::{self, Uploader};
use crate::shares::{Share, contents};
use crate::types::error::{Error, Result};
use crate::types::id::Id;
use crate::types::units::counted;
use crate::web::form::{Form, FormReader};
use crate::web::session::SignedIn;
use crate::web::transfer::tus::{self, Creation, Step};
use crate::web::transfer::{body, download};
use crate::web::view::{self, Confirm};

pub async fn download_all(user: SignedIn) -> Result<HttpResponse> {
    send(&user, None).await
}

pub async fn download_one(user: SignedIn) -> Result<HttpResponse> {
    send(&user, Some(user.id("file")?)).await
}

async fn send(user: &SignedIn, file_id: Option<Id>) -> Result<HttpResponse> {
    let share = user.share().await?;
    let content = contents::download(&user.services, &share, file_id).await?;
    let event = user.caller.event(user.services.clock.now(), Action::Download, share.subject());
    let withdrawn = contents::until_right_is_lost(user.services.clone(), user.caller(), share.id);
    match download::prepare(&user.request, &user.services, content, event).await? {
        ControlFlow::Continue(prepared) => {
            prepared.send(&user.request, &user.services, withdrawn).await
        }
        ControlFlow::Break(response) => Ok(response),
    }
}

pub async fn add_by_form(user: SignedIn, payload: web::Payload) -> Result<HttpResponse> {
    body::to_the_end(async move {
        let share = user.share().await?;
        let uploader = Uploader::owner(&user.services, &user.caller, &share)?;
        let mut reader = FormReader::new(&user.request, upload_body(&user, &share, payload));
        let stored = async {
            let first = reader.next_file().await?.ok_or_else(uploads::no_file_chosen)?;
            reader.store_files(first, &uploader).await
        };
        match stored.await {
            Ok(files) => user.done(
                &share_route(&share),
                &format!("{} added.", counted(files.len() as i64, "file")),
            ),
            Err(error) => {
                reader.drain().await;
                share::page(&user, share, &Form::default().refused(error)?).await
            }
        }
    })
    .await
}

pub async fn announce(user: SignedIn) -> Result<HttpResponse> {
    let share = user.share().await?;
    // The file was meant for a new share, and must not reach the people who have this one.
    if user.request.headers().contains_key("x-for-draft") && !share.is_draft {
        return Err(Error::Conflict(
            "This form has been sent from another tab. Reload the page to begin a new share."
                .into(),
        ));
    }
    let uploader = Uploader::owner(&user.services, &user.caller, &share)?;
    match Creation::parse(&user.request) {
        Ok(creation) => creation.run(&user.services, &uploader, user.request.path()).await,
        Err(refusal) => Ok(*refusal),
    }
}

pub async fn resume(user: SignedIn, payload: web::Payload) -> Result<HttpResponse> {
    let share = user.share().await?;
    let uploader = Uploader::owner(&user.services, &user.caller, &share)?;
    let id = tus::upload_id(&user.request).ok_or(Error::NotFound)?;
    let file = uploads::resumable(&user.services, &share, id).await?.ok_or(Error::NotFound)?;
    match Step::parse(&user.request) {
        Ok(step) => step.run(uploader, file, upload_body(&user, &share, payload)).await,
        Err(refusal) => Ok(*refusal),
    }
}

/// A body that fails when its sender loses the right to the share.
pub fn upload_body(user: &SignedIn, share: &Share, payload: web::Payload) -> body::Body {
    let (body, breaker) = body::breakable(body::timely(&user.request, payload));
    breaker.break_on(contents::until_right_is_lost(user.services.clone(), user.caller(), share.id));
    body
}

pub async fn ask_delete(user: SignedIn) -> Result<HttpResponse> {
    let share = user.share().await?;
    view::show(&Confirm {
        subject: contents::file(&user.services, &share, user.id("file")?).await?.name,
        page: user.chrome(),
        question: "Delete this file?",
        consequence: "It is destroyed at once and for good.",
        button: "Delete file",
        back: share_route(&share),
    })
}

pub async fn delete(user: SignedIn) -> Result<HttpResponse> {
    let share = user.share().await?;
    contents::delete_file(&user.services, user.caller(), share.id, user.id("file")?).await?;
    user.done(&share_route(&share), "The file is deleted.")
}

//! The form for a new share.

use actix_web::{HttpResponse, web};
use askama::Template;

use super::link_form::{self, ExpiryChoices, Recipients};
use super::{new_links, share_route};
use crate::accounts::organizations::{self, Organization};
use crate::accounts::profile;
use crate::files::File;
use crate::shares::drafts::{self, FormKey};
use crate::shares::recipients::RecipientList;
use crate::shares::uploads::Uploader;
use crate::shares::{self, NewContent, NewShare, contents};
use crate::types::error::{Error, Result};
use crate::types::share_kind::ShareKind;
use crate::web::account::login;
use crate::web::http::body;
use crate::web::http::form::saved::SavedForm;
use crate::web::http::form::{Form, FormReader, once};
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{Layout, wording};

const DEFAULT_SIZE_CAP: &str = "1 GiB";

#[derive(Template)]
#[template(path = "dashboard/new_share.html")]
struct NewSharePage<'a> {
    layout: Layout,
    form: &'a Form,
    kind: ShareKind,
    expiry: ExpiryChoices,
    uploaded: Vec<File>,
    unfinished: Vec<File>,
    max_file_size: i64,
    room_left: Option<i64>,
    organizations: Vec<Organization>,
    preview: Option<RecipientList>,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let query = Form::from_query(&user.request);
    page(
        &user,
        Form::of([
            ("kind", query.get("kind")),
            ("form_key", query.get("form_key")),
            ("size_cap", DEFAULT_SIZE_CAP),
        ]),
        None,
    )
    .await
}

/// Gives the browser's uploader the address that this form's files go to.
pub async fn open_draft(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let draft = drafts::open(&user.services, user.caller(), form_key(&form)?).await?;
    Ok(HttpResponse::Ok()
        .body(user.services.config.public_url.path(&format!("{}/tus", share_route(&draft)))))
}

pub async fn create(user: SignedIn, payload: web::Payload) -> Result<HttpResponse> {
    body::run_detached(async move {
        let mut reader =
            FormReader::new(&user.request, body::with_timeouts(&user.request, payload));
        let created = async {
            store_files(&user, &mut reader).await?;
            leave_out_files(&user, &reader.form, &form_key(&reader.form)?).await?;
            match link_form::recipients(&mut reader.form).await? {
                Recipients::Accepted(recipients) => {
                    once::answer(&user, &reader.form, create_from(&user, &reader.form, recipients))
                        .await
                }
                Recipients::Preview(list) => page(&user, reader.form.clone(), Some(list)).await,
            }
        };
        match created.await {
            Ok(response) => Ok(response),
            // The sign-in ended while the files were arriving.
            Err(Error::Unauthorized(_)) => {
                reader.skip_files().await?;
                login::ask_to_sign_in_again(
                    &user.request,
                    &SavedForm::new(&user.request, &reader.form),
                )
                .await
            }
            Err(error) => {
                reader.drain().await;
                page(&user, reader.form.refused(error)?, None).await
            }
        }
    })
    .await
}

async fn store_files(user: &SignedIn, reader: &mut FormReader) -> Result<()> {
    let Some(first) = reader.next_file().await? else { return Ok(()) };
    let key = form_key(&reader.form)?;
    let draft = match drafts::open(&user.services, user.caller(), key).await {
        // The form has made its share already, and gets that answer again.
        Err(error) if error.field() == Some("form_key") => {
            drop(first);
            return reader.skip_files().await;
        }
        opened => opened?,
    };
    let uploader = Uploader::owner(&user.services, &user.caller, &draft)?;
    let stored = reader.store_files(first, &uploader).await?;
    drafts::drop_repeated(&user.services, user.caller(), draft.id, stored).await
}

async fn create_from(
    user: &SignedIn,
    form: &Form,
    recipients: Vec<String>,
) -> Result<HttpResponse> {
    let key = form_key(form)?;
    let content = match ShareKind::parse(form.get("kind")).unwrap_or(ShareKind::Files) {
        ShareKind::Files => NewContent::Files,
        ShareKind::Request => NewContent::Request { size_cap: form.size("size_cap")? },
        ShareKind::Note => NewContent::Note(form.multiline("note")),
        ShareKind::Redirect => NewContent::Redirect(form.get("target_url").to_owned()),
    };
    let asked = link_form::new_links(user, form, recipients)?;
    let new = NewShare {
        content,
        title: form.get("title").to_owned(),
        message: form.multiline("message"),
        organization_id: form
            .parsed("organization_id", "Choose one from the list.", |id| id.parse().ok())?,
        notices: link_form::notices(form),
        form_key: Some(key),
        links: Some(asked.rules),
    };
    let (share, links) = shares::create(&user.services, user.caller(), new).await?;
    new_links::show(user, share, links, asked.generated_password)
}

async fn leave_out_files(user: &SignedIn, form: &Form, key: &FormKey) -> Result<()> {
    let draft = drafts::of_form(&user.services, user.caller(), key.clone()).await?;
    let Some(draft) = draft.filter(|found| found.share.is_draft) else { return Ok(()) };
    for file in draft.files.iter().filter(|file| form.is("leave_out", file.id)) {
        contents::delete_file(&user.services, user.caller(), draft.share.id, file.id).await?;
    }
    Ok(())
}

async fn page(
    user: &SignedIn,
    mut form: Form,
    preview: Option<RecipientList>,
) -> Result<HttpResponse> {
    let key = form_key(&form).unwrap_or_else(|_| FormKey::generate());
    let (key, uploaded, unfinished) =
        match drafts::of_form(&user.services, user.caller(), key.clone()).await? {
            Some(found) if found.share.is_draft => (key, found.files, found.unfinished),
            Some(_) => (FormKey::generate(), Vec::new(), Vec::new()),
            None => (key, Vec::new(), Vec::new()),
        };
    form.set("form_key", key.as_str());
    let room_left = match user.caller.account.quota {
        Some(quota) => {
            Some((quota - profile::storage_used(&user.services, &user.caller).await?).max(0))
        }
        None => None,
    };
    form.respond(&NewSharePage {
        layout: Layout::with_session(&user.request),
        form: &form,
        kind: kind(user, &form),
        expiry: ExpiryChoices::new(user),
        uploaded,
        unfinished,
        max_file_size: user.services.config.max_file_size,
        room_left,
        organizations: organizations::own(&user.services, &user.caller).await?,
        preview,
    })
}

fn kind(user: &SignedIn, form: &Form) -> ShareKind {
    let policy = user.policy();
    let first_allowed = ShareKind::ALL.iter().copied().find(|kind| policy.allows_kind(kind));
    ShareKind::parse(form.get("kind")).or(first_allowed).unwrap_or(ShareKind::Files)
}

fn form_key(form: &Form) -> Result<FormKey> {
    FormKey::parse(form.get("form_key"))
        .ok_or_else(|| Error::invalid("form_key", "This form was incomplete. Send it again."))
}

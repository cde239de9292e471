//! Making a share, with its first links, in one transaction.

use diesel::prelude::*;

use super::edit::ShareTransaction;
use super::links::{LinkWithUrl, NewLinks};
use super::{Notice, Share, drafts, notices, uploads};
use crate::accounts::Caller;
use crate::audit::Action;
use crate::files::File;
use crate::links::check_target;
use crate::platform::db::schema::shares;
use crate::platform::db::{Conn, Paging};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::OrganizationId;
use crate::types::role::Role;
use crate::types::share_kind::ShareKind;
use crate::types::text;
use crate::types::units::{MIB, with_commas};

const MAX_TITLE_CHARS: usize = 200;
const MAX_MESSAGE_CHARS: usize = 10_000;

pub struct NewShare {
    pub content: NewContent,
    pub title: String,
    pub message: String,
    pub organization_id: Option<OrganizationId>,
    pub notices: Vec<Notice>,
    /// Names the form that was filled in. Its draft becomes the share, and it makes only one.
    pub form_key: Option<drafts::FormKey>,
    pub links: Option<NewLinks>,
}

pub enum NewContent {
    Files,
    Request { size_cap: Option<i64> },
    Note(String),
    Redirect(String),
}

impl NewContent {
    fn kind(&self) -> ShareKind {
        match self {
            Self::Files => ShareKind::Files,
            Self::Request { .. } => ShareKind::Request,
            Self::Note(_) => ShareKind::Note,
            Self::Redirect(_) => ShareKind::Redirect,
        }
    }
}

pub async fn create(
    services: &Services,
    caller: Caller,
    new: NewShare,
) -> Result<(Share, Vec<LinkWithUrl>)> {
    let (mut note, mut target, mut size_cap) = (String::new(), String::new(), None);
    let kind = new.content.kind();
    match new.content {
        NewContent::Files => {}
        NewContent::Request { size_cap: cap } => size_cap = check_size_cap(cap)?,
        NewContent::Note(text) => note = check_note(text)?,
        NewContent::Redirect(url) => target = check_target(&url)?.into(),
    }
    let (title, message) = (check_title(&new.title)?, check_message(&new.message)?);
    let notices = notices::check(services, &new.notices)?;
    let links = match new.links {
        Some(links) => Some(links.prepare(services, &caller.policy).await?),
        None => None,
    };
    services
        .write(move |conn, platform| {
            let now = platform.clock.now();
            let organization_id = new.organization_id;
            caller.confirm(conn, Role::Owner)?;
            if let Some(id) = organization_id
                && !caller.account.organization_ids(conn)?.contains(&id)
            {
                return Err(Error::invalid(
                    "organization_id",
                    "You are not a member of this organization.",
                ));
            }
            let draft = drafts::find_or_insert(conn, &caller, kind, new.form_key.as_ref(), now)?;
            let mut share = Share {
                title,
                size_cap,
                organization_id,
                notices,
                is_draft: false,
                created_at: now,
                ..draft
            };
            share.encrypted_target = share.encrypt(&platform.keys, "target", &target);
            share.check_allowed(&caller.policy, &platform.keys)?;
            if kind == ShareKind::Files && links.is_some() {
                share.title = title_from_files(conn, &share)?;
            }
            diesel::update(shares::table.find(share.id))
                .set((
                    shares::title.eq(&share.title),
                    shares::size_cap.eq(size_cap),
                    shares::organization_id.eq(organization_id),
                    shares::notices.eq(&share.notices),
                    shares::is_draft.eq(false),
                    shares::created_at.eq(now),
                    shares::encrypted_target.eq(&share.encrypted_target),
                    shares::encrypted_message.eq(share.encrypt(
                        &platform.keys,
                        "message",
                        &message,
                    )),
                    shares::encrypted_note.eq(share.encrypt(&platform.keys, "note", &note)),
                ))
                .execute(conn)?;
            let mut edit = ShareTransaction { conn, platform, caller: &caller, share, now };
            edit.record(edit.event(Action::ShareCreated, edit.share.subject()))?;
            let issued = links.map(|links| links.issue(&mut edit)).transpose()?;
            Ok((edit.share, issued.unwrap_or_default()))
        })
        .await
}

/// The share's title, or else its first file's name. Links to no file at all are refused.
fn title_from_files(conn: &mut Conn, share: &Share) -> Result<String> {
    let first = File::page(conn, share.id, None, Paging { cursor: None, limit: 1 })?.items.pop();
    let first = first.ok_or_else(uploads::no_file_chosen)?;
    if !share.title.is_empty() {
        return Ok(share.title.clone());
    }
    let name: String = first.name.chars().take(MAX_TITLE_CHARS - 20).collect();
    Ok(match File::totals(conn, share.id, None)?.count {
        1 => name,
        count => format!("{name} and {} more", with_commas(count - 1)),
    })
}

pub(super) fn check_title(title: &str) -> Result<String> {
    text::line("title", title, MAX_TITLE_CHARS)
}

pub(super) fn check_message(message: &str) -> Result<String> {
    text::paragraphs("message", message, MAX_MESSAGE_CHARS)
}

pub(super) fn check_size_cap(size_cap: Option<i64>) -> Result<Option<i64>> {
    match size_cap {
        Some(..1) => Err(Error::invalid("size_cap", "Give a size of at least 1 byte.")),
        _ => Ok(size_cap),
    }
}

/// A note is kept exactly as it is: its spaces may be part of a secret.
fn check_note(note: String) -> Result<String> {
    text::without_nul("note", &note)?;
    match note.len() as i64 {
        0 => Err(Error::invalid("note", "Write the note.")),
        ..=MIB => Ok(note),
        _ => Err(Error::invalid(
            "note",
            "The limit for a note is 1 MiB. Send longer text as a file.",
        )),
    }
}

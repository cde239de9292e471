//! Uploads into a share, by its owner or by the recipient of a request.

use std::sync::Arc;

use bytes::Bytes;
use futures_util::Stream;

use super::edit::{Permission, ShareTransaction};
use super::opening::ResolvedLink;
use super::{OpenedLink, Share, notices};
use crate::accounts::Caller;
use crate::audit::{self, Action, Detail, Event};
use crate::files::{self, ABANDONED_AFTER, File, FileName, NewFile, UploadMode, UploadSource};
use crate::links::visits::Visit;
use crate::links::{Link, Visitor};
use crate::platform::db::Conn;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{FileId, ShareId};
use crate::types::language::Phrase;
use crate::types::share_kind::ShareKind;
use crate::types::time::Timestamp;

/// Someone who may add files to one share.
#[derive(Clone)]
pub struct Uploader {
    services: Services,
    share_id: ShareId,
    party: Party,
    /// Names who uploads, and from where, in every event.
    template: Event,
}

#[derive(Clone)]
enum Party {
    Manager(Box<Caller>),
    Recipient { visit: Visit, has_cookie: bool },
}

impl Uploader {
    pub fn owner(services: &Services, caller: &Caller, share: &Share) -> Result<Self> {
        share.check_has_content()?;
        if share.kind != ShareKind::Files {
            return Err(Error::Conflict(
                "Files can be added only to a share of the kind “files”.".into(),
            ));
        }
        let template = caller.event(services.clock.now(), Action::Upload, share.subject());
        let party = Party::Manager(Box::new(caller.clone()));
        Ok(Self { services: services.clone(), share_id: share.id, party, template })
    }

    pub fn recipient(services: &Services, opened_link: &OpenedLink) -> Result<Self> {
        Ok(Self {
            services: services.clone(),
            share_id: opened_link.resolved.share.id,
            party: Party::Recipient {
                visit: opened_link.visit.ok_or(Error::NotFound)?,
                has_cookie: opened_link.visitor == Visitor::InVisit,
            },
            template: opened_link.event(services, Action::Upload),
        })
    }

    /// Begins a resumable upload. An empty file is whole at once.
    pub async fn announce(&self, name: FileName, size: i64) -> Result<File> {
        let detail =
            Detail { file: Some(name.as_str().to_owned()), size: Some(size), ..Detail::default() };
        let file = match self.create(name, Some(size)).await {
            Ok(file) => file,
            Err(error) => return self.fail(detail, error).await,
        };
        if size == 0 {
            return self.append(&file, 0, &mut futures_util::stream::empty()).await;
        }
        self.record_step(&file, "announced").await?;
        Ok(file)
    }

    /// Stores the next stretch of a resumable upload, and publishes the file if that completes it.
    pub async fn append(
        &self,
        file: &File,
        offset: i64,
        body: &mut (impl Stream<Item = Result<Bytes>> + Unpin),
    ) -> Result<File> {
        let uploader = self.clone();
        let arrival = UploadMode::Resumable(Arc::new(move |conn, file| {
            uploader.publish_in(conn, std::slice::from_mut(file))
        }));
        let files = &self.services.files;
        match async { files.receive(files.take_over(file, offset).await?, body, &arrival).await }
            .await
        {
            Ok(stored) if stored.published_at != file.published_at => Ok(stored),
            Ok(stored) => self.record_step(&stored, "continued").await.map(|()| stored),
            Err(error) => {
                // What cannot be finished would only hold the space that is so short.
                if matches!(error, Error::DiskFull | Error::Gone) {
                    files.discard(vec![file.id]).await?;
                }
                self.fail(file.detail(), error).await
            }
        }
    }

    pub async fn cancel(&self, file: &File) -> Result<()> {
        if file.published_at.is_some() {
            return Err(Error::Conflict(
                "This file has arrived whole, so its upload cannot be cancelled.".into(),
            ));
        }
        self.services.files.discard(vec![file.id]).await?;
        self.record_step(file, "cancelled").await
    }

    /// Cancels all unfinished uploads of a recipient's visit.
    pub async fn cancel_unfinished(&self) -> Result<()> {
        let (share_id, source) = (self.share_id, self.source().ok_or(Error::NotFound)?);
        for file in self
            .services
            .read(move |conn, _| File::unfinished(conn, share_id, Some(source)))
            .await?
        {
            self.cancel(&file).await?;
        }
        Ok(())
    }

    /// Lets a browser tell whether what has arrived is the start of the file that it has. It gives
    /// away a few bytes, so an upload's address alone does not get it.
    pub fn checksum_so_far(&self, file: &File) -> Option<u32> {
        match self.party {
            Party::Recipient { has_cookie: false, .. } => None,
            _ => Some(file.crc32()),
        }
    }

    /// Stores a whole file, which stays hidden until `publish`. A failure leaves nothing of it.
    pub async fn store(
        &self,
        name: FileName,
        size: Option<i64>,
        body: &mut (impl Stream<Item = Result<Bytes>> + Unpin),
    ) -> Result<File> {
        let detail = Detail { file: Some(name.as_str().to_owned()), ..Detail::default() };
        let file = match self.create(name, size).await {
            Ok(file) => file,
            Err(error) => return self.fail(detail, error).await,
        };
        match self.services.files.receive(file.clone(), body, &UploadMode::Streamed).await {
            Ok(whole) => Ok(whole),
            Err(error) => {
                self.discard(&[file]).await?;
                self.fail(detail, error).await
            }
        }
    }

    pub async fn publish(&self, whole: &[File]) -> Result<()> {
        let (uploader, mut files) = (self.clone(), whole.to_vec());
        let published =
            self.services.write(move |conn, _| uploader.publish_in(conn, &mut files)).await;
        if published.is_err() {
            self.discard(whole).await?;
        }
        published
    }

    pub async fn discard(&self, files: &[File]) -> Result<()> {
        self.services.files.discard(files.iter().map(|file| file.id).collect()).await
    }

    /// Every hit under `/p/` is an event. An owner's steps are not worth one.
    pub async fn record_step(&self, file: &File, step: &str) -> Result<()> {
        if self.source().is_none() {
            return Ok(());
        }
        let detail =
            Detail { reason: Some(step.to_owned()), bytes: Some(file.received), ..file.detail() };
        self.services.writer.record(self.event(Action::UploadStep, &detail)).await
    }

    pub async fn fail<T>(&self, detail: Detail, error: Error) -> Result<T> {
        let detail =
            Detail { reason: Some(error.public_message()), completed: Some(false), ..detail };
        self.services.writer.record(self.event(Action::UploadFailed, &detail)).await?;
        Err(error)
    }

    async fn create(&self, name: FileName, size: Option<i64>) -> Result<File> {
        self.services
            .files
            .create(NewFile { share_id: self.share_id, source: self.source(), name, size })
            .await
    }

    /// An upload takes time, so the right to it is checked again here, and the event goes to
    /// whoever owns the share now.
    fn publish_in(&self, conn: &mut Conn, whole: &mut [File]) -> Result<()> {
        let subject = match &self.party {
            Party::Manager(caller) => ShareTransaction::begin(
                conn,
                &self.services,
                caller,
                Permission::Manager,
                self.share_id,
            )?
            .share
            .subject(),
            Party::Recipient { visit, .. } => {
                let share = Share::lock(conn, self.share_id)?;
                let link = Link::lock(conn, visit.link_id)?;
                if visit.is_ended(&link) {
                    return Err(Error::Gone);
                }
                let resolved = ResolvedLink::of(conn, link, share)?;
                if let Some(notice) = notices::of_upload(&self.services, &resolved, visit.id) {
                    notice.queue(conn)?;
                }
                resolved.link.subject()
            }
        };
        files::publish(conn, whole, self.services.clock.now())?;
        let arrival = |file: &File| {
            let detail = Detail { bytes: Some(file.size), completed: Some(true), ..file.detail() };
            self.event(Action::Upload, &detail).about(subject)
        };
        audit::record(conn, &self.services, &whole.iter().map(arrival).collect::<Vec<_>>())
    }

    fn source(&self) -> Option<UploadSource> {
        match self.party {
            Party::Manager(_) => None,
            Party::Recipient { visit, .. } => Some(visit.source()),
        }
    }

    fn event(&self, action: Action, detail: &Detail) -> Event {
        let mut event = self.template.clone().with(detail);
        (event.at, event.action) = (self.services.clock.now(), action);
        event
    }
}

/// An upload that can still be asked about. A finished one can, since its client may have
/// missed the last answer.
pub async fn resumable(services: &Services, share: &Share, id: FileId) -> Result<Option<File>> {
    let share_id = share.id;
    let file = services.read(move |conn, _| File::find(conn, share_id, id)).await?;
    Ok(file.filter(|file| expiry(file) > services.clock.now()))
}

pub fn expiry(file: &File) -> Timestamp {
    file.active_at + ABANDONED_AFTER
}

pub fn no_file_chosen() -> Error {
    Error::invalid("files", Phrase::of("no-file-chosen"))
}

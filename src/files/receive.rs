//! Turns a request's body into parts. Each part is durable before the row that names it commits.

use std::sync::Arc;
use std::time::{Duration, Instant};

use bytes::Bytes;
use diesel::prelude::*;
use futures_util::future::{OptionFuture, try_join};
use futures_util::{FutureExt, Stream, StreamExt};

use super::digest::Digests;
use super::frames::FRAME;
use super::part::{Part, PartWriter};
use super::quota::{self, Quota, SpaceRequest};
use super::{File, FileStore};
use crate::platform::db::Conn;
use crate::platform::db::schema::{files, parts};
use crate::types::error::{Error, Result};

/// On a slow line this bounds what a crash can lose.
const LONGEST_PART: Duration = Duration::from_secs(30);
/// Each part costs a row and an object, so a file cannot be sent a byte at a time.
const SMALL_PARTS_ALLOWED: i64 = 10_000;

/// Runs in the transaction that stores a file's last part.
pub type OnComplete = Arc<dyn Fn(&mut Conn, &mut File) -> Result<()> + Send + Sync>;

pub enum UploadMode {
    /// The body is the whole file, however long.
    Streamed,
    /// The body is the next stretch of a file whose size is known. What arrives of it is kept.
    Resumable(OnComplete),
}

enum Stop {
    PartFull,
    BodyEnded,
    BodyFailed(Error),
}

impl FileStore {
    /// The caller is the upload's writer, through `create` or `take_over`.
    pub async fn receive(
        &self,
        mut file: File,
        body: &mut (impl Stream<Item = Result<Bytes>> + Unpin),
        arrival: &UploadMode,
    ) -> Result<File> {
        let _place = self.uploads.try_acquire().map_err(|_| Error::Busy)?;
        let mut digests = Digests::restore(&self.platform.keys, &file)?;
        // Each part is made durable while the next one arrives.
        let mut earlier = None;
        while let Some(name) = file.next_part.clone() {
            let mut writer =
                PartWriter::new(&self.storage, file.id, file.received, name.clone(), digests);
            let filling = async {
                let stop = self.fill(&file, &mut writer, body, arrival).await?;
                let digests = writer.close().await?;
                Ok((self.advance(&file, writer.length(), &digests, &stop, arrival)?, digests, stop))
            };
            let storing = OptionFuture::from(earlier.take()).map(Option::transpose);
            // A failed store ends the filling at once, but a failed filling waits for the store.
            let (next, stop);
            (next, digests, stop) = match try_join(filling.map(Ok), storing).await {
                Ok((Ok(filled), _)) => filled,
                Ok((Err(error), _)) | Err(error) => {
                    writer.abandon().await;
                    self.remove_objects(vec![name]).await;
                    return Err(error);
                }
            };
            let storing = self.store(writer, name, next.clone(), next.size - file.size, arrival);
            match stop {
                Stop::PartFull => (earlier, file) = (Some(storing), next),
                Stop::BodyFailed(error) if next.next_part.is_some() => {
                    return storing.await.and(Err(error));
                }
                _ => return storing.await,
            }
        }
        Ok(file)
    }

    /// The file's row as it will be with one more part.
    fn advance(
        &self,
        file: &File,
        length: i64,
        digests: &Digests,
        stop: &Stop,
        arrival: &UploadMode,
    ) -> Result<File> {
        let mut next = file.clone();
        next.received += length;
        next.size = next.size.max(next.received);
        next.part_count += i64::from(length > 0);
        next.active_at = self.platform.clock.now();
        let is_whole = match arrival {
            UploadMode::Streamed => matches!(stop, Stop::BodyEnded),
            UploadMode::Resumable(_) => next.received == next.size,
        };
        if is_whole {
            digests.finish(&mut next);
            next.next_part = None;
        } else if next.part_count > SMALL_PARTS_ALLOWED + next.received / FRAME as i64 {
            return Err(Error::invalid(
                "files",
                "The limit is 10,000 small pieces. Send at least 64 KiB in each request.",
            ));
        } else {
            digests.suspend(&self.platform.keys, &mut next);
            next.next_part = file.next_part.as_deref().map(Part::name_after);
        }
        Ok(next)
    }

    async fn store(
        &self,
        writer: PartWriter,
        name: String,
        mut file: File,
        growth: i64,
        arrival: &UploadMode,
    ) -> Result<File> {
        let when_whole = match arrival {
            UploadMode::Resumable(when_whole) if file.next_part.is_none() => {
                Some(when_whole.clone())
            }
            _ => None,
        };
        let stored = async {
            let part = writer.finish(&self.platform.keys, &self.storage).await?;
            let committed = self.platform.write(move |conn, _| {
                commit(conn, &file, &part, growth)?;
                when_whole.map_or(Ok(()), |when_whole| when_whole(conn, &mut file))?;
                Ok(file)
            });
            committed.await
        };
        let outcome = stored.await;
        // After a database failure the commit may have happened all the same.
        if !matches!(outcome, Ok(_) | Err(Error::Database(_) | Error::Internal(_))) {
            self.remove_objects(vec![name]).await;
        }
        outcome
    }

    async fn fill(
        &self,
        file: &File,
        writer: &mut PartWriter,
        body: &mut (impl Stream<Item = Result<Bytes>> + Unpin),
        arrival: &UploadMode,
    ) -> Result<Stop> {
        let began = Instant::now();
        loop {
            let piece = match (body.next().await, arrival) {
                (None, _) => return Ok(Stop::BodyEnded),
                (Some(Ok(piece)), _) => piece,
                (Some(Err(error)), UploadMode::Streamed) => return Err(error),
                (Some(Err(error)), UploadMode::Resumable(_)) => return Ok(Stop::BodyFailed(error)),
            };
            let reached = file.received + writer.length() + piece.len() as i64;
            match arrival {
                UploadMode::Streamed => quota::check_file_size(&self.platform.config, reached)?,
                UploadMode::Resumable(_) if reached > file.size => return Err(file.overrun()),
                UploadMode::Resumable(_) => {}
            }
            writer.push(piece).await?;
            let is_full =
                writer.length() >= self.storage.part_size() || began.elapsed() > LONGEST_PART;
            // The last part waits for the body's end, which shows that nothing is in excess.
            if is_full && reached != file.size {
                return Ok(Stop::PartFull);
            }
        }
    }
}

impl File {
    pub fn overrun(&self) -> Error {
        Error::too_large(
            "files",
            format!("This upload was announced with {} bytes, and more were sent.", self.size),
        )
    }
}

fn commit(conn: &mut Conn, file: &File, part: &Part, growth: i64) -> Result<()> {
    let room = Quota::lock(conn, file.share_id)?;
    if growth > 0 {
        room.make_room(conn, SpaceRequest::of(file, growth), file.active_at)?;
    }
    let still_ours = files::table.find(file.id).filter(files::next_part.eq(&part.name));
    if diesel::update(still_ours).set(file).execute(conn)? == 0 {
        return Err(Error::Conflict(
            "Another request has taken over or cancelled this upload.".into(),
        ));
    }
    if part.length > 0 {
        diesel::insert_into(parts::table).values(part).execute(conn)?;
    }
    Ok(())
}

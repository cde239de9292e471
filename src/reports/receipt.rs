//! What one link has delivered. It is read from the events, so it outlives the content.

use std::collections::{BTreeMap, HashMap};

use crate::audit::{self, Action, Detail, Event, Filter};
use crate::files::File;
use crate::links::Link;
use crate::outbox::mail::MailState;
use crate::platform::db::{Conn, Paging};
use crate::services::Services;
use crate::shares::Share;
use crate::types::error::Result;
use crate::types::id::FileId;
use crate::types::share_kind::ShareKind;
use crate::types::time::Timestamp;

/// Of each action, the newest events that a receipt goes by.
const MOST_EVENTS: usize = 30_000;
const NEVER: Timestamp = Timestamp(i64::MAX);

pub struct Receipt {
    pub mail: Option<MailState>,
    /// Oldest first.
    pub openings: Vec<Event>,
    pub files: Vec<ReceiptFile>,
    /// Set if events of the link's life have been pruned. What happened before is unknown.
    pub known_since: Option<Timestamp>,
    /// Whether files may be missing from the list, because both they and their events are gone.
    pub may_lack_files: bool,
}

pub struct ReceiptFile {
    pub name: String,
    pub size: i64,
    pub sha256: String,
    /// When the last of its bytes had gone out, or for a request, come in.
    pub whole_at: Option<Timestamp>,
    present: std::ops::Range<Timestamp>,
}

pub async fn of(services: &Services, share: Share, link: Link) -> Result<Receipt> {
    services
        .read(move |conn, platform| {
            let of_link = Filter { link_id: Some(link.id), ..Filter::default() };
            let mut files = files_of(conn, &share, &link)?;
            let downloads = events(conn, &of_link, Action::Download)?;
            for download in &downloads {
                if let Some((id, file)) = ReceiptFile::named_by(download) {
                    files.entry(id).or_insert(file);
                }
            }
            note_deliveries(&downloads, &mut files);
            let is_listed =
                |file: &ReceiptFile| file.whole_at.is_some() || file.present.end == NEVER;
            let kept_since = audit::chain::kept_since(conn, platform.clock.now())?;
            Ok(Receipt {
                mail: MailState::of_link(conn, link.id)?,
                openings: events(conn, &of_link, Action::Open)?,
                files: files.into_values().filter(is_listed).collect(),
                known_since: kept_since.filter(|since| *since > link.created_at),
                may_lack_files: share.destroyed_at.is_some() && kept_since > Some(share.created_at),
            })
        })
        .await
}

/// The files that the link offered, or for a request, brought. Those that are gone are known
/// from their events, and those whose events are gone from their rows.
fn files_of(conn: &mut Conn, share: &Share, link: &Link) -> Result<BTreeMap<FileId, ReceiptFile>> {
    let is_request = share.kind == ShareKind::Request;
    let of_share = Filter { share_id: Some(share.id), ..Filter::default() };
    let of_uploads = Filter { link_id: is_request.then_some(link.id), ..of_share.clone() };
    let uploads = events(conn, &of_uploads, Action::Upload)?;
    let mut files: BTreeMap<_, _> = uploads.iter().filter_map(ReceiptFile::named_by).collect();
    for file in File::all(conn, share.id)? {
        if !is_request || file.link_id == Some(link.id) {
            files.entry(file.id).or_insert_with(|| ReceiptFile::of(file));
        }
    }
    if is_request {
        files.values_mut().for_each(|file| file.whole_at = Some(file.present.start));
    }
    for deletion in events(conn, &of_share, Action::FileDeleted)? {
        if let Some(file) = deletion.detail().file_id.and_then(|id| files.get_mut(&id)) {
            file.present.end = deletion.at;
        }
    }
    Ok(files)
}

impl ReceiptFile {
    fn of(file: File) -> Self {
        Self {
            present: file.published_at.unwrap_or(file.active_at)..NEVER,
            name: file.name,
            size: file.size,
            sha256: file.sha256.unwrap_or_default(),
            whole_at: None,
        }
    }

    fn named_by(event: &Event) -> Option<(FileId, Self)> {
        let Detail { file_id, file, size, sha256, .. } = event.detail();
        let file = Self {
            name: file?,
            size: size?,
            sha256: sha256?,
            whole_at: None,
            present: event.at..NEVER,
        };
        Some((file_id?, file))
    }
}

fn events(conn: &mut Conn, filter: &Filter, action: Action) -> Result<Vec<Event>> {
    let found = audit::search(
        conn,
        &Filter { action: Some(action), ..filter.clone() },
        Paging { cursor: None, limit: MOST_EVENTS },
    )?;
    Ok(found.items.into_iter().rev().map(|entry| entry.event).collect())
}

fn note_deliveries(downloads: &[Event], files: &mut BTreeMap<FileId, ReceiptFile>) {
    let mut progress = HashMap::<_, Coverage>::new();
    for download in downloads {
        let detail = download.detail();
        let (start, size) = (detail.offset.unwrap_or(0), detail.size.unwrap_or(0));
        // A zip of another size has other files, and its ranges do not add to this one's.
        if progress
            .entry((detail.file_id, size))
            .or_default()
            .completes(start..start + detail.bytes.unwrap_or(0), size)
        {
            let was_in_it = |id: &FileId, file: &ReceiptFile| {
                detail.file_id == Some(*id)
                    || detail.as_of.is_some_and(|time| file.present.contains(&time))
            };
            files
                .iter_mut()
                .filter(|(id, file)| was_in_it(id, file))
                .for_each(|(_, file)| _ = file.whole_at.get_or_insert(download.at));
        }
    }
}

/// The bytes of a download that have been sent: all up to a point, and ranges beyond it.
#[derive(Default)]
struct Coverage {
    up_to: i64,
    beyond: BTreeMap<i64, i64>,
}

impl Coverage {
    /// Starts afresh once it is complete.
    fn completes(&mut self, sent: std::ops::Range<i64>, size: i64) -> bool {
        self.beyond
            .entry(sent.start)
            .and_modify(|end| *end = sent.end.max(*end))
            .or_insert(sent.end);
        while let Some(range) = self.beyond.first_entry().filter(|range| *range.key() <= self.up_to)
        {
            self.up_to = self.up_to.max(range.remove());
        }
        self.up_to >= size && std::mem::take(self).up_to >= size
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_download_is_whole_exactly_when_every_byte_was_sent(ranges in prop::collection::vec((0..10i64, 0..6i64), 1..12)) {
            let (mut coverage, mut sent) = (Coverage::default(), [false; 10]);
            for (start, length) in ranges {
                let end = (start + length).min(10);
                sent[start as usize..end as usize].fill(true);
                prop_assert_eq!(coverage.completes(start..end, 10), sent == [true; 10]);
                if sent == [true; 10] {
                    break;
                }
            }
        }
    }
}

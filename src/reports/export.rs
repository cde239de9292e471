//! A view of the audit as a file, a page of events at a time.

use bytes::Bytes;
use futures_util::{Stream, StreamExt, stream};
use serde::Serialize;

use super::{AuditScope, search};
use crate::accounts::Caller;
use crate::audit::{self, Action, Detail, EventWithNames, Filter, Subject};
use crate::platform::db::Paging;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::id::{Cursor, EventId, LinkId, ShareId};
use crate::types::text;
use crate::types::text_enum::text_enum;
use crate::types::time::Timestamp;

const EVENTS_PER_PIECE: usize = 1000;
/// The byte-order mark makes spreadsheets read UTF-8.
const CSV_HEADER: &str = "\u{feff}id,at,action,count,link_id,share_id,actor,ip,user_agent,owner,share_title,recipient,file,bytes,completed,detail\r\n";

text_enum! {
    Format {
        Csv = "csv",
        Ndjson = "ndjson",
    }
}

/// An event, as the API and NDJSON give it.
#[derive(Serialize, utoipa::ToSchema)]
#[schema(as = Event)]
pub struct EventRecord {
    id: EventId,
    at: Timestamp,
    action: Action,
    /// More than 1 where a flood was folded.
    count: i64,
    link_id: Option<LinkId>,
    share_id: Option<ShareId>,
    actor: Option<String>,
    ip: Option<String>,
    user_agent: Option<String>,
    /// The account whose link, share or sign-in it was.
    owner: Option<String>,
    share_title: Option<String>,
    recipient: Option<String>,
    detail: Detail,
}

impl From<EventWithNames> for EventRecord {
    fn from(
        EventWithNames { id, event, owner, share_title, recipient, .. }: EventWithNames,
    ) -> Self {
        let detail = event.detail();
        let audit::Event { at, action, count, link_id, share_id, actor, ip, user_agent, .. } =
            event;
        Self {
            id,
            at,
            action,
            count,
            link_id,
            share_id,
            actor,
            ip,
            user_agent,
            owner,
            share_title,
            recipient,
            detail,
        }
    }
}

impl Format {
    pub fn media_type(self) -> &'static str {
        if self == Self::Csv { "text/csv; charset=utf-8" } else { "application/x-ndjson" }
    }

    fn write(self, entries: Vec<EventWithNames>) -> Result<Bytes> {
        let records = entries.into_iter().map(EventRecord::from);
        if self == Self::Ndjson {
            return records
                .map(|record| serde_json::to_string(&record).map(|line| line + "\n"))
                .collect::<Result<String, _>>()
                .map(Bytes::from)
                .map_err(Error::internal);
        }
        // Quoting all text keeps a spreadsheet that splits at semicolons from finding a formula.
        let mut csv = csv::WriterBuilder::new()
            .terminator(csv::Terminator::CRLF)
            .quote_style(csv::QuoteStyle::NonNumeric)
            .from_writer(Vec::new());
        for record in records {
            csv.write_record(record.cells().map(|cell| text::spreadsheet_safe(&cell)))
                .map_err(Error::internal)?;
        }
        csv.into_inner().map(Bytes::from).map_err(Error::internal)
    }
}

impl EventRecord {
    fn cells(self) -> [String; 16] {
        fn cell(value: Option<impl ToString>) -> String {
            value.map(|value| value.to_string()).unwrap_or_default()
        }
        let detail = serde_json::json!(self.detail).to_string();
        [
            self.id.to_string(),
            self.at.to_string(),
            self.action.to_string(),
            self.count.to_string(),
            cell(self.link_id),
            cell(self.share_id),
            cell(self.actor),
            cell(self.ip),
            cell(self.user_agent),
            cell(self.owner),
            cell(self.share_title),
            cell(self.recipient),
            cell(self.detail.file),
            cell(self.detail.bytes),
            cell(self.detail.completed),
            detail,
        ]
    }
}

/// Records the export before any of it leaves.
pub async fn export(
    services: &Services,
    caller: &Caller,
    scope: AuditScope,
    filter: Filter,
    format: Format,
) -> Result<impl Stream<Item = Result<Bytes>> + use<>> {
    let asked = [format.to_string()].into_iter().chain(filter.in_words()).collect();
    let (reader, asker) = (services.clone(), caller.clone());
    // Each page checks the right again, so that an export ends with it.
    let page_after = move |cursor| {
        let (reader, asker, filter) = (reader.clone(), asker.clone(), filter.clone());
        async move {
            let paging = Paging { cursor, limit: EVENTS_PER_PIECE };
            let page = search::events(&reader, &asker, scope, filter, paging).await?;
            let bytes = tokio::task::spawn_blocking(move || format.write(page.items)).await??;
            Ok::<_, Error>((bytes, page.next))
        }
    };
    let (first, next) = page_after(None).await?;
    services
        .writer
        .record(
            caller
                .event(services.clock.now(), Action::AuditExported, Subject::account(caller.id()))
                .with_changes(asked),
        )
        .await?;
    let rest = stream::try_unfold(next, move |next: Option<Cursor>| {
        let page = next.map(|cursor| page_after(Some(cursor)));
        async {
            match page {
                Some(page) => page.await.map(Some),
                None => Ok(None),
            }
        }
    });
    let header = Bytes::from(if format == Format::Csv { CSV_HEADER } else { "" });
    Ok(stream::iter([header, first].into_iter().filter(|piece| !piece.is_empty()).map(Ok))
        .chain(rest))
}

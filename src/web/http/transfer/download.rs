//! Sends a download or a range of it, and records how far it got.

use std::ops::{ControlFlow, Range};

use actix_web::body::SizedStream;
use actix_web::http::header::{self, Header};
use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse, HttpResponseBuilder};
use bytes::Bytes;
use futures_util::stream;
use tokio::sync::mpsc;

use super::disposition;
use crate::audit::{Action, Detail, Event};
use crate::files::{Download, DownloadReader};
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::web::http::connection::Connection;
use crate::web::http::headers;

const LARGEST_PIECE: usize = 256 * 1024;

/// A download whose first piece has been read, so that a failure can still say what it is. Nothing
/// of it has been sent or recorded.
pub struct Prepared {
    response: HttpResponseBuilder,
    length: u64,
    /// Nothing for a HEAD.
    content: Option<(DownloadReader, Bytes)>,
    detail: Detail,
    event: Event,
}

/// Gives the answer instead if the range cannot be served. `event` says who downloads.
pub async fn prepare(
    request: &HttpRequest,
    services: &Services,
    download: Download,
    mut event: Event,
) -> Result<ControlFlow<HttpResponse, Prepared>> {
    let etag = format!("\"{}\"", download.version);
    let mut response = HttpResponse::Ok();
    response
        .insert_header((header::ACCEPT_RANGES, "bytes"))
        .insert_header((header::ETAG, etag.as_str()));
    let range = match wanted_range(request, &etag, download.length) {
        Wanted::Whole => 0..download.length,
        Wanted::Range(range) => {
            let value = format!("bytes {}-{}/{}", range.start, range.end - 1, download.length);
            response
                .status(StatusCode::PARTIAL_CONTENT)
                .insert_header((header::CONTENT_RANGE, value));
            range
        }
        Wanted::Unsatisfiable => {
            event.action = Action::Revisit;
            services.writer.record(event).await?;
            response.insert_header((header::CONTENT_RANGE, format!("bytes */{}", download.length)));
            return Ok(ControlFlow::Break(
                response.status(StatusCode::RANGE_NOT_SATISFIABLE).finish(),
            ));
        }
    };
    response
        .content_type(download.media_type)
        .insert_header((header::CONTENT_DISPOSITION, disposition::attachment(&download.name)))
        // nginx would otherwise spool the file to its disk, out of a revocation's reach.
        .insert_header(("x-accel-buffering", "no"));
    let length = range.end - range.start;
    let detail = Detail {
        offset: (length < download.length).then_some(range.start as i64),
        ..download.detail()
    };
    if request.method() == Method::HEAD {
        return Ok(ControlFlow::Continue(Prepared {
            response,
            length,
            content: None,
            detail,
            event,
        }));
    }
    match read_first_piece(services, download, range).await {
        Ok(content) => Ok(ControlFlow::Continue(Prepared {
            response,
            length,
            content: Some(content),
            detail,
            event,
        })),
        Err(error) => {
            Report { services: services.clone(), event: Some(event), detail, sent: 0 }
                .blame(&error);
            Err(error)
        }
    }
}

async fn read_first_piece(
    services: &Services,
    download: Download,
    range: Range<u64>,
) -> Result<(DownloadReader, Bytes)> {
    let mut reader = download.reader(&services.files, range)?;
    let first = if reader.is_done() { Bytes::new() } else { reader.next().await? };
    Ok((reader, first))
}

impl Prepared {
    /// `withdrawn` returns when the transfer must be cut.
    pub async fn send(
        self,
        request: &HttpRequest,
        services: &Services,
        withdrawn: impl Future<Output = Error> + 'static,
    ) -> Result<HttpResponse> {
        let Self { mut response, length, content, detail, mut event } = self;
        let Some((reader, first)) = content else {
            event.action = Action::View;
            services.writer.record(event).await?;
            return Ok(response.body(SizedStream::new(length, stream::empty::<Result<Bytes>>())));
        };
        let mut report = Report { services: services.clone(), event: Some(event), detail, sent: 0 };
        if reader.is_done() && first.len() <= LARGEST_PIECE {
            if let Some(event) = report.complete(first.len()) {
                services.writer.record(event).await?;
            }
            return Ok(response.body(first));
        }
        let (pieces, mut body) = mpsc::channel(1);
        let connection = Connection::of(request);
        actix_web::rt::spawn(Transfer { reader, pieces, report }.run(
            first,
            withdrawn,
            connection.clone(),
        ));
        let body = stream::poll_fn(move |context| body.poll_recv(context));
        Ok(response.body(SizedStream::new(length, Connection::pace(connection, body))))
    }
}

enum Wanted {
    Whole,
    Range(Range<u64>),
    Unsatisfiable,
}

/// A server may ignore `Range`. We do when it is malformed or has several ranges.
fn wanted_range(request: &HttpRequest, etag: &str, length: u64) -> Wanted {
    let is_same_version = !request.headers().contains_key(header::IF_RANGE)
        || headers::header(request, header::IF_RANGE) == Some(etag);
    match header::Range::parse(request) {
        Ok(header::Range::Bytes(ranges)) if is_same_version && ranges.len() == 1 => ranges[0]
            .to_satisfiable_range(length)
            .map_or(Wanted::Unsatisfiable, |(first, last)| Wanted::Range(first..last + 1)),
        _ => Wanted::Whole,
    }
}

struct Transfer {
    reader: DownloadReader,
    pieces: mpsc::Sender<Result<Bytes>>,
    report: Report,
}

impl Transfer {
    /// Runs as a task of its own, since a body is not polled while its client does not read.
    async fn run(
        mut self,
        first: Bytes,
        withdrawn: impl Future<Output = Error>,
        connection: Option<Connection>,
    ) {
        connection.iter().for_each(Connection::queue_little);
        let error = tokio::select! {
            outcome = self.pump(first) => match outcome {
                Ok(()) => return,
                Err(error) => error,
            },
            error = withdrawn => error,
        };
        if error.is_for_operator() {
            tracing::error!(%error, "a download was aborted");
        }
        self.report.blame(&error);
        connection.iter().for_each(Connection::cut);
        // Ending the stream without an error would leave the client waiting for the rest.
        let _ = self.pieces.send(Err(Error::Interrupted)).await;
    }

    async fn pump(&mut self, mut pending: Bytes) -> Result<()> {
        let mut queued = 0;
        loop {
            let place = self.pieces.reserve().await.map_err(|_| Error::Interrupted)?;
            self.report.sent += queued;
            if pending.is_empty() {
                pending = self.reader.next().await?;
            }
            let piece = pending.split_to(pending.len().min(LARGEST_PIECE));
            queued = piece.len();
            if pending.is_empty() && self.reader.is_done() {
                if let Some(event) = self.report.complete(queued) {
                    self.report.services.writer.record_end_of_transfer(event)?.await?;
                }
                place.send(Ok(piece));
                return Ok(());
            }
            place.send(Ok(piece));
        }
    }
}

/// Writes a transfer's one event, however the transfer ends.
struct Report {
    services: Services,
    event: Option<Event>,
    detail: Detail,
    sent: usize,
}

impl Report {
    /// The event is written before the last piece goes, so that nobody has a whole file without a
    /// record of it.
    fn complete(&mut self, last_piece: usize) -> Option<Event> {
        self.sent += last_piece;
        self.take_event(true)
    }

    fn blame(&mut self, error: &Error) {
        let reason = match error {
            Error::Gone | Error::NotFound | Error::Unauthorized(_) => "revoked",
            Error::Damaged(_) => "damaged",
            Error::Interrupted => "interrupted",
            _ => "unavailable",
        };
        self.detail.reason = Some(reason.into());
    }

    fn take_event(&mut self, completed: bool) -> Option<Event> {
        let mut event = self.event.take()?;
        event.at = self.services.clock.now();
        (self.detail.bytes, self.detail.completed) = (Some(self.sent as i64), Some(completed));
        Some(event.with(&self.detail))
    }
}

impl Drop for Report {
    fn drop(&mut self) {
        if let Some(event) = self.take_event(false)
            && let Err(error) = self.services.writer.record_end_of_transfer(event)
        {
            tracing::error!(%error, "an event was lost");
        }
    }
}

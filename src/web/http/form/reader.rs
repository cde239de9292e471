//! Reads a form's body, URL-encoded or multipart. Text is gathered; files are streamed.

use std::io;
use std::time::Duration;

use actix_multipart::{Field, Multipart, MultipartError};
use actix_web::dev::Payload;
use actix_web::error::PayloadError;
use actix_web::http::header::CONTENT_TYPE;
use actix_web::{FromRequest, HttpRequest, mime};
use bytes::Bytes;
use futures_util::future::LocalBoxFuture;
use futures_util::{Stream, StreamExt, TryStreamExt};

use super::Form;
use crate::files::{File, FileName};
use crate::shares::uploads::Uploader;
use crate::types::error::{Error, Result};
use crate::web::http::body::{self, Body, MemoryBudget};
use crate::web::http::headers;

/// Counted for each field, so that empty ones cannot go on without end.
const FIELD_COST: usize = 64;
const SMALL_FILES: [&str; 2] = ["recipients_file", "logo"];
const DRAINED_FOR: Duration = Duration::from_secs(5);

pub struct FormReader {
    source: Source,
    budget: MemoryBudget,
    /// The text fields read so far.
    pub form: Form,
}

enum Source {
    UrlEncoded(Body),
    Multipart(Box<Multipart>),
    Done,
}

pub struct FormFile {
    pub name: FileName,
    content: Field,
}

impl FormReader {
    pub fn new(request: &HttpRequest, body: Body) -> Self {
        let media_type = headers::header(request, CONTENT_TYPE)
            .and_then(|value| value.parse::<mime::Mime>().ok());
        let source = if media_type.is_some_and(|media_type| media_type.type_() == mime::MULTIPART) {
            let body = body.map_err(|error| PayloadError::Io(io::Error::other(error)));
            Source::Multipart(Box::new(Multipart::new(request.headers(), body)))
        } else {
            Source::UrlEncoded(body)
        };
        Self { source, budget: MemoryBudget::default(), form: Form::default() }
    }

    pub async fn text_only(mut self) -> Result<Form> {
        match self.next_file().await? {
            Some(_) => Err(Error::Malformed("This form takes no files.".into())),
            None => Ok(self.form),
        }
    }

    /// A field from a body that may be cut off further on.
    pub async fn peek(mut self, name: &str) -> String {
        let _ = self.next_file().await;
        self.form.get(name).to_owned()
    }

    /// Reads on to the next file. A file input that was left empty is passed over.
    pub async fn next_file(&mut self) -> Result<Option<FormFile>> {
        let multipart = match &mut self.source {
            Source::Multipart(multipart) => multipart,
            Source::UrlEncoded(body) => {
                self.form = Form::from_urlencoded(&body::read_all(body, &mut self.budget).await?);
                self.source = Source::Done;
                return Ok(None);
            }
            Source::Done => return Ok(None),
        };
        while let Some(field) = multipart.next().await {
            let mut field = field.map_err(unreadable)?;
            self.budget.spend(FIELD_COST)?;
            let name = field.name().unwrap_or_default().to_owned();
            match field.content_disposition().and_then(|disposition| disposition.get_filename()) {
                Some("") | None => {
                    self.budget.spend(name.len())?;
                    let value =
                        body::read_all(&mut content_of(&mut field), &mut self.budget).await?;
                    self.form.fields.push((name, String::from_utf8_lossy(&value).into_owned()));
                }
                Some(_) if SMALL_FILES.contains(&name.as_str()) => {
                    self.form.file_field.get_or_insert(name);
                    self.form.small_file =
                        Some(body::read_all(&mut content_of(&mut field), &mut self.budget).await?);
                }
                Some(_) if name != "files" => {
                    return Err(Error::invalid("files", "Send files in the field “files”."));
                }
                // Browsers and curl write a quotation mark this way.
                Some(file_name) => {
                    self.form.file_field = Some(name);
                    let name = FileName::parse(&file_name.replace("%22", "\""))?;
                    self.form.file_names.push(name.as_str().to_owned());
                    return Ok(Some(FormFile { name, content: field }));
                }
            }
        }
        self.source = Source::Done;
        Ok(None)
    }

    /// Stores `first` and the files after it: all of them, or none.
    pub async fn store_files(&mut self, first: FormFile, uploader: &Uploader) -> Result<Vec<File>> {
        let mut stored = Vec::new();
        let outcome = async {
            let mut next = Some(first);
            while let Some(FormFile { name, mut content }) = next {
                stored.push(uploader.store(name, None, &mut content_of(&mut content)).await?);
                drop(content);
                next = self.next_file().await?;
            }
            Ok(())
        };
        if let Err(error) = outcome.await {
            uploader.discard(&stored).await?;
            return Err(error);
        }
        uploader.publish(&stored).await.map(|()| stored)
    }

    /// Reads to the end, and stores no file.
    pub async fn skip_files(&mut self) -> Result<()> {
        while self.next_file().await?.is_some() {}
        Ok(())
    }

    /// Reads on for a while after a refusal. That finds the fields behind the files, and a
    /// browser that is still sending might show a network error in place of our answer.
    pub async fn drain(&mut self) {
        let rest = async { while let Ok(Some(_)) = self.next_file().await {} };
        let _ = tokio::time::timeout(DRAINED_FOR, rest).await;
    }
}

fn content_of(field: &mut Field) -> impl Stream<Item = Result<Bytes>> + Unpin {
    field.map_err(unreadable)
}

fn unreadable(cause: MultipartError) -> Error {
    match cause {
        MultipartError::Payload(PayloadError::Io(cause)) => {
            cause.downcast().unwrap_or(Error::Interrupted)
        }
        MultipartError::Incomplete | MultipartError::Payload(_) => Error::Interrupted,
        _ => Error::Malformed("This is not a well-formed multipart form.".into()),
    }
}

impl FromRequest for Form {
    type Error = Error;
    type Future = LocalBoxFuture<'static, Result<Self>>;

    fn from_request(request: &HttpRequest, payload: &mut Payload) -> Self::Future {
        Box::pin(FormReader::new(request, body::with_timeouts(request, payload.take())).text_only())
    }
}

//! Resumable uploads: tus 1.0.0, with creation, expiration and termination.

use actix_web::http::header::{self, HttpDate};
use actix_web::http::{Method, StatusCode};
use actix_web::{HttpRequest, HttpResponse, HttpResponseBuilder};

use super::metadata;
use crate::files::{File, FileName};
use crate::services::Services;
use crate::shares::uploads::{self, Uploader};
use crate::types::error::Result;
use crate::types::id::FileId;
use crate::web::http::body::{self, Body};
use crate::web::http::state::AppState;
use crate::web::http::{headers, route};

const VERSION: &str = "1.0.0";
const ID_CONTEXT: &str = "upload";

/// What a request asks of the collection of uploads.
pub enum CreationRequest {
    Describe,
    Announce { name: FileName, size: i64 },
}

/// What a request asks of one upload.
pub enum UploadRequest {
    Status,
    Append { offset: i64, length: Option<i64> },
    Cancel,
}

pub fn is_spoken_by(request: &HttpRequest) -> bool {
    request.headers().contains_key("tus-resumable")
}

pub fn response(status: StatusCode) -> HttpResponseBuilder {
    let mut response = HttpResponse::build(status);
    response.insert_header(("tus-resumable", VERSION));
    response
}

/// The upload that the last segment of the path stands for. That segment cannot be guessed.
pub fn upload_id(request: &HttpRequest) -> Option<FileId> {
    AppState::of(request)
        .services
        .keys
        .verify_signed_id(ID_CONTEXT, route::param(request, "upload"))
}

impl CreationRequest {
    pub fn parse(request: &HttpRequest) -> Result<Self, Box<HttpResponse>> {
        if request.method() == Method::OPTIONS {
            return Ok(Self::Describe);
        }
        check_version(request)?;
        let size = byte_count(request, "Upload-Length")?;
        let name = headers::header(request, "upload-metadata").and_then(metadata::file_name);
        let name = name.ok_or_else(|| {
            refusal(
                StatusCode::BAD_REQUEST,
                "Upload-Metadata must have a filename, as UTF-8 in base64.",
            )
        })?;
        let name = FileName::parse(&name)
            .map_err(|error| refusal(StatusCode::UNPROCESSABLE_ENTITY, &error.to_string()))?;
        Ok(Self::Announce { name, size })
    }

    /// `route` is that of the collection.
    pub async fn run(
        self,
        services: &Services,
        uploader: &Uploader,
        route: &str,
    ) -> Result<HttpResponse> {
        let Self::Announce { name, size } = self else { return Ok(description(services)) };
        let file = uploader.announce(name, size).await?;
        let location = services
            .config
            .public_url
            .absolute(&format!("{route}/{}", services.keys.sign_id(ID_CONTEXT, file.id)));
        Ok(state_of(&file, StatusCode::CREATED)
            .insert_header((header::LOCATION, location))
            .finish())
    }
}

pub fn description(services: &Services) -> HttpResponse {
    response(StatusCode::NO_CONTENT)
        .insert_header(("tus-version", VERSION))
        .insert_header(("tus-extension", "creation,expiration,termination"))
        .insert_header(("tus-max-size", services.config.max_file_size))
        .finish()
}

impl UploadRequest {
    pub fn parse(request: &HttpRequest) -> Result<Self, Box<HttpResponse>> {
        check_version(request)?;
        let overridden = headers::header(request, "x-http-method-override")
            .filter(|_| request.method() == Method::POST);
        match overridden.unwrap_or(request.method().as_str()) {
            "HEAD" | "GET" => Ok(Self::Status),
            "DELETE" => Ok(Self::Cancel),
            "PATCH"
                if headers::header(request, header::CONTENT_TYPE)
                    != Some("application/offset+octet-stream") =>
            {
                Err(refusal(
                    StatusCode::UNSUPPORTED_MEDIA_TYPE,
                    "Content-Type must be application/offset+octet-stream.",
                ))
            }
            "PATCH" => Ok(Self::Append {
                offset: byte_count(request, "Upload-Offset")?,
                length: byte_count(request, "Content-Length").ok(),
            }),
            _ => Err(refusal(
                StatusCode::METHOD_NOT_ALLOWED,
                "An upload takes HEAD, PATCH and DELETE.",
            )),
        }
    }

    pub async fn run(self, uploader: Uploader, file: File, mut body: Body) -> Result<HttpResponse> {
        match self {
            Self::Status => {
                uploader.record_step(&file, "asked").await?;
                let mut response = state_of(&file, StatusCode::OK);
                if let Some(checksum) = uploader.checksum_so_far(&file) {
                    response.insert_header(("x-upload-crc32", checksum));
                }
                Ok(response
                    .insert_header(("upload-length", file.size))
                    .insert_header(("upload-metadata", metadata::of_file(&file.name)))
                    .finish())
            }
            Self::Cancel => {
                uploader.cancel(&file).await.map(|()| response(StatusCode::NO_CONTENT).finish())
            }
            Self::Append { offset, length }
                if offset == file.received && length > Some(file.size - offset) =>
            {
                uploader.fail(file.detail(), file.overrun()).await
            }
            Self::Append { offset, .. } => {
                let stored =
                    body::run_detached(
                        async move { uploader.append(&file, offset, &mut body).await },
                    )
                    .await?;
                Ok(state_of(&stored, StatusCode::NO_CONTENT).finish())
            }
        }
    }
}

fn state_of(file: &File, status: StatusCode) -> HttpResponseBuilder {
    let mut response = response(status);
    response.insert_header(("upload-offset", file.received));
    match file.published_at {
        Some(_) => response.insert_header(("x-file-id", file.id.to_string())),
        None => response.insert_header((
            "upload-expires",
            HttpDate::from(std::time::SystemTime::from(uploads::expiry(file).utc())),
        )),
    };
    response
}

fn check_version(request: &HttpRequest) -> Result<(), Box<HttpResponse>> {
    if headers::header(request, "tus-resumable") == Some(VERSION) {
        return Ok(());
    }
    Err(response(StatusCode::PRECONDITION_FAILED)
        .insert_header(("tus-version", VERSION))
        .content_type("text/plain; charset=utf-8")
        .body("Tus-Resumable must be 1.0.0.")
        .into())
}

fn byte_count(request: &HttpRequest, name: &str) -> Result<i64, Box<HttpResponse>> {
    let count = headers::header(request, name).and_then(metadata::byte_count);
    count.ok_or_else(|| {
        refusal(StatusCode::BAD_REQUEST, &format!("{name} must be a number of bytes."))
    })
}

fn refusal(status: StatusCode, message: &str) -> Box<HttpResponse> {
    response(status).content_type("text/plain; charset=utf-8").body(message.to_owned()).into()
}

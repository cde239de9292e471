//! `postern send`

use std::io::{IsTerminal, Read, SeekFrom};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use futures_util::stream;
use indicatif::ProgressBar;
use reqwest::Method;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use tokio::io::{AsyncReadExt, AsyncSeekExt};

use super::http::{self, Api, RequestError, header, text};
use super::resume_file::ResumeFile;
use super::{Server, progress_bar, unusable};
use crate::cli::{print_line, span};
use crate::platform::passwords::Password;
use crate::types::error::{Error, Result};
use crate::types::units::MIB;

const CHUNK: u64 = 32 * MIB as u64;

#[derive(clap::Args)]
pub struct Options {
    files: Vec<PathBuf>,
    #[arg(long)]
    title: Option<String>,
    #[arg(long)]
    message: Option<String>,
    #[arg(long)]
    recipient: Option<String>,
    /// Mail the link to the recipient
    #[arg(long, requires = "recipient")]
    send_email: bool,
    /// Opening takes a code that is mailed to the recipient
    #[arg(long, requires = "recipient")]
    verify_email: bool,
    /// Such as 30m, 12h or 7d [default: the server's]
    #[arg(long, value_name = "SPAN", value_parser = span)]
    expires_in: Option<chrono::TimeDelta>,
    #[arg(long, value_name = "NUMBER")]
    max_uses: Option<i64>,
    /// Prefer the variable: other users can see a command's arguments
    #[arg(long, env = "POSTERN_LINK_PASSWORD", hide_env_values = true)]
    password: Option<String>,
    /// Make up a password, and print it on the line after the link
    #[arg(long, conflicts_with = "password")]
    generate_password: bool,
    #[command(flatten)]
    server: Server,
}

#[derive(Debug)]
struct Local {
    path: PathBuf,
    name: String,
    size: u64,
    /// With the rest, tells whether an earlier run was about the same bytes.
    modified: Option<SystemTime>,
}

#[derive(Default, Serialize, Deserialize)]
struct Progress {
    share_id: String,
    files_done: usize,
    /// The last segment of the current upload's URL.
    upload: Option<String>,
}

pub async fn run(options: Options) -> Result<()> {
    let api = Api::new(&options.server)?;
    let mut files = Vec::new();
    for path in &options.files {
        let whole = std::fs::canonicalize(path).map_err(unusable(path))?;
        gather(
            &whole,
            &path.file_name().or(whole.file_name()).unwrap_or_default().to_string_lossy(),
            &mut files,
        )?;
    }
    let share = match files.as_slice() {
        [] if options.files.is_empty() => {
            json!({ "kind": "note", "note": read_note()?, "title": options.title, "message": options.message })
        }
        [] => return Err(Error::Fatal("these folders hold no file; name some that do".into())),
        [first, ..] => {
            let title = options.title.clone().unwrap_or_else(|| {
                first.name.split('/').next().unwrap_or_default().chars().take(200).collect()
            });
            json!({ "kind": "files", "title": title, "message": options.message })
        }
    };
    let stamps: Vec<_> =
        files.iter().map(|file| (&file.path, &file.name, file.size, file.modified)).collect();
    let resume_file = ResumeFile::about(&format!(
        "send {} {} {} {stamps:?}",
        api.root, share["title"], share["message"]
    ));
    let mut progress = match resume_file.read::<Progress>().filter(|_| !files.is_empty()) {
        Some(earlier)
            if http::json(api.request(Method::GET, &format!("/shares/{}", earlier.share_id)))
                .await
                .is_ok() =>
        {
            earlier
        }
        _ => Progress {
            share_id: text(
                &http::json(api.request(Method::POST, "/shares").json(&share)).await?["id"],
            ),
            ..Progress::default()
        },
    };
    upload_all(&api, &files, &mut progress, &resume_file).await?;
    let link = create_link(&api, &progress.share_id, &options).await?;
    resume_file.forget();
    match (options.server.json, link["password"].as_str()) {
        (true, _) => print_line(link),
        (false, Some(password)) => print_line(format!("{}\n{password}", text(&link["url"]))),
        (false, None) => print_line(text(&link["url"])),
    }
}

/// Symbolic links inside a folder are passed over: they could lead anywhere.
fn gather(path: &Path, name: &str, files: &mut Vec<Local>) -> Result<()> {
    let about = path.symlink_metadata().map_err(unusable(path))?;
    if about.is_file() {
        files.push(Local {
            path: path.into(),
            name: name.into(),
            size: about.len(),
            modified: about.modified().ok(),
        });
    } else if about.is_dir() {
        let mut entries: Vec<_> =
            path.read_dir().and_then(Iterator::collect).map_err(unusable(path))?;
        entries.sort_by_key(std::fs::DirEntry::file_name);
        entries.iter().try_for_each(|entry| {
            gather(&entry.path(), &format!("{name}/{}", entry.file_name().to_string_lossy()), files)
        })?;
    } else {
        eprintln!("Passing over {name:?}, which is not a plain file.");
    }
    Ok(())
}

fn read_note() -> Result<String> {
    if std::io::stdin().is_terminal() {
        eprintln!("Type the note, and end it with Ctrl+D.");
    }
    let mut note = Vec::new();
    std::io::stdin()
        .take(MIB as u64 + 1)
        .read_to_end(&mut note)
        .map_err(unusable(Path::new("standard input")))?;
    let note = String::from_utf8(note).ok().filter(|note| note.len() <= MIB as usize);
    note.ok_or_else(|| {
        Error::Fatal("a note is UTF-8 text of at most 1 MiB; send anything else as a file".into())
    })
}

async fn upload_all(
    api: &Api,
    files: &[Local],
    progress: &mut Progress,
    resume_file: &ResumeFile,
) -> Result<()> {
    let bar = progress_bar(files.iter().map(|file| file.size).sum());
    let mut done: u64 = files.iter().take(progress.files_done).map(|file| file.size).sum();
    while let Some(file) = files.get(progress.files_done) {
        let outcome = http::persist(
            || bar.position(),
            async || upload(api, file, progress, resume_file, &bar, done).await,
        )
        .await;
        outcome
            .map_err(|failure| Error::Fatal(format!("{}: {}", file.name, Error::from(failure))))?;
        done += file.size;
        (progress.files_done, progress.upload) = (progress.files_done + 1, None);
        resume_file.write(progress);
    }
    bar.finish_and_clear();
    Ok(())
}

async fn upload(
    api: &Api,
    file: &Local,
    progress: &mut Progress,
    resume_file: &ResumeFile,
    bar: &ProgressBar,
    done: u64,
) -> Result<(), RequestError> {
    let endpoint = format!("/shares/{}/tus", progress.share_id);
    let tus = |method, route: &str| {
        api.request(method, route)
            .header("tus-resumable", "1.0.0")
            .timeout(Duration::from_secs(900))
    };
    let known = match &progress.upload {
        Some(upload) => Some(http::send(tus(Method::HEAD, &format!("{endpoint}/{upload}"))).await),
        None => None,
    };
    let mut answer = match known {
        None | Some(Err(RequestError::Refused(404, _))) => {
            let metadata = format!("filename {}", STANDARD.encode(&file.name));
            let created = http::send(
                tus(Method::POST, &endpoint)
                    .header("upload-length", file.size)
                    .header("upload-metadata", metadata),
            )
            .await?;
            progress.upload = header(&created, "location")
                .and_then(|url| Some(url.rsplit_once('/')?.1.to_owned()));
            resume_file.write(progress);
            created
        }
        Some(answer) => answer?,
    };
    let route = format!("{endpoint}/{}", progress.upload.as_deref().unwrap_or_default());
    loop {
        let offset = header(&answer, "upload-offset").and_then(|offset| offset.parse::<u64>().ok());
        let offset = offset.ok_or_else(|| {
            Error::Fatal("the answer has no Upload-Offset; check POSTERN_URL".into())
        })?;
        bar.set_position(done + offset);
        if offset >= file.size {
            return Ok(());
        }
        let body = chunk(file, offset, bar.clone()).await?;
        let request = tus(Method::PATCH, &route)
            .header("upload-offset", offset)
            .header("content-type", "application/offset+octet-stream");
        answer =
            http::send(request.header("content-length", CHUNK.min(file.size - offset)).body(body))
                .await
                .map_err(|failure| match failure {
                    RequestError::Refused(400 | 409, reason) => RequestError::Passing(reason),
                    other => other,
                })?;
    }
}

async fn chunk(file: &Local, offset: u64, bar: ProgressBar) -> Result<reqwest::Body> {
    let mut source = tokio::fs::File::open(&file.path).await.map_err(unusable(&file.path))?;
    let about = source.metadata().await.map_err(unusable(&file.path))?;
    if (about.len(), about.modified().ok()) != (file.size, file.modified) {
        return Err(Error::Fatal("it changed while it was being sent; send it again".into()));
    }
    source.seek(SeekFrom::Start(offset)).await.map_err(unusable(&file.path))?;
    let pieces = stream::try_unfold((source.take(CHUNK), bar), async |(mut source, bar)| {
        let mut piece = Vec::with_capacity(256 * 1024);
        bar.inc(source.read_buf(&mut piece).await? as u64);
        Ok::<_, std::io::Error>((!piece.is_empty()).then_some((piece, (source, bar))))
    });
    Ok(reqwest::Body::wrap_stream(pieces))
}

async fn create_link(api: &Api, share_id: &str, options: &Options) -> Result<Value> {
    let generated = options.generate_password.then(|| Password::generate().expose().to_owned());
    let rules = json!({
        "recipient": options.recipient,
        "expires_in": options.expires_in.map(|life| life.num_seconds()),
        "send_email": options.send_email,
        "verify_email": options.verify_email,
        "max_uses": options.max_uses,
        "password": generated.as_ref().or(options.password.as_ref()),
    });
    let once = crate::types::random::text();
    let request = || {
        api.request(Method::POST, &format!("/shares/{share_id}/links"))
            .header("idempotency-key", &once)
            .json(&rules)
    };
    let outcome = http::persist(|| 0, async || http::json(request()).await).await;
    // Files wait for the next run; a note without a link would only stay for ever.
    if outcome.is_err() && options.files.is_empty() {
        let _ = http::send(api.request(Method::DELETE, &format!("/shares/{share_id}"))).await;
    }
    let mut link = outcome?;
    if let Some(password) = generated {
        link["password"] = password.into();
    }
    Ok(link)
}

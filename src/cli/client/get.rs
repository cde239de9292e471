//! `postern get`

use std::fs::{self, File};
use std::io::{Read, Write};
use std::os::unix::fs::OpenOptionsExt;
use std::path::{Path, PathBuf};
use std::time::Duration;

use indicatif::ProgressBar;
use reqwest::Response;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::http::{self, RequestError, header};
use super::resume_file::ResumeFile;
use super::{progress_bar, unusable};
use crate::cli::{print, print_line};
use crate::files::{FileName, split_extension};
use crate::types::error::{Error, Result};
use crate::types::{random, text};

#[derive(clap::Args)]
pub struct Options {
    url: String,
    /// A file or folder to write to [default: the sender's name for it, here; a note is printed]
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Prefer the variable: other users can see a command's arguments
    #[arg(long, env = "POSTERN_LINK_PASSWORD", hide_env_values = true)]
    password: Option<String>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

/// With this, a second run goes on in the same visit, and spends no use.
#[derive(Default, Serialize, Deserialize)]
struct Visit {
    gate_key: String,
    cookie: String,
    etag: String,
    name: String,
    is_single_file: bool,
}

struct Fetch<'a> {
    options: &'a Options,
    client: reqwest::Client,
    url: String,
    unfinished: PathBuf,
    resume_file: ResumeFile,
    visit: Visit,
    bar: ProgressBar,
}

pub async fn run(options: Options) -> Result<()> {
    let link = options
        .url
        // Mail programs put angle brackets around an address.
        .trim_start_matches('<')
        .split(['?', '#'])
        .next()
        .unwrap_or_default()
        .trim_end_matches('/')
        .trim_end_matches("/download");
    if !link.starts_with("http") || !link.contains("/p/") {
        return Err(Error::Fatal(
            "this is not a Postern link; give one such as https://example.com/p/…".into(),
        ));
    }
    let folder = match &options.output {
        Some(folder) if folder.is_dir() => folder.clone(),
        Some(odd) if odd.as_os_str() == "-" || odd.to_string_lossy().ends_with('/') => {
            return Err(Error::Fatal(format!(
                "{} is no folder; give --output a file, or a folder that exists",
                odd.display()
            )));
        }
        Some(file) => file.with_file_name(""),
        None => PathBuf::new(),
    };
    let resume_file = ResumeFile::about(&format!("get {link}"));
    let mut fetch = Fetch {
        options: &options,
        client: http::client()?,
        url: format!("{link}/download"),
        unfinished: folder.join(format!(".postern-{}.part", text::hex(&Sha256::digest(link)[..8]))),
        visit: resume_file
            .read()
            .unwrap_or_else(|| Visit { gate_key: random::text(), ..Visit::default() }),
        resume_file,
        bar: progress_bar(0),
    };
    let outcome = fetch.all().await;
    fetch.bar.finish_and_clear();
    if !matches!(outcome, Ok(None)) && fetch.unfinished.metadata().is_ok_and(|file| file.len() == 0)
    {
        let _ = fs::remove_file(&fetch.unfinished);
    }
    match outcome.map_err(in_words)? {
        Some(note) if options.json => print_line(serde_json::json!({ "note": note })),
        Some(note) => print(note.as_bytes()),
        None => fetch.keep(&folder),
    }?;
    fetch.resume_file.forget();
    Ok(())
}

impl Fetch<'_> {
    /// Gives the note, if the link holds one that is to be printed.
    async fn all(&mut self) -> Result<Option<String>, RequestError> {
        self.resume_file.write(&self.visit);
        let bar = self.bar.clone();
        match self.attempt().await {
            // A server that has never answered is more likely a wrong URL than a restart.
            Err(RequestError::Passing(_)) if !self.visit.cookie.is_empty() => {
                http::persist(|| bar.position(), async || self.attempt().await).await
            }
            outcome => outcome,
        }
    }

    async fn attempt(&mut self) -> Result<Option<String>, RequestError> {
        // Opened before the link is, so that a folder we cannot write to costs no use.
        let mut file = File::options()
            .append(true)
            .create(true)
            .mode(0o600)
            .open(&self.unfinished)
            .map_err(unusable(&self.unfinished))?;
        // One byte is fetched again, so that the range exists even if the file is whole.
        let kept = file.metadata().map_err(unusable(&self.unfinished))?.len().saturating_sub(1);
        let fields = [
            ("gate_key", self.visit.gate_key.as_str()),
            ("password", self.options.password.as_deref().unwrap_or_default()),
        ];
        let body = serde_urlencoded::to_string(fields).map_err(Error::internal)?;
        let mut request = self
            .client
            .post(&self.url)
            .header("content-type", "application/x-www-form-urlencoded")
            .body(body);
        request = request.header("cookie", &self.visit.cookie);
        if kept > 0 {
            request = request
                .header("range", format!("bytes={kept}-"))
                .header("if-range", &self.visit.etag);
        }
        let mut answer = http::send(request).await?;
        self.remember(&answer)?;
        if header(&answer, "content-type")
            .is_some_and(|media_type| media_type.starts_with("text/plain"))
            && self.options.output.is_none()
        {
            return Ok(Some(answer.text().await?));
        }
        let start = if answer.status() == 206 { kept } else { 0 };
        file.set_len(start).map_err(unusable(&self.unfinished))?;
        self.bar.set_length(start + answer.content_length().unwrap_or(0));
        self.bar.set_position(start);
        let silent = |_| RequestError::Passing("the server fell silent".into());
        while let Some(piece) = tokio::time::timeout(Duration::from_secs(60), answer.chunk())
            .await
            .map_err(silent)??
        {
            file.write_all(&piece).map_err(unusable(&self.unfinished))?;
            self.bar.inc(piece.len() as u64);
        }
        Ok(None)
    }

    fn remember(&mut self, answer: &Response) -> Result<()> {
        let disposition = header(answer, "content-disposition").unwrap_or_default();
        let (_, name) = disposition.rsplit_once("UTF-8''").ok_or_else(|| {
            Error::Fatal("the answer is not a download from Postern; check the link".into())
        })?;
        // The sender chose the name, so it may neither leave the folder nor be a hidden file.
        let name =
            FileName::parse(&percent_encoding::percent_decode_str(name).decode_utf8_lossy())?;
        self.visit.name =
            name.as_str().rsplit('/').next().unwrap_or_default().trim_start_matches('.').to_owned();
        self.visit.etag = header(answer, "etag").unwrap_or_default();
        self.visit.is_single_file =
            header(answer, "content-type").as_deref() == Some("application/octet-stream");
        self.visit.cookie = header(answer, "set-cookie")
            .unwrap_or_default()
            .split(';')
            .next()
            .unwrap_or_default()
            .to_owned();
        self.resume_file.write(&self.visit);
        Ok(())
    }

    fn keep(&self, folder: &Path) -> Result<()> {
        let sha256 = sha256_of(&self.unfinished).map_err(unusable(&self.unfinished))?;
        if self.visit.is_single_file && !self.visit.etag.contains(&sha256) {
            fs::remove_file(&self.unfinished).map_err(unusable(&self.unfinished))?;
            return Err(Error::Fatal(
                "the download does not match its checksum; run this again".into(),
            ));
        }
        let (stem, extension) = split_extension(&self.visit.name);
        let numbered = (2..).map(|number| format!("{stem} ({number}){extension}"));
        let mut free = [self.visit.name.clone()]
            .into_iter()
            .chain(numbered)
            .map(|name| folder.join(name))
            .filter(|path| path.symlink_metadata().is_err());
        let path = self
            .options
            .output
            .clone()
            .filter(|path| !path.is_dir())
            .or_else(|| free.next())
            .unwrap_or_default();
        fs::rename(&self.unfinished, &path).map_err(unusable(&path))?;
        if self.options.json {
            return print_line(
                serde_json::json!({ "path": path.to_string_lossy(), "size": self.bar.position(), "sha256": sha256 }),
            );
        }
        print_line(path.display())
    }
}

fn sha256_of(path: &Path) -> std::io::Result<String> {
    let (mut file, mut hash, mut block) = (File::open(path)?, Sha256::new(), vec![0; 1 << 20]);
    loop {
        match file.read(&mut block)? {
            0 => return Ok(text::hex(&hash.finalize())),
            length => hash.update(&block[..length]),
        }
    }
}

fn in_words(failure: RequestError) -> Error {
    Error::Fatal(match failure {
        RequestError::Refused(401, _) => {
            "the password is missing or wrong; use --password, or a browser if the link needs a mailed code".into()
        }
        RequestError::Refused(404, _) => {
            "this link has nothing to download; open it in a browser".into()
        }
        RequestError::Refused(410, _) => {
            "this link is no longer available; ask the sender for a new one".into()
        }
        RequestError::Refused(429, _) => {
            "there were too many attempts; try again in a few minutes".into()
        }
        other => return other.into(),
    })
}

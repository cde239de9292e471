//! Commands that talk to a server over HTTP.

mod get;
mod http;
mod resume_file;
mod send;

use clap::{Args, Subcommand};
use indicatif::{ProgressBar, ProgressStyle};
use reqwest::Method;
use serde_json::Value;

use self::http::{Api, RequestError, text};
use super::{one_of, print_line};
use crate::shares::dashboard::ShareStatus;
use crate::types::error::{Error, Result};
use crate::types::id::LinkId;

#[derive(Subcommand)]
pub enum Command {
    /// Send files or folders, or a note from standard input, and print the link
    Send(send::Options),
    /// Download what a link holds. This needs no API key
    Get(get::Options),
    /// List your shares: id, kind, status, uses and title, between tabs
    List {
        #[arg(long, value_parser = one_of(ShareStatus::ALL))]
        status: Option<ShareStatus>,
        #[command(flatten)]
        server: Server,
    },
    /// Revoke a link, or all links of a share, by its id
    Revoke {
        id: String,
        #[command(flatten)]
        server: Server,
    },
}

#[derive(Args)]
pub struct Server {
    /// The server's public URL
    #[arg(long, env = "POSTERN_URL", default_value = "http://127.0.0.1:8080")]
    url: String,
    #[arg(long, env = "POSTERN_API_KEY", value_name = "KEY", hide_env_values = true)]
    api_key: Option<String>,
    /// A file that holds the API key
    #[arg(long, env = "POSTERN_API_KEY_FILE", value_name = "FILE")]
    api_key_file: Option<std::path::PathBuf>,
    /// Print the result as JSON
    #[arg(long)]
    json: bool,
}

pub async fn run(command: Command) -> Result<()> {
    match command {
        Command::Send(options) => send::run(options).await,
        Command::Get(options) => get::run(options).await,
        Command::List { status, server } => list(&server, status).await,
        Command::Revoke { id, server } => revoke(&server, &id).await,
    }
}

async fn list(server: &Server, status: Option<ShareStatus>) -> Result<()> {
    let (api, mut shares, mut cursor) = (Api::new(server)?, Vec::new(), None::<String>);
    loop {
        let query = [("status", status.map(|status| status.to_string())), ("cursor", cursor)];
        let page = http::json(api.request(Method::GET, "/shares").query(&query)).await?;
        shares.extend(page["items"].as_array().cloned().unwrap_or_default());
        cursor = page["next"].as_str().map(str::to_owned);
        if cursor.is_none() {
            break;
        }
    }
    if server.json {
        return print_line(Value::from(shares));
    }
    shares.iter().try_for_each(|share| {
        let uses: i64 = share["links"]
            .as_array()
            .into_iter()
            .flatten()
            .filter_map(|link| link["use_count"].as_i64())
            .sum();
        let [id, kind, status, title] =
            ["id", "kind", "status", "title"].map(|name| text(&share[name]));
        print_line(format!("{id}\t{kind}\t{status}\t{uses}\t{title}"))
    })
}

async fn revoke(server: &Server, id: &str) -> Result<()> {
    let unknown = || {
        Error::Fatal("you have no link or share with this id; `postern list` shows the ids".into())
    };
    let api = Api::new(server)?;
    // The ids of links and of shares are spelled alike.
    let id: LinkId = id.parse().map_err(|_| unknown())?;
    for collection in ["links", "shares"] {
        match http::json(api.request(Method::POST, &format!("/{collection}/{id}/revoke"))).await {
            Err(RequestError::Refused(404, _)) => continue,
            answer if server.json => return print_line(answer?),
            answer => return answer.map(|_| eprintln!("Revoked.")).map_err(Error::from),
        }
    }
    Err(unknown())
}

/// Draws nothing unless standard error is a terminal.
fn progress_bar(length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template(
        "{wide_bar} {binary_bytes}/{binary_total_bytes} {binary_bytes_per_sec} {eta} left",
    );
    ProgressBar::new(length).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
}

fn unusable(path: &std::path::Path) -> impl Fn(std::io::Error) -> Error {
    move |cause| {
        Error::Fatal(format!(
            "cannot use {}: {cause}; check the path and its rights",
            path.display()
        ))
    }
}

//! The commands that talk to a server over HTTP, and need none of its settings or data. Start with
//! `send.rs` or `get.rs`; `http.rs` has the error handling and the retries that they share.

mod api;
mod download;
mod file_error;
mod get;
mod http;
mod list;
mod local_files;
mod progress_bar;
mod resume_file;
mod revoke;
mod send;
mod upload;

use clap::Subcommand;

use self::api::Server;
use super::value_parsers::one_of;
use crate::shares::dashboard::ShareStatus;
use crate::types::error::Result;

#[derive(Subcommand)]
pub enum Command {
    /// Send files or folders, or a note from standard input, and print the link
    Send(send::Options),
    /// Download what a link holds. This needs no API key
    Get(get::Options),
    /// List your shares: id, kind, status, uses and title, separated by tabs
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

pub async fn run(command: Command) -> Result<()> {
    match command {
        Command::Send(options) => send::run(options).await,
        Command::Get(options) => get::run(options).await,
        Command::List { status, server } => list::run(&server, status).await,
        Command::Revoke { id, server } => revoke::run(&server, &id).await,
    }
}

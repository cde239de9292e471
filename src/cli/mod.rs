//! The command line. Results go to standard output, and everything else to standard error.

mod logging;
mod serve;
mod user;

use std::io::Write;
use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::config::{Config, Settings};
use crate::error::{Error, Result};

/// Self-hosted private links: send files, request files, pass secrets, redirect.
#[derive(Parser)]
#[command(name = "postern", version)]
pub struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    pub settings: Settings,
}

#[derive(Subcommand)]
enum Command {
    /// Migrate the database and serve (the default)
    Serve,
    /// Manage accounts
    #[command(subcommand)]
    User(user::Command),
}

pub fn main() -> ExitCode {
    match actix_web::rt::System::new().block_on(run(Cli::parse())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("postern: {}", error.to_string().replace('\n', " "));
            ExitCode::FAILURE
        }
    }
}

async fn run(cli: Cli) -> Result<()> {
    let config = Config::from_settings(cli.settings)?;
    logging::start(config.log_level);
    match cli.command.unwrap_or(Command::Serve) {
        Command::Serve => serve::run(config).await,
        Command::User(command) => user::run(config, command).await,
    }
}

/// Unlike `println!`, this does not panic when a pipe is closed.
fn print_line(line: impl std::fmt::Display) -> Result<()> {
    writeln!(std::io::stdout(), "{line}")
        .map_err(|cause| Error::Startup(format!("cannot write the result: {cause}")))
}

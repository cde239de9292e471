//! The command line. Results go to standard output, and everything else to standard error.

mod audit;
mod client;
mod empty_values;
mod key;
mod logging;
mod operations;
mod serve;
mod user;

use std::fmt::Display;
use std::io::Write;
use std::process::ExitCode;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use self::empty_values::{ignoring_empty_variables, without_empty_settings};
use crate::platform::config::{Config, Settings};
use crate::services::Services;
use crate::types::error::{Error, Result};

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
    /// Make API keys
    #[command(subcommand)]
    Key(key::Command),
    /// Check the audit's chain
    #[command(subcommand)]
    Audit(audit::Command),
    #[command(flatten)]
    Operation(operations::Command),
    #[command(flatten)]
    Client(client::Command),
    /// Print a shell's completion script
    Completions { shell: clap_complete::Shell },
}

pub fn main() -> ExitCode {
    let matches = definition().get_matches_from(without_empty_settings(std::env::args_os()));
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    match actix_web::rt::System::new().block_on(run(cli)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("postern: {}", error.to_string().replace(char::is_control, " "));
            ExitCode::FAILURE
        }
    }
}

/// The server's settings mean nothing to the client commands, so their help leaves them out.
fn definition() -> clap::Command {
    let mut command = ignoring_empty_variables(Cli::command());
    command.build();
    command.mut_subcommands(|command| {
        let is_client = client::Command::has_subcommand(command.get_name())
            || command.get_name() == "completions";
        command.mut_args(|argument| {
            if is_client && argument.is_global_set() { argument.hide(true) } else { argument }
        })
    })
}

async fn run(Cli { command, settings }: Cli) -> Result<()> {
    let config =
        || Config::from_settings(settings).inspect(|config| logging::start(config.log_level));
    match command.unwrap_or(Command::Serve) {
        Command::Serve => serve::run(config()?).await,
        Command::User(command) => user::run(&Services::open(config()?)?, command).await,
        Command::Key(command) => key::run(&Services::open(config()?)?, command).await,
        Command::Audit(command) => {
            audit::run(&crate::operations::open_existing(config()?)?, command).await
        }
        Command::Operation(command) => operations::run(config()?, command).await,
        Command::Client(command) => client::run(command).await,
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "postern", &mut script);
            print_line(String::from_utf8_lossy(&script))
        }
    }
}

/// Unlike `println!`, this does not panic when a pipe is closed.
fn print_line(line: impl Display) -> Result<()> {
    print(format!("{line}\n").as_bytes())
}

fn print(bytes: &[u8]) -> Result<()> {
    let mut output = std::io::stdout();
    match output.write_all(bytes).and_then(|()| output.flush()) {
        Err(cause) if cause.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::Fatal(format!("cannot write the result: {cause}")))
        }
        _ => Ok(()),
    }
}

fn one_of<T: Display + Copy + Send + Sync>(all: &'static [T]) -> impl TypedValueParser<Value = T> {
    let find = |text: String| {
        all.iter().copied().find(|one| one.to_string() == text).ok_or("no such value")
    };
    PossibleValuesParser::new(all.iter().map(T::to_string)).try_map(find)
}

fn span(text: &str) -> Result<chrono::TimeDelta, &'static str> {
    crate::types::units::parse_duration(text).ok_or("give a span such as 30m, 12h or 7d")
}

//! The `postern` command line. Start with `run`, in this file, which hands each command to its own
//! module. Results go to standard output, and everything else to standard error.

mod audit;
mod client;
mod empty_values;
mod key;
mod logging;
mod operations;
mod output;
mod serve;
mod user;
mod value_parsers;

use std::process::ExitCode;

use clap::{CommandFactory, FromArgMatches, Parser, Subcommand};

use self::empty_values::{ignoring_empty_variables, without_empty_settings};
use self::output::print_line;
use crate::operations::open_existing;
use crate::platform::config::{Config, Settings};
use crate::services::Services;
use crate::types::error::Result;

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
    let command = clap_command();
    let arguments = without_empty_settings(std::env::args_os());
    let matches = command.get_matches_from(arguments);
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    match actix_web::rt::System::new().block_on(run(cli)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("postern: {}", error.to_string().replace(char::is_control, " "));
            ExitCode::FAILURE
        }
    }
}

fn clap_command() -> clap::Command {
    let mut command = ignoring_empty_variables(Cli::command());
    // Copies the global settings into each subcommand, where they can then be hidden.
    command.build();
    command.mut_subcommands(hide_unused_settings)
}

/// The client commands and `completions` ignore the server's settings, so their help omits them.
fn hide_unused_settings(subcommand: clap::Command) -> clap::Command {
    let name = subcommand.get_name();
    let ignores_settings = client::Command::has_subcommand(name) || name == "completions";
    subcommand.mut_args(|argument| {
        if ignores_settings && argument.is_global_set() { argument.hide(true) } else { argument }
    })
}

async fn run(Cli { command, settings }: Cli) -> Result<()> {
    match command.unwrap_or(Command::Serve) {
        Command::Serve => serve::run(configure(settings)?).await,
        Command::User(command) => {
            let services = Services::open(configure(settings)?)?;
            user::run(&services, command).await
        }
        Command::Key(command) => {
            let services = Services::open(configure(settings)?)?;
            key::run(&services, command).await
        }
        Command::Audit(command) => {
            let services = open_existing(configure(settings)?)?;
            audit::run(&services, command).await
        }
        Command::Operation(command) => operations::run(configure(settings)?, command).await,
        Command::Client(command) => client::run(command).await,
        Command::Completions { shell } => print_completions(shell),
    }
}

/// Parses the settings, and starts logging at the level that they ask for.
fn configure(settings: Settings) -> Result<Config> {
    let config = Config::from_settings(settings)?;
    logging::start(config.log_level);
    Ok(config)
}

fn print_completions(shell: clap_complete::Shell) -> Result<()> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "postern", &mut script);
    print_line(String::from_utf8_lossy(&script))
}

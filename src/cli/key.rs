//! `postern key …`, which creates API keys.

use clap::Subcommand;

use super::output::print_line;
use super::user::find_account;
use super::value_parsers::{one_of, parse_span};
use crate::accounts::Actor;
use crate::accounts::api_keys::{self, NewApiKey, Scope};
use crate::services::Services;
use crate::types::error::Result;

#[derive(Subcommand)]
pub enum Command {
    /// Print a new API key for an account
    Create {
        email: String,
        #[arg(long, default_value = "Made on the command line")]
        name: String,
        /// May be repeated [default: all that the account may do]
        #[arg(long = "scope", value_name = "SCOPE", value_parser = one_of(Scope::ALL))]
        scopes: Vec<Scope>,
        /// Such as 90d [default: never]
        #[arg(long, value_name = "SPAN", value_parser = parse_span)]
        expires_in: Option<chrono::TimeDelta>,
    },
}

pub async fn run(services: &Services, command: Command) -> Result<()> {
    let Command::Create { email, name, scopes, expires_in } = command;
    let expires_at = expires_in.map(|lifetime| services.clock.now() + lifetime);
    let new = NewApiKey { name, scopes, expires_at };
    let account = find_account(services, &email).await?;
    let key = api_keys::create(services, Actor::operator(), account.id, new).await?;
    print_line(key)
}

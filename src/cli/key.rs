//! `postern key …`

use clap::Subcommand;

use super::{one_of, print_line, span, user};
use crate::accounts::Actor;
use crate::accounts::api_keys::{self, NewKey, Scope};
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
        #[arg(long, value_name = "SPAN", value_parser = span)]
        expires_in: Option<chrono::TimeDelta>,
    },
}

pub async fn run(
    services: &Services,
    Command::Create { email, name, scopes, expires_in }: Command,
) -> Result<()> {
    let new =
        NewKey { name, scopes, expires_at: expires_in.map(|life| services.clock.now() + life) };
    print_line(
        api_keys::create(services, Actor::operator(), user::find(services, &email).await?.id, new)
            .await?,
    )
}

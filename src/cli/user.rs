//! `postern user …`, which works before the first start and beside a running server.

use std::io::Read;

use chrono_tz::Tz;
use clap::Subcommand;

use super::{one_of, print_line};
use crate::accounts::admin::{self, AccountChange, AccountSummary};
use crate::accounts::{Account, Actor, NewAccount, new_password, second_factor};
use crate::platform::passwords::Password;
use crate::services::Services;
use crate::types::email::Email;
use crate::types::error::{Error, Result};
use crate::types::role::Role;

#[derive(Subcommand)]
pub enum Command {
    /// Create an account
    Add {
        email: String,
        #[arg(long, default_value = "owner", value_parser = one_of(Role::ALL))]
        role: Role,
        /// The name that recipients see
        #[arg(long, default_value = "")]
        name: String,
        /// Read the password from standard input; without this, one is generated and printed
        #[arg(long)]
        password_stdin: bool,
    },
    /// List the accounts: address, role and state, between tabs
    List,
    /// Set a new password, end the account's sign-ins and lift its throttle
    ResetPassword {
        email: String,
        /// Read the password from standard input; without this, one is generated and printed
        #[arg(long)]
        password_stdin: bool,
    },
    /// End an account's sign-ins, and turn its links off
    Disable { email: String },
    /// Change an account's role
    SetRole {
        email: String,
        #[arg(value_parser = one_of(Role::ALL))]
        role: Role,
    },
    /// Remove the second factor of an account that has lost it
    ResetSecondFactor { email: String },
    /// Undo `disable`
    Enable { email: String },
}

pub async fn run(services: &Services, command: Command) -> Result<()> {
    let operator = Actor::operator();
    match command {
        Command::Add { email, role, name, password_stdin } => {
            let (password, email) =
                (password(services, password_stdin, &email).await?, Email::parse("email", &email)?);
            let new = NewAccount {
                email,
                name,
                role,
                password: Some(password.clone()),
                time_zone: Tz::UTC,
            };
            let account = admin::add(services, operator, new).await?;
            eprintln!("Added {} as {role}.", account.email);
            if !admin::list(services, &Actor::operator())
                .await?
                .iter()
                .any(|listed| listed.account.role == Role::Admin)
            {
                eprintln!(
                    "There is no admin, and no set-up link from now on. Add one with `--role admin`."
                );
            }
            print_if_generated(&password, password_stdin)
        }
        Command::List => admin::list(services, &operator).await?.iter().try_for_each(
            |AccountSummary { account, .. }| {
                let state = if account.disabled_at.is_some() { "disabled" } else { "active" };
                print_line(format!("{}\t{}\t{state}", account.email, account.role))
            },
        ),
        Command::ResetPassword { email, password_stdin } => {
            let (account, password) =
                (find(services, &email).await?, password(services, password_stdin, &email).await?);
            admin::reset_password(services, operator, account, password.clone()).await?;
            eprintln!("The password is changed, and the account's sign-ins are ended.");
            print_if_generated(&password, password_stdin)
        }
        Command::SetRole { email, role } => {
            admin::change(
                services,
                operator,
                find(services, &email).await?.id,
                AccountChange::Role(role),
            )
            .await
        }
        Command::ResetSecondFactor { email } => {
            second_factor::reset(services, operator, find(services, &email).await?.id).await
        }
        Command::Disable { email } => {
            admin::change(
                services,
                operator,
                find(services, &email).await?.id,
                AccountChange::Disable,
            )
            .await
        }
        Command::Enable { email } => {
            admin::change(
                services,
                operator,
                find(services, &email).await?.id,
                AccountChange::Enable,
            )
            .await
        }
    }
}

pub(super) async fn find(services: &Services, email: &str) -> Result<Account> {
    let email = Email::parse("email", email)?;
    let missing = Error::Fatal(format!(
        "no account has the address {}; see `postern user list`",
        email.as_str()
    ));
    admin::find_by_email(services, &Actor::operator(), email).await?.ok_or(missing)
}

async fn password(services: &Services, from_stdin: bool, email: &str) -> Result<Password> {
    if !from_stdin {
        return Ok(Password::generate());
    }
    let mut text = String::new();
    std::io::stdin().take(4096).read_to_string(&mut text).map_err(|cause| {
        Error::Fatal(format!("cannot read the password: {cause}; send it as UTF-8"))
    })?;
    // Only the line's end goes: spaces are part of a password.
    new_password(services, "password", text.lines().next().unwrap_or_default(), email).await
}

fn print_if_generated(password: &Password, from_stdin: bool) -> Result<()> {
    if from_stdin { Ok(()) } else { print_line(password.expose()) }
}

//! The commands that act on a whole instance.

use std::path::{Path, PathBuf};

use clap::Subcommand;

use super::print_line;
use crate::config::Config;
use crate::db::DatabaseUrl;
use crate::error::{Error, Result};
use crate::operations::{self, Verdict};
use crate::units::counted;

#[derive(Subcommand)]
pub enum Command {
    /// Write the database and all files to one file. The server may keep running
    Backup {
        file: PathBuf,
        /// Leave secret.key out, so that the backup alone opens nothing
        #[arg(long)]
        without_key: bool,
    },
    /// Load a backup into an empty data folder and database
    Restore { file: PathBuf },
    /// Move the database
    #[command(subcommand)]
    Db(DbCommand),
    /// Re-wrap everything under a new instance key. Stop the server first
    RotateKey,
    /// Check settings, database, storage and mail, and say what is wrong
    Doctor,
}

#[derive(Subcommand)]
pub enum DbCommand {
    /// Copy the database into an empty one, and check the copy. Stop the server first
    Copy {
        /// postgres://user:password@host/database
        #[arg(long, value_name = "URL")]
        to: String,
    },
}

pub async fn run(config: Config, command: Command) -> Result<()> {
    match command {
        Command::Backup { file, without_key } => backup(config, &file, !without_key).await?,
        Command::Restore { file } => {
            operations::restore(config, file).await?;
            eprintln!("Restored. Links that were revoked or used after the backup work again.");
        }
        Command::Db(DbCommand::Copy { to }) => {
            let to = DatabaseUrl::parse(&to).ok_or_else(|| {
                Error::Fatal(
                    "--to is not valid; give postgres://user:password@host/database".into(),
                )
            })?;
            let rows = operations::copy_database(&config.database, &to)?;
            eprintln!(
                "Copied and checked {}. Now set POSTERN_DATABASE_URL, and keep the key and the files.",
                counted(rows as i64, "row")
            );
        }
        Command::RotateKey => {
            let count = operations::rotate_key(&config, |key| print_line(key.to_base64()))?;
            let next_step = if config.secret_key.is_some() {
                "Give every node the printed key"
            } else {
                "Back up the new secret.key"
            };
            eprintln!("Re-wrapped {}. {next_step}.", counted(count as i64, "key"));
        }
        Command::Doctor => doctor(config).await?,
    }
    Ok(())
}

async fn backup(config: Config, file: &Path, with_key: bool) -> Result<()> {
    let summary = operations::backup(&operations::open_existing(config)?, file, with_key).await?;
    if let Some(first) = summary.missing.first() {
        let count = counted(summary.missing.len() as i64, "part");
        return Err(Error::Fatal(format!(
            "the backup is written, but the storage has lost {count}, such as {first}; keep your older backups"
        )));
    }
    let key = if summary.has_key {
        "It holds the instance key, so it opens all content"
    } else {
        "It needs the instance key, which it does not hold"
    };
    eprintln!("Wrote the database and {}. {key}.", counted(summary.parts as i64, "part"));
    Ok(())
}

async fn doctor(config: Config) -> Result<()> {
    let mut broken = Vec::new();
    for (subject, verdict) in operations::examine(config).await {
        let (mark, words) = match verdict {
            Verdict::Fine(words) => ("ok", words),
            Verdict::Doubtful(words) => ("note", words),
            Verdict::Broken(words) => {
                broken.push(subject);
                ("FAIL", words)
            }
        };
        print_line(format!("{mark:<5}{subject:<10}{}", words.replace('\n', " ")))?;
    }
    if broken.is_empty() {
        Ok(())
    } else {
        Err(Error::Fatal(format!(
            "something is wrong with: {}; see the lines marked FAIL",
            broken.join(", ")
        )))
    }
}

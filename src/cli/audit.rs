//! `postern audit …`

use std::path::{Path, PathBuf};

use clap::Subcommand;

use super::print_line;
use crate::audit::chain::{self, Checkpoint};
use crate::platform::db::IfRunning;
use crate::services::Services;
use crate::types::error::{Error, Result};
use crate::types::units::counted;

#[derive(Subcommand)]
pub enum Command {
    /// Exit 0 if the chain holds, or else 1 and name the first place where it breaks
    Verify {
        /// Also check that the log still reaches this checkpoint
        #[arg(long, value_name = "FILE")]
        checkpoint: Option<PathBuf>,
    },
    /// Seal what is new, and print the chain's end, to be kept elsewhere
    Checkpoint,
}

pub async fn run(services: &Services, command: Command) -> Result<()> {
    let Command::Verify { checkpoint } = command else {
        if let Some(problem) = services
            .read(|conn, _| chain::last_verification(conn))
            .await?
            .and_then(|last| last.problem)
        {
            eprintln!("Keep your older checkpoints: at the last verification, {problem}.");
        }
        chain::catch_up(services).await?;
        return print_line(serde_json::json!(services.read(Checkpoint::newest).await?));
    };
    let checkpoint = checkpoint.as_deref().map(read_checkpoint).transpose()?;
    let verified = chain::verify(services, checkpoint, IfRunning::Wait).await?;
    let result =
        verified.ok_or_else(|| Error::internal("a verification that waits did not run"))?;
    let about_checkpoint = match result.is_checkpoint_pruned {
        true => {
            " The checkpoint is older than the retention period and its events have been pruned, so it can no longer show whether the log was cut off. Take a new one."
        }
        false => "",
    };
    match result.problem {
        Some(problem) => Err(Error::Fatal(format!(
            "the chain breaks: {problem}; compare the database with a backup"
        ))),
        None => print_line(format!(
            "The chain holds: {} and {}.{about_checkpoint}",
            counted(result.events, "event"),
            counted(result.seals, "seal")
        )),
    }
}

fn read_checkpoint(path: &Path) -> Result<Checkpoint> {
    let read = std::fs::read(path).and_then(|bytes| Ok(serde_json::from_slice(&bytes)?));
    read.map_err(|cause| {
        Error::Fatal(format!(
            "cannot use {}: {cause}; give what `postern audit checkpoint` printed",
            path.display()
        ))
    })
}

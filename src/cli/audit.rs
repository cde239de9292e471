//! `postern audit …`, which verifies the audit chain and prints checkpoints.

use std::path::{Path, PathBuf};

use clap::Subcommand;

use super::output::print_line;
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
    /// Seal the newest events, and print a checkpoint to be kept elsewhere
    Checkpoint,
}

pub async fn run(services: &Services, command: Command) -> Result<()> {
    match command {
        Command::Verify { checkpoint } => verify(services, checkpoint.as_deref()).await,
        Command::Checkpoint => print_checkpoint(services).await,
    }
}

async fn verify(services: &Services, checkpoint_file: Option<&Path>) -> Result<()> {
    let checkpoint = checkpoint_file.map(read_checkpoint).transpose()?;
    let Some(result) = chain::verify(services, checkpoint, IfRunning::Wait).await? else {
        return Err(Error::internal("a verification that waits did not run"));
    };
    if let Some(problem) = result.problem {
        return Err(Error::Fatal(format!(
            "the chain breaks: {problem}; compare the database with a backup"
        )));
    }
    let warning = if result.is_checkpoint_pruned {
        " The checkpoint is older than the retention period and its events have been pruned, so it can no longer show whether the log was cut off. Take a new one."
    } else {
        ""
    };
    let events = counted(result.events, "event");
    let seals = counted(result.seals, "seal");
    print_line(format!("The chain holds: {events} and {seals}.{warning}"))
}

fn read_checkpoint(path: &Path) -> Result<Checkpoint> {
    let checkpoint = std::fs::read(path).and_then(|bytes| Ok(serde_json::from_slice(&bytes)?));
    checkpoint.map_err(|cause| {
        let path = path.display();
        Error::Fatal(format!(
            "cannot use {path}: {cause}; give what `postern audit checkpoint` printed"
        ))
    })
}

async fn print_checkpoint(services: &Services) -> Result<()> {
    let last_verification = services.read(|conn, _| chain::last_verification(conn)).await?;
    if let Some(problem) = last_verification.and_then(|last| last.problem) {
        eprintln!("Keep your older checkpoints: at the last verification, {problem}.");
    }
    chain::seal_pending(services).await?;
    let checkpoint = services.read(Checkpoint::newest).await?;
    print_line(serde_json::json!(checkpoint))
}

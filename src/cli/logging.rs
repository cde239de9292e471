//! Sets up the log, which goes to standard error.

use std::io::{IsTerminal, stderr};

use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt;
use tracing_subscriber::prelude::*;

/// Logs plain text to a terminal, and one JSON object per line to anything else.
pub fn start(level: Level) {
    // Libraries are limited to warnings and errors. At other levels they log paths and headers,
    // which may contain tokens.
    let filter = Targets::new().with_default(Level::WARN.min(level)).with_target("postern", level);
    let output = fmt::layer().with_writer(stderr);
    let output = if stderr().is_terminal() {
        output.with_target(false).boxed()
    } else {
        output.json().flatten_event(true).boxed()
    };
    tracing_subscriber::registry().with(output.with_filter(filter)).init();
}

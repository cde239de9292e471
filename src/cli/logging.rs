use std::io::{IsTerminal, stderr};

use tracing::Level;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt;
use tracing_subscriber::prelude::*;

/// Text on a terminal, and a JSON object per line anywhere else.
pub fn start(level: Level) {
    // Below warnings, libraries log paths and headers, which may hold tokens.
    let filter = Targets::new().with_default(Level::WARN.min(level)).with_target("postern", level);
    let output = fmt::layer().with_writer(stderr);
    let output = if stderr().is_terminal() {
        output.with_target(false).boxed()
    } else {
        output.json().flatten_event(true).boxed()
    };
    tracing_subscriber::registry().with(output.with_filter(filter)).init();
}

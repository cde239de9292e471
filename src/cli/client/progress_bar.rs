//! The progress bar for uploads and downloads.

use indicatif::{ProgressBar, ProgressStyle};

/// Draws nothing unless standard error is a terminal.
pub fn progress_bar(total_bytes: u64) -> ProgressBar {
    let template =
        "{wide_bar} {binary_bytes}/{binary_total_bytes} {binary_bytes_per_sec} {eta} left";
    let style =
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    ProgressBar::new(total_bytes).with_style(style)
}

//! The `postern` binary. It chooses the allocator, and leaves the rest to `postern::cli`.

use std::process::ExitCode;

/// The batch writer frees many small values that other threads allocated, and the system allocator
/// is slow at that.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    postern::cli::main()
}

//! The error for a local file that cannot be read or written.

use std::path::Path;

use crate::types::error::Error;

/// Returns a function to pass to `map_err`.
pub fn file_error(path: &Path) -> impl Fn(std::io::Error) -> Error {
    move |cause| {
        let path = path.display();
        Error::Fatal(format!("cannot use {path}: {cause}; check the path and its permissions"))
    }
}

//! Writes results to standard output. Unlike `println!`, this does not panic on a closed pipe.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use crate::types::error::{Error, Result};

pub fn print_line(line: impl Display) -> Result<()> {
    print(format!("{line}\n").as_bytes())
}

pub fn print(bytes: &[u8]) -> Result<()> {
    match write_and_flush(bytes) {
        Ok(()) => Ok(()),
        Err(cause) if cause.kind() == ErrorKind::BrokenPipe => Ok(()),
        Err(cause) => Err(Error::Fatal(format!("cannot write the result: {cause}"))),
    }
}

fn write_and_flush(bytes: &[u8]) -> io::Result<()> {
    let mut output = io::stdout();
    output.write_all(bytes)?;
    output.flush()
}

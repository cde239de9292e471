//! Everything under `/p/`. The token is the only identity here: no session is read.

mod door;
pub mod download;
pub mod page;
pub mod upload;

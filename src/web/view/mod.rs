//! Helpers for rendering pages.

pub mod assets;
pub mod browser;
pub mod chart;
mod chrome;
mod confirm;
mod gone;
mod pager;
pub mod qr;
mod time_zones;
pub mod words;

pub use chrome::Chrome;
pub use confirm::Confirm;
pub use gone::GonePages;
pub use pager::{Pager, listing};
pub use time_zones::time_zones;

//! A range of event ids.

/// Both ends are included. It is empty if `first` is above `last`.
#[derive(Clone, Copy)]
pub struct IdRange {
    pub first: i64,
    pub last: i64,
}

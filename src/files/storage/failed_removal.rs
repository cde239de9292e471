//! How both kinds of storage report an object that they could not remove.

pub struct FailedRemoval {
    pub name: String,
    pub cause: String,
}

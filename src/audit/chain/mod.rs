//! Tamper evidence. An event's own MAC shows an edit or an insertion; the seals show a removal.

mod gaps;
mod pruning;
mod seal;
mod sealer;
mod stored;
mod verify;

pub use pruning::{kept_since, prune};
pub use seal::Checkpoint;
pub(super) use seal::sealed_up_to;
pub use sealer::{catch_up, keep_sealing, unsealed};
pub(super) use stored::SignedEvent;
pub use verify::{Verification, last_verification, verify, verify_if_due};

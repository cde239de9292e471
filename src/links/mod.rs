//! Tokens, the one access decision, and visits.

pub mod codes;
mod decision;
pub mod expiry;
mod hits;
mod issue;
mod link;
mod rules;
pub mod throttle;
mod token;
pub mod visits;

pub use decision::{Attempt, Death, Decision, Intent, Standing, decide};
pub use hits::{Hits, Opened, Opening, Outcome};
pub use issue::{Issued, Terms, issue, revoke};
pub use link::{Link, Purpose, STATUS_SQL, Status, over_by};
pub use rules::{Expiry, check_max_uses, check_target};
pub use token::{Token, TokenHash};

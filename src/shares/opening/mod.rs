//! Decides a request under `/p/`: whether it gets the content, the gate or an error, and whether
//! it spends one of the link's uses. The rules are in `links/decision.rs`; this module gathers the
//! facts for them, acts on the result and records it. Start with `check.rs`.
//!
//! `web/recipient/access.rs` takes a request through these steps, and applies the rate limit:
//!
//! 1. **Parse** (`request.rs`). The HTTP request becomes a [`LinkRequest`].
//! 2. **Look up.** [`look_up`] turns that into an [`AccessCheck`]. It finds the token's
//!    [`ResolvedLink`] (`lookup.rs`), and the visit that the request belongs to, if any
//!    (`visitor.rs`). It only reads.
//! 3. **Check** (`check.rs`). [`AccessCheck::check`] describes the request as an [`Attempt`] and
//!    gets a [`Decision`] from [`decide`]. If that asks for a password or a mailed code, it
//!    verifies what was sent (`secrets.rs`) and decides again. The result is an
//!    [`AllowedRequest`]. No use is spent yet.
//! 4. **Prepare** (`allowed.rs`). The handler makes sure that it can serve the request, for example
//!    with [`AllowedRequest::check_storage`], so that a failure does not cost the recipient a use.
//! 5. **Open** (`allowed.rs`). [`AllowedRequest::open`] turns the request into an [`OpenedLink`].
//!    If the decision was `Open`, the [`BatchWriter`] first locks the link, decides once more, and
//!    commits the use, the new visit and the event together. A request within a visit spends
//!    nothing, and neither does a HEAD.
//! 6. **Respond.** The handler serves the content from the `OpenedLink`. The response sets the
//!    visit's cookie, by which step 2 recognises the browser's next request.
//!
//! Steps 3 and 5 can stop a request instead, which `refusal.rs` records:
//!
//! | Cause                                              | Result                                  |
//! |----------------------------------------------------|-----------------------------------------|
//! | A malformed or unknown token, or a dead link       | `Error::Gone`, the same for all of them |
//! | This kind of share has no such [`Resource`]        | `Error::NotFound`                       |
//! | The recipient has to do something first            | The gate, with a [`Challenge`]          |
//!
//! An unguarded redirect that this node has opened before goes from step 1 straight to the writer
//! (`shortcut.rs`).
//!
//! [`Attempt`]: crate::links::Attempt
//! [`BatchWriter`]: crate::links::BatchWriter
//! [`Decision`]: crate::links::Decision
//! [`decide`]: crate::links::decide
//! [`OpenedLink`]: crate::shares::OpenedLink

mod allowed;
mod check;
mod lookup;
mod outcome;
mod refusal;
mod request;
mod secrets;
mod shortcut;
mod visitor;

pub use super::resolved_link::{LinkOwner, ResolvedLink};
pub use allowed::AllowedRequest;
pub use check::{AccessCheck, look_up};
pub use lookup::LinkLookup;
pub use outcome::{AccessResult, Challenge};
pub use request::{LinkRequest, Resource};
pub use shortcut::Shortcuts;

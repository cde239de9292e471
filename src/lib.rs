//! Postern, a self-hosted web app for private links.
//!
//! This library exists for the `postern` binary and its tests. It is not a public API and may
//! change in any release. The modules are listed from the top layer down, and none imports from a
//! group above its own. `docs/architecture.md` has a glossary and follows one request through them.

pub mod cli;

pub mod web;

pub mod operations;

pub mod reports;

pub mod app_links;
pub mod shares;

pub mod accounts;

pub mod services;

pub mod links;

pub mod audit;
pub mod files;
pub mod outbox;

pub mod platform;

pub mod types;

/// Property tests run the same quick cases on every machine.
#[cfg(test)]
fn seeded() -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(410),
        failure_persistence: None,
        ..Default::default()
    }
}

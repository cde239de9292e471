//! Postern, a self-hosted web app for private links.
//!
//! This library exists for the `postern` binary and its tests. It is not a public API and may
//! change in any release. Modules are listed from the top layer down, and import from no
//! group above their own.

pub mod cli;

pub mod web;

pub mod cleanup;
pub mod inquiry;
pub mod operations;
pub mod organizations;

pub mod app_links;
pub mod shares;

pub mod accounts;

pub mod instance;

pub mod links;

pub mod files;

pub mod audit;

pub mod outbox;

pub mod base;
pub mod brand;
pub mod lifecycle;
pub mod policy;

pub mod config;
pub mod db;
pub mod keys;
pub mod passwords;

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

//! The HTTP front door. Handlers parse, call the domain and render; they hold no query or rule.

mod account;
mod activity;
mod admin;
mod api;
mod assets;
mod client;
mod connection;
mod dashboard;
mod developers;
mod error;
mod form;
mod metrics;
mod middleware;
mod organizations;
mod probes;
mod rate_limit;
mod recipient;
mod router;
pub mod routes;
mod server;
mod session;
mod state;
mod transfer;
mod view;

pub use server::serve;

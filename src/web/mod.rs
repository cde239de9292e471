//! The HTTP front door. Handlers parse, call the domain and render; they hold no query or rule.

mod account;
mod admin;
mod api;
mod audit;
mod dashboard;
mod http;
mod middleware;
mod recipient;
mod router;
pub mod routes;
mod server;
mod view;

pub use server::serve;

//! Answers for load balancers and supervisors.

use actix_web::web;

use super::state::State;
use crate::types::error::Result;

pub async fn health() -> &'static str {
    "ok\n"
}

pub async fn readiness(state: web::Data<State>) -> Result<&'static str> {
    state.services.check_ready().await.map(|()| "ready\n")
}

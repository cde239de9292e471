//! Health checks for load balancers and supervisors.

use actix_web::web;

use crate::types::error::Result;
use crate::web::http::state::AppState;

pub async fn health() -> &'static str {
    "ok\n"
}

pub async fn readiness(state: web::Data<AppState>) -> Result<&'static str> {
    state.services.check_ready().await?;
    Ok("ready\n")
}

//! Runs the HTTP server until it is told to stop.

use std::net::TcpListener;
use std::time::Duration;

use actix_web::middleware::from_fn;
use actix_web::{App, HttpServer, web};

use super::http::connection;
use super::http::route_index::RouteIndex;
use super::http::state::AppState;
use super::routes::{self, Route};
use super::view::GonePages;
use super::{middleware, router};
use crate::services::Services;
use crate::types::error::{Error, Result};

/// How long running requests get to finish. Transfers that take longer can be resumed.
const GRACE_SECONDS: u64 = 8;
/// Leaves an unfinished upload the time to keep or clear what arrived.
const STOP_READING_AFTER: Duration = Duration::from_secs(6);

pub async fn serve(
    services: Services,
    listener: TcpListener,
    stop: impl Future<Output = ()> + Send + 'static,
) -> Result<()> {
    tokio::spawn(follow_brand(services.clone()));
    let routes = RouteIndex::new(routes::table().iter().map(Route::spec).collect());
    let state = web::Data::new(AppState::new(&services, routes));
    let gone_pages = web::Data::new(GonePages::default());
    let stop_reading = state.stop_reading.clone();
    let stop = async move {
        stop.await;
        tokio::spawn(async move {
            tokio::time::sleep(STOP_READING_AFTER).await;
            stop_reading.send_replace(true);
        });
    };
    let app = move || {
        App::new()
            .app_data(state.clone())
            .app_data(gone_pages.clone())
            .default_service(router::service(state.services.clone()))
            .wrap(from_fn(middleware::around_every_request))
    };
    let server = HttpServer::new(app)
        .on_connect(connection::remember)
        .worker_max_blocking_threads(32)
        .client_request_timeout(Duration::from_secs(15))
        .shutdown_signal(stop)
        .shutdown_timeout(GRACE_SECONDS);
    server.listen(listener).map_err(Error::internal)?.run().await.map_err(Error::internal)?;
    services.writer.flush().await?;
    crate::audit::chain::catch_up(&services).await
}

/// Another node may change it.
async fn follow_brand(services: Services) {
    loop {
        tokio::time::sleep(Duration::from_secs(5)).await;
        if let Err(error) = services.refresh_brand().await {
            tracing::debug!(%error, "the branding could not be read");
        }
    }
}

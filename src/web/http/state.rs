use actix_web::{HttpRequest, web};
use tokio::sync::watch;

use super::metrics::Metrics;
use super::rate_limit::RateLimit;
use super::route_index::RouteIndex;
use crate::services::Services;
use crate::shares::opening::{LinkLookup, Shortcuts};

/// What all requests share.
pub struct State {
    pub services: Services,
    pub lookup: LinkLookup,
    pub shortcuts: Shortcuts,
    pub rate_limit: RateLimit,
    pub metrics: Metrics,
    pub routes: RouteIndex,
    /// True once a stopping server takes no more of any request's body.
    pub last_call: watch::Sender<bool>,
}

impl State {
    pub fn new(services: &Services, routes: RouteIndex) -> Self {
        Self {
            lookup: LinkLookup::start(services),
            shortcuts: Shortcuts::default(),
            metrics: Metrics::default(),
            routes,
            last_call: watch::Sender::new(false),
            rate_limit: RateLimit::new(services.config.rate_limit),
            services: services.clone(),
        }
    }

    pub fn of(request: &HttpRequest) -> &Self {
        request.app_data::<web::Data<Self>>().expect("the app is built with its state")
    }
}

//! Passes each request to the handler in its row of the route table, behind the middleware that
//! the row's `Access` calls for.

use std::rc::Rc;

use actix_web::dev::{
    Service, ServiceFactory, ServiceRequest, ServiceResponse, always_ready, fn_factory,
};
use actix_web::middleware::from_fn;
use actix_web::{HttpRequest, HttpResponse, web};
use futures_util::future::try_join_all;

use super::http::route::refuse_unrouted;
use super::http::route_index::Access;
use super::http::state::AppState;
use super::http::{headers, session};
use super::middleware;
use super::routes::{self, Route};
use crate::services::Services;
use crate::types::error::Result;

/// Builds the router. actix runs the factory once for each worker thread.
pub fn service(
    services: Services,
) -> impl ServiceFactory<
    ServiceRequest,
    Config = (),
    Response = ServiceResponse,
    Error = actix_web::Error,
    InitError = (),
> {
    fn_factory(move || {
        let sessions = Rc::new(session::middleware(&services));
        let with_middleware =
            routes::table().into_iter().map(move |Route { access, handler, .. }| {
                let enforce =
                    from_fn(move |request, next| middleware::enforce_access(access, request, next));
                match access {
                    // `recipient::access` decides and rate-limits requests for a link.
                    Access::Free | Access::Link => handler,
                    Access::Limited | Access::Key(_) => handler.wrap(enforce),
                    Access::Guest | Access::Account(_) => {
                        handler.wrap(enforce).wrap(sessions.clone())
                    }
                }
            });
        let handlers = try_join_all(with_middleware.map(|handler| handler.new_service(())));
        async {
            let unrouted = web::to(unrouted).new_service(()).await?;
            Ok(Router { handlers: handlers.await?, unrouted })
        }
    })
}

struct Router<Handler> {
    /// In the order of the route table.
    handlers: Vec<Handler>,
    unrouted: Handler,
}

impl<Handler: Service<ServiceRequest>> Service<ServiceRequest> for Router<Handler> {
    type Response = Handler::Response;
    type Error = Handler::Error;
    type Future = Handler::Future;

    always_ready!();

    fn call(&self, request: ServiceRequest) -> Self::Future {
        let position = AppState::of(request.request()).routes.find(request.request());
        let handler = position.map_or(&self.unrouted, |position| &self.handlers[position]);
        handler.call(request)
    }
}

async fn unrouted(request: HttpRequest) -> Result<HttpResponse> {
    AppState::of(&request).rate_limit.charge(&headers::client_info(&request))?;
    refuse_unrouted(&request)
}

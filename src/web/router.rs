//! Finds a request's row in the route table. actix's own router tries one regular expression
//! after another, which took a tenth of a link's time and more of any later route's.

use std::collections::BTreeMap;
use std::rc::Rc;
use std::sync::LazyLock;

use actix_web::dev::{
    Service, ServiceFactory, ServiceRequest, ServiceResponse, always_ready, fn_factory,
};
use actix_web::http::{Method, header};
use actix_web::middleware::from_fn;
use actix_web::{HttpRequest, HttpResponse, web};
use futures_util::future::try_join_all;

use super::routes::{self, Access, Route};
use super::state::State;
use super::{client, middleware, session};
use crate::services::Services;
use crate::types::error::{Error, Result};

static INDEX: LazyLock<Index> = LazyLock::new(Index::of_table);

struct Index {
    exact: matchit::Router<Vec<Row>>,
    /// Those whose pattern ends in `*`. They take what no other row does.
    prefixed: Vec<Row>,
}

struct Row {
    number: usize,
    methods: &'static [Method],
    pattern: &'static str,
}

/// What stands in the path where its route has `{name}`, or else the empty text.
pub fn param<'a>(request: &'a HttpRequest, name: &str) -> &'a str {
    let found = INDEX.exact.at(request.path()).ok();
    found.and_then(|found| found.params.get(name)).unwrap_or_default()
}

/// Stands in for the path in logs, since a path may hold a token.
pub fn pattern(request: &HttpRequest) -> &'static str {
    INDEX.find(request).map_or("", |row| row.pattern)
}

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
        let guarded = routes::table().into_iter().map(move |Route { access, handler, .. }| {
            let enforce = from_fn(move |request, next| middleware::enforce(access, request, next));
            match access {
                Access::Free | Access::Link => handler,
                Access::Limited | Access::Key(_) => handler.wrap(enforce),
                Access::Guest | Access::Account(_) => handler.wrap(enforce).wrap(sessions.clone()),
            }
        });
        let handlers = try_join_all(guarded.map(|handler| handler.new_service(())));
        async {
            let unrouted = web::to(unrouted).new_service(()).await?;
            Ok(Router { handlers: handlers.await?, unrouted })
        }
    })
}

struct Router<Handler> {
    handlers: Vec<Handler>,
    unrouted: Handler,
}

impl<Handler: Service<ServiceRequest>> Service<ServiceRequest> for Router<Handler> {
    type Response = Handler::Response;
    type Error = Handler::Error;
    type Future = Handler::Future;

    always_ready!();

    fn call(&self, request: ServiceRequest) -> Self::Future {
        let row = INDEX.find(request.request());
        row.map_or(&self.unrouted, |row| &self.handlers[row.number]).call(request)
    }
}

async fn unrouted(request: HttpRequest) -> Result<HttpResponse> {
    State::of(&request).rate_limit.charge(&client::origin(&request))?;
    refuse_unrouted(&request)
}

/// Whether a route other than a catch-all has this path.
pub fn is_routed(path: &str) -> bool {
    INDEX.exact.at(path).is_ok()
}

/// A 405 if the path has a route for other methods, and else a 404.
pub fn refuse_unrouted(request: &HttpRequest) -> Result<HttpResponse> {
    let methods = INDEX.rows_at(request.path()).flat_map(|row| row.methods);
    let mut allowed: Vec<&str> = methods.map(Method::as_str).collect();
    allowed.extend(allowed.contains(&"GET").then_some("HEAD"));
    if allowed.is_empty() {
        return Err(Error::NotFound);
    }
    let mut response = HttpResponse::from_error(Error::WrongMethod);
    response
        .headers_mut()
        .insert(header::ALLOW, allowed.join(", ").parse().map_err(Error::internal)?);
    Ok(response)
}

impl Index {
    fn of_table() -> Self {
        let (mut by_pattern, mut prefixed) = (BTreeMap::<_, Vec<_>>::new(), Vec::new());
        for (number, Route { methods, pattern, .. }) in routes::table().into_iter().enumerate() {
            let rows = match pattern.ends_with('*') {
                true => &mut prefixed,
                false => by_pattern.entry(pattern).or_default(),
            };
            rows.push(Row { number, methods, pattern });
        }
        let mut exact = matchit::Router::new();
        for (pattern, rows) in by_pattern {
            exact.insert(pattern, rows).expect("no two patterns of the table conflict");
        }
        Self { exact, prefixed }
    }

    fn find(&self, request: &HttpRequest) -> Option<&Row> {
        let method = if request.method() == Method::HEAD { &Method::GET } else { request.method() };
        self.rows_at(request.path())
            .find(|row| row.methods.is_empty() || row.methods.contains(method))
    }

    fn rows_at(&self, path: &str) -> impl Iterator<Item = &Row> {
        let exact = self.exact.at(path).into_iter().flat_map(|found| found.value);
        let covers = move |row: &&Row| path.starts_with(row.pattern.trim_end_matches('*'));
        exact.chain(self.prefixed.iter().filter(covers))
    }
}

//! Finds the route for a path. actix's own router tries one regular expression after another,
//! which would take a tenth of the time of a request for a link.

use std::collections::BTreeMap;

use actix_web::HttpRequest;
use actix_web::http::Method;

use crate::accounts::api_keys::Scope;
use crate::types::role::Role;

/// Who may use a route.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Access {
    /// Anyone. The route is so cheap that it is not even rate-limited.
    Free,
    /// Anyone, within the rate limit.
    Limited,
    /// Whoever has the token in the path. The handler checks it, through `recipient::access`.
    Link,
    /// Anyone, with a session and its CSRF check.
    Guest,
    /// A signed-in account with at least this role, with the CSRF check.
    Account(Role),
    /// An API key with this scope.
    Key(Scope),
}

/// A row of the route table, without its handler.
#[derive(Clone, Copy)]
pub struct RouteSpec {
    pub access: Access,
    pub methods: &'static [Method],
    pub pattern: &'static str,
}

/// `exact` and `catch_alls` hold positions in `specs`.
pub struct RouteIndex {
    specs: Vec<RouteSpec>,
    exact: matchit::Router<Vec<usize>>,
    /// The routes whose pattern ends in `*`. They take what no other route does.
    catch_alls: Vec<usize>,
}

impl RouteIndex {
    pub fn new(specs: Vec<RouteSpec>) -> Self {
        let mut by_pattern = BTreeMap::<_, Vec<_>>::new();
        let mut catch_alls = Vec::new();
        for (position, spec) in specs.iter().enumerate() {
            if spec.pattern.ends_with('*') {
                catch_alls.push(position);
            } else {
                by_pattern.entry(spec.pattern).or_default().push(position);
            }
        }
        let mut exact = matchit::Router::new();
        for (pattern, positions) in by_pattern {
            exact.insert(pattern, positions).expect("no two patterns of the table conflict");
        }
        Self { specs, exact, catch_alls }
    }

    pub fn specs(&self) -> &[RouteSpec] {
        &self.specs
    }

    /// The position in the table of the route that serves this request.
    pub fn find(&self, request: &HttpRequest) -> Option<usize> {
        let method = if request.method() == Method::HEAD { &Method::GET } else { request.method() };
        self.positions_for(request.path()).find(|position| {
            let methods = self.specs[*position].methods;
            methods.is_empty() || methods.contains(method)
        })
    }

    pub fn methods_for(&self, path: &str) -> impl Iterator<Item = &Method> {
        self.positions_for(path).flat_map(|position| self.specs[position].methods)
    }

    /// Whether a route other than a catch-all has this path.
    pub fn has_exact_route(&self, path: &str) -> bool {
        self.exact.at(path).is_ok()
    }

    /// The value of the parameter `{name}` in `path`.
    pub fn param<'a>(&'a self, path: &'a str, name: &str) -> Option<&'a str> {
        self.exact.at(path).ok()?.params.get(name)
    }

    /// The routes that match the path, with the catch-alls last.
    fn positions_for(&self, path: &str) -> impl Iterator<Item = usize> {
        let exact = self.exact.at(path).into_iter().flat_map(|found| found.value);
        let catch_alls = self.catch_alls.iter().filter(move |position| {
            path.starts_with(self.specs[**position].pattern.trim_end_matches('*'))
        });
        exact.chain(catch_alls).copied()
    }
}

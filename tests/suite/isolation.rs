//! These tests walk the route table, so a new route is covered as soon as it exists.

use postern::accounts::api_keys::Scope;
use postern::types::role::Role;
use postern::web::routes::{self, Access};

use crate::support::*;

/// What the routes' placeholders stand for for one owner.
struct PathValues(Vec<(&'static str, String)>);

impl PathValues {
    fn of(server: &Server, owner: &Owner, email: &str) -> Self {
        let made = owner.files(
            &[("private-name.pdf", b"private bytes")],
            &[("title", "private title"), ("reshareable", "yes")],
        );
        let upload = owner
            .scripted()
            .announce(&format!("{}/tus", made.page), "private-upload", 5)
            .expect(201)
            .location();
        let api = owner.api();
        let webhook = text(
            &api.create(
                "/webhooks",
                json!({"url": "http://localhost:9/private", "events": ["link.expired"]}),
            )["id"],
        );
        let delivery = api.call("POST", &format!("/webhooks/{webhook}/test"), json!({})).json();
        let organization = owner.submit("/organizations", &[("name", "private firm")]).location();
        let invitations = owner
            .submit(&organization, &[("email", "private@example.com")])
            .between("/invitations/", "/");
        Self(vec![
            ("{organization}", organization.replace("/organizations/", "")),
            ("{invitation}", invitations),
            ("{sign_in}", owner.get("/account/sign-ins").between("data-sign-in=\"", "\"")),
            ("{key}", owner.get("/account/keys").between("href=\"/account/keys/", "/")),
            ("{app_link}", text(&api.app_link(json!({"user_id": "private user"}))["id"])),
            ("{webhook}", webhook),
            ("{delivery}", text(&delivery["id"])),
            ("{share}", made.id().to_owned()),
            ("{link}", owner.links(&made)[0].replace("/links/", "")),
            ("{file}", owner.file_ids(&made).remove(0)),
            ("{upload}", upload.rsplit('/').next().unwrap().to_owned()),
            ("{account}", server.account_id(email)),
        ])
    }

    fn fill(&self, pattern: &str) -> String {
        let path =
            self.0.iter().fold(pattern.to_owned(), |path, (name, value)| path.replace(name, value));
        assert!(!path.contains('{'), "teach this test the placeholder in {pattern}");
        path
    }
}

/// The method, pattern and least role of every route that needs an account.
fn account_routes() -> Vec<(&'static str, &'static str, Role)> {
    let of_route = |route: routes::Route| match route.access {
        Access::Account(role) => {
            route.methods.iter().map(|method| (method.as_str(), route.pattern, role)).collect()
        }
        _ => Vec::new(),
    };
    routes::table().into_iter().flat_map(of_route).collect()
}

fn changes(server: &Server) -> [usize; 3] {
    ["audit_events WHERE action NOT IN ('token_invalid', 'audit_exported')", "files", "links"]
        .map(|table| server.env.rows(table))
}

#[test]
fn nobody_reaches_anything_of_another_owner_on_any_route() {
    let server = Server::start();
    let owner = server.owner();
    let theirs = PathValues::of(&server, &owner, "owner@example.com");
    for role in [Role::Owner, Role::Auditor, Role::Admin] {
        let email = format!("other-{role}@example.com");
        let other = server.signed_in(&email, role);
        let own_share = format!("/shares/{}", other.file(b"x", &[]).id());
        let before = changes(&server);
        for (method, pattern, needed) in account_routes() {
            let attempt = |path: &str| other.scripted().tus().ask(method, path);
            if !role.includes(needed) {
                attempt(&theirs.fill(pattern)).expect(403);
            } else if needed == Role::Owner && pattern.contains('{') {
                assert_eq!(
                    attempt(&theirs.fill(pattern)).status,
                    404,
                    "{role}: {method} {pattern}"
                );
                // Their file or upload is not found under one's own share either.
                if pattern.starts_with("/shares/") && pattern.matches('{').count() > 1 {
                    attempt(&theirs.fill(&pattern.replace("/shares/{share}", &own_share)))
                        .expect(404);
                }
            } else if method == "GET" {
                let page = attempt(&theirs.fill(pattern)).omits("private bytes");
                assert!(needed != Role::Owner || !page.text().contains("private"), "{pattern}");
            }
        }
        assert_eq!(changes(&server), before);
    }
    // The same addresses do exist for their owner.
    for (_, pattern, _) in account_routes()
        .into_iter()
        .filter(|route| route.0 == "GET" && route.2 == Role::Owner && route.1.contains('{'))
    {
        assert_eq!(owner.tus().get(&theirs.fill(pattern)).status, 200, "{pattern}");
    }
}

#[test]
fn every_account_route_sends_strangers_to_sign_in() {
    let server = Server::start();
    let things = PathValues::of(&server, &server.owner(), "owner@example.com");
    for (method, pattern, _) in account_routes() {
        assert!(
            server
                .browser()
                .ask(method, &things.fill(pattern))
                .expect(303)
                .location()
                .starts_with("/login"),
            "{pattern}"
        );
    }
}

#[test]
fn every_form_is_refused_without_its_csrf_value() {
    let server = Server::start();
    let (admin, other) = (server.admin(), server.owner());
    let things = PathValues::of(&server, &admin, "admin@example.com");
    let before = changes(&server);
    for route in routes::table()
        .into_iter()
        .filter(|route| matches!(route.access, Access::Guest | Access::Account(_)))
    {
        for method in route.methods.iter().filter(|method| !method.is_safe()) {
            let path = things.fill(route.pattern);
            admin.ask(method.as_str(), &path).expect(403);
            admin.with("x-csrf-token", "").ask(method.as_str(), &path).expect(403);
            admin
                .send(method.as_str(), &path, |request| request.form(&[("csrf", &other.csrf)]))
                .expect(403);
        }
    }
    admin.post_files("/shares/new", &[("csrf", &other.csrf)], &[("a", b"x")]).expect(403);
    server
        .browser()
        .post("/login", &[("email", "admin@example.com"), ("password", PASSWORD)])
        .expect(403);
    assert_eq!(changes(&server), before);
}

#[test]
fn routes_without_an_account_are_only_these() {
    let open = routes::table()
        .into_iter()
        .filter(|route| matches!(route.access, Access::Free | Access::Limited | Access::Guest));
    let mut patterns: Vec<_> = open.map(|route| route.pattern).collect();
    patterns.dedup();
    assert_eq!(
        patterns,
        [
            "/static/{version}/{name}",
            "/static/forget.css",
            "/brand/{version}/logo",
            "/brand/{version}/accent.css",
            "/healthz",
            "/readyz",
            "/review",
            "/api/docs",
            "/api/v1/openapi.json",
            "/",
            "/setup",
            "/login",
            "/login/code",
            "/login/forgot",
            "/login/reset",
            "/login/mail",
            "/login/link",
            "/login/sso",
            "/login/sso/callback",
            "/join",
            "/logout"
        ]
    );
}

#[test]
fn a_link_reaches_no_file_of_another_share() {
    let server = Server::start();
    let owner = server.owner();
    let (mine, theirs) = (owner.file(b"mine", &[]), owner.file(b"theirs", &[]));
    server.browser().get(&mine.at(&format!("files/{}", owner.file_ids(&theirs)[0]))).expect(404);
}

fn api_routes() -> Vec<(&'static str, &'static str, Scope)> {
    let of_route = |route: routes::Route| match route.access {
        Access::Key(scope) => {
            route.methods.iter().map(|method| (method.as_str(), route.pattern, scope)).collect()
        }
        _ => Vec::new(),
    };
    routes::table().into_iter().flat_map(of_route).collect()
}

#[test]
fn no_api_key_reaches_anything_of_another_owner() {
    let server = Server::start();
    let theirs = PathValues::of(&server, &server.owner(), "owner@example.com");
    for role in [Role::Owner, Role::Admin] {
        let other = server.signed_in(&format!("other-{role}@example.com"), role).api();
        other.get("/api/v1/shares").expect(200);
        let before = changes(&server);
        for (method, pattern, _) in api_routes() {
            let is_admins_right =
                [("DELETE", "/api/v1/shares/{share}"), ("POST", "/api/v1/links/{link}/revoke")]
                    .contains(&(method, pattern));
            if pattern.contains('{') && !(role == Role::Admin && is_admins_right) {
                assert_eq!(
                    other.tus().ask(method, &theirs.fill(pattern)).status,
                    404,
                    "{role}: {method} {pattern}"
                );
            } else if method == "GET" && role == Role::Owner {
                other.get(pattern).omits("private").omits(&theirs.fill("{share}"));
            }
        }
        assert_eq!(
            other.call("POST", "/app-links/revoke", json!({"user_id": "private user"})).json()["revoked"],
            0
        );
        assert_eq!(changes(&server), before);
    }
}

#[test]
fn every_api_route_needs_a_key_with_its_scope_and_ignores_cookies() {
    let server = Server::start();
    let admin = server.admin();
    let things = PathValues::of(&server, &admin, "admin@example.com");
    for scope in Scope::ALL {
        let all_others = admin.api_with(Scope::ALL.iter().filter(|other| *other != scope));
        for (method, pattern, _) in api_routes().into_iter().filter(|route| route.2 == *scope) {
            assert_eq!(
                admin
                    .scripted()
                    .ask(method, &things.fill(pattern))
                    .expect(401)
                    .header("www-authenticate"),
                "Bearer"
            );
            all_others.ask(method, &things.fill(pattern)).expect(403).says(scope.as_str());
        }
    }
}

#[test]
fn the_openapi_document_has_every_api_route() {
    let document = Server::start().browser().get("/api/v1/openapi.json").json();
    // The other methods of tus are described in words.
    for (method, pattern, scope) in api_routes()
        .into_iter()
        .filter(|route| route.1.starts_with("/api") && !route.1.contains("/tus"))
    {
        let operation = &document["paths"][&pattern["/api/v1".len()..]][method.to_lowercase()];
        assert_eq!(operation["security"], json!([{"key": [scope]}]), "{method} {pattern}");
    }
}

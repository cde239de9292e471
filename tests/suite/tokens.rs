//! Every kind of token against every place that accepts one.

use postern::accounts::setup;
use postern::types::role::Role;

use crate::support::*;

const APP_TYPES: [&str; 6] = [
    "login",
    "reset_password",
    "signup_invite",
    "organization_invite",
    "privileged_view",
    "custom",
];

type Environment<'a> = (String, Box<dyn Fn(&str) -> bool + 'a>);

#[test]
fn a_token_is_accepted_in_its_own_place_alone_and_a_refusal_spends_nothing() {
    let (server, post) = &Server::with_mail();
    let setup_link = server.run(setup::issue_link(&server.services)).unwrap();
    let owner = server.admin();
    let api = &owner.api();
    let issue = |api: &Api, fields| text(&api.app_link(fields)["token"]);

    let mut tokens = vec![
        ("share".to_owned(), owner.note("x", &[("max_uses", "1")]).token().to_owned()),
        ("api".into(), api.key.clone()),
        ("cookie".into(), owner.cookies("/").replace("postern=", "")),
        ("nowhere".into(), api.key.replace("postern_", "")),
        ("nowhere".into(), setup_link.rsplit('=').next().unwrap().into()),
        (
            "nowhere".into(),
            issue(
                &server.signed_in("other@example.com", Role::Owner).api(),
                json!({"type": "privileged_view"}),
            ),
        ),
    ];
    tokens.extend(
        APP_TYPES.map(|link_type| (link_type.to_owned(), issue(api, json!({"type": link_type})))),
    );

    server.browser().guest_form("/login/forgot", &[("email", "other@example.com")]);
    server.browser().guest_form("/login/mail", &[("email", "other@example.com")]);
    owner.submit("/admin/accounts", &[("email", "new@example.com"), ("role", "owner")]).expect(303);
    let founder = server.signed_in("founder@example.com", Role::Owner);
    founder
        .submit(
            &founder.submit("/organizations", &[("name", "Firm")]).location(),
            &[("email", "admin@example.com")],
        )
        .expect(303);
    let own_links = post.take(4).into_iter().map(|mail| server.browser().url(&mail.url()));
    tokens.extend(
        own_links.map(|url| (url.path().to_owned(), url.query().unwrap().replace("token=", ""))),
    );

    let review = owner.submit("/admin/audit/reviewers", &[("reviewer", "Outside")]).secret();
    tokens.push(("/review".into(), review.rsplit('=').next().unwrap().into()));
    let in_path = |token: &str| token.replace('/', "%2F");
    let mut places: Vec<Environment> = vec![
        (
            "share".into(),
            Box::new(|token| {
                server.browser().post(&format!("/p/{}", in_path(token)), &[]).status != 410
            }),
        ),
        (
            "setup".into(),
            Box::new(|token| server.browser().get(&format!("/setup?token={token}")).status != 410),
        ),
        (
            "api".into(),
            Box::new(|token| Api::new(&server.url, token).get("/api/v1/shares").status != 401),
        ),
        (
            "prefixed".into(),
            Box::new(|token| {
                !api.key.ends_with(token)
                    && Api::new(&server.url, &format!("postern_{token}"))
                        .get("/api/v1/shares")
                        .status
                        != 401
            }),
        ),
        (
            "cookie".into(),
            Box::new(|token| {
                server.browser().with("cookie", format!("postern={token}")).get("/dashboard").status
                    != 303
            }),
        ),
        (
            "privileged_view".into(),
            Box::new(|token| {
                let proxy = api
                    .with("x-link-token", token)
                    .with("x-original-url", "https://app.example/in");
                proxy.get("/api/v1/forward-auth?type=privileged_view").status != 401
            }),
        ),
    ];
    for route in ["/login/reset", "/login/link", "/join", "/review", "/organizations/join"] {
        let owner = &owner;
        places.push((
            route.into(),
            Box::new(move |token| owner.get(&format!("{route}?token={token}")).status != 410),
        ));
    }
    for link_type in APP_TYPES {
        for route in ["/app-links/inspect", "/app-links/consume"] {
            let accepts = move |token: &str| {
                api.call("POST", route, json!({"token": token, "type": link_type})).status != 410
            };
            places.push((link_type.into(), Box::new(accepts)));
        }
    }

    for at_home in [false, true] {
        assert_eq!(server.uses(), 0);
        for (home, token) in &tokens {
            for (env, accepts) in places.iter().filter(|(env, _)| (env == home) == at_home) {
                assert_eq!(accepts(token), at_home, "a token for {home} at {env}");
            }
        }
    }
}

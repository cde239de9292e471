use crate::support::*;

const ROUTE: &str = "/api/v1/forward-auth?type=tracking";

fn link(api: &Api, user: &str) -> Value {
    api.app_link(json!({"type": "tracking", "target_url": "https://shop.example/track/", "max_uses": null, "user_id": user}))
}

fn visit(proxy: &Browser, url: &str) -> Reply {
    proxy.with("x-original-url", url).get(ROUTE)
}

#[test]
fn a_link_in_the_request_comes_before_the_cookie_even_if_it_is_dead() {
    let server = Server::start();
    let api = server.owner().api();
    let [first, second, dead] = ["Jörg, 1", "2", "3"].map(|user| link(&api, user));
    api.call("POST", "/app-links/revoke", json!({"id": dead["id"]})).expect(200);
    let opened = visit(&api, &text(&first["url"])).expect(204);
    assert_eq!(
        [opened.header("x-link-user-id"), opened.header("x-link-data")],
        ["J%C3%B6rg%2C 1", "null"]
    );
    assert!(["Secure", "HttpOnly"].iter().all(|flag| opened.header("set-cookie").contains(flag)));

    let returning =
        api.with("cookie", format!("app=ä; postern_link_tracking={}", text(&first["token"])));
    visit(&returning, "https://shop.example/track/map.css").expect(204);
    assert_eq!(visit(&returning, &text(&second["url"])).header("x-link-user-id"), "2");
    assert_eq!(
        visit(
            &returning.with("x-link-token", text(&second["token"])),
            "https://shop.example/track/"
        )
        .header("x-link-user-id"),
        "2"
    );
    let elsewhere = api.app_link(
        json!({"type": "tracking", "target_url": "https://shop.example/returns", "max_uses": null}),
    );
    let both = visit(&returning, &text(&elsewhere["url"])).header("set-cookie");
    visit(
        &server.browser().with("authorization", format!("Bearer {}", api.key)).with("cookie", both),
        "https://shop.example/track/map.css",
    )
    .expect(204);
    visit(&returning, &text(&dead["url"])).expect(401);
    visit(&returning, "https://shop.example/track/?token=nonsense").expect(401);
}

#[test]
fn a_visitor_cannot_widen_a_link_with_headers() {
    let server = Server::start();
    let api = server.owner().api();
    let proxy = api.with("x-link-token", text(&link(&api, "1")["token"]));
    let forwarded = |host: &str, uri: &str| {
        proxy
            .with("x-forwarded-proto", "https")
            .with("x-forwarded-host", host)
            .with("x-forwarded-uri", uri)
    };
    forwarded("shop.example", "/track/1").get(ROUTE).expect(204);
    proxy.get(ROUTE).expect(401);
    forwarded("shop.example/track/?", "/admin").get(ROUTE).expect(401);
    visit(&forwarded("shop.example", "/admin"), "https://shop.example/track/").expect(401);
    visit(&forwarded("shop.example", "/track/"), "https://shop.example/admin").expect(401);
    for header in ["x-link-admin", "x_link_user_id"] {
        visit(&proxy.with(header, "1"), "https://shop.example/track/").expect(401);
    }
    let limited =
        api.app_link(json!({"type": "tracking", "target_url": "https://shop.example/track/"}));
    visit(&api, &text(&limited["url"])).expect(401);
    assert_eq!(server.uses(), 1);
}

use chrono::TimeDelta;

use crate::support::*;

#[test]
fn a_share_is_made_filled_linked_changed_and_deleted() {
    let server = Server::start();
    let owner = server.owner();
    let api = owner.api();
    let share = api.share(json!({"kind": "files", "title": "Contract"}));
    let file = api
        .send("POST", &format!("/api/v1{share}/files?name=a/%C3%A4.pdf"), |request| {
            request.body("content")
        })
        .expect(201)
        .json();
    assert_eq!(
        [&file["name"], &file["size"], &file["sha256"]],
        [&json!("a/ä.pdf"), &json!(7), &json!(sha256(b"content"))]
    );
    let upload = api.announce(&format!("/api/v1{share}/tus"), "second", 1).expect(201).location();
    let second = api.append(&upload, 0, b"x").expect(204).header("x-file-id");
    api.get(&format!("/api/v1{share}/files/{second}")).says("x");
    api.ask("DELETE", &format!("/api/v1{share}/files/{second}")).expect(204);

    let expiry = (server.services.clock.now() + TimeDelta::days(2)).utc().date_naive();
    let link = api.create(&format!("{share}/links"), json!({"recipient": "ann", "max_uses": 2, "password": "pw", "expires_at": format!("{expiry}T12:00:00+02:00")}));
    assert_eq!(link["expires_at"], format!("{expiry}T10:00:00Z"));
    let (route, url) = (format!("/links/{}", text(&link["id"])), text(&link["url"]));
    server.browser().post(&format!("{url}/download"), &[("password", "pw")]).says("content");
    let changed =
        api.call("PATCH", &route, json!({"password": null, "max_uses": null})).expect(200).json();
    assert!(
        changed["use_count"] == 1
            && changed["max_uses"].is_null()
            && changed["expires_at"] == link["expires_at"]
    );
    server.browser().get(&url).expect(200).says("Contract");

    let whole =
        api.call("PATCH", &share, json!({"message": "Sign here"})).expect(200).omits(&url).json();
    assert!(
        whole["title"] == "Contract"
            && whole["message"] == "Sign here"
            && whole["files"] == json!([file])
    );
    owner.get(&share).says("Sign here");
    let successor = api.create(&format!("{route}/replace"), json!({}));
    assert_eq!(api.read(&route)["status"], "revoked");
    api.call("PATCH", &route, json!({"expires_in": 60})).expect(409);
    assert_eq!(
        api.column(&format!("/audit?link_id={}&action=open", text(&link["id"])), "ip"),
        ["127.0.0.1"; 2]
    );

    api.ask("DELETE", &format!("/api/v1{share}")).expect(204);
    api.get(&format!("/api/v1{share}")).expect(404);
    server.browser().get(&text(&successor["url"])).expect(410);
}

#[test]
fn lists_are_paged_newest_first() {
    let server = Server::start();
    let api = server.owner().api();
    (1..=3).for_each(|n| drop(api.share(json!({"kind": "request", "title": n.to_string()}))));
    assert_eq!(api.column("/shares?limit=2", "title"), ["3", "2"]);
    let rest = format!("/shares?limit=2&cursor={}", text(&api.read("/shares?limit=2")["next"]));
    assert_eq!(
        (api.column(&rest, "title"), &api.read(&rest)["next"]),
        (vec![json!("1")], &Value::Null)
    );
    assert_eq!(
        api.column(
            "/audit?actor=Owner@example.com&action=share_created&from=2020-01-01T00:00:00Z",
            "count"
        ),
        [1; 3]
    );
}

#[test]
fn bad_input_gets_a_problem_that_names_the_field() {
    let server = Server::start();
    let api = server.owner().api();
    let links = format!("{}/links", api.share(json!({"kind": "request"})));
    for (route, body, field) in [
        ("/shares", json!({}), "kind"),
        ("/shares", json!({"kind": "folder"}), "kind"),
        ("/shares", json!({"kind": "files", "colour": 1}), "colour"),
        ("/shares", json!({"kind": "files", "title": 7}), "title"),
        ("/shares", json!({"kind": "files", "title": "t".repeat(201)}), "title"),
        ("/shares", json!({"kind": "files", "note": "x"}), "note"),
        ("/shares", json!({"kind": "note"}), "note"),
        ("/shares", json!({"kind": "note", "note": "x".repeat(MIB + 1)}), "note"),
        ("/shares", json!({"kind": "redirect", "target_url": "javascript:alert(1)"}), "target_url"),
        ("/shares", json!(["files"]), "body"),
        (&links, json!({"expires_at": "2020-01-01T00:00:00Z"}), "expires_at"),
        (&links, json!({"expires_at": "tomorrow"}), "expires_at"),
        (&links, json!({"expires_at": null}), "expires_at"),
        (&links, json!({"expires_in": 0}), "expires_in"),
        (&links, json!({"expires_in": i64::MAX}), "expires_in"),
        (&links, json!({"max_uses": 0}), "max_uses"),
        (&links, json!({"password": ""}), "password"),
        (&links, json!({"recipient": "a\r\nBcc: b"}), "recipient"),
        ("/webhooks", json!({"url": "ftp://example.com"}), "url"),
        ("/app-links/revoke", json!({}), "id"),
        ("/app-links/revoke", json!({"type": "login", "user_id": null}), "user_id"),
    ] {
        api.call("POST", route, body).blames(field);
    }
    let deep = (0..33).fold(json!(1), |inner, _| json!([inner]));
    for (fields, field) in [
        (json!({"data": deep}), "data"),
        (json!({"data": "x".repeat(16 * 1024)}), "data"),
        (json!({"type": "has space"}), "type"),
        (json!({"user_id": "a\0"}), "user_id"),
        (json!({"target_url": "https://app.example/?token=1"}), "target_url"),
    ] {
        api.try_app_link(fields).blames(field);
    }
    for (query, field) in [
        ("/shares?limit=1001", "limit"),
        ("/shares?cursor=x", "cursor"),
        ("/audit?colour=1", "colour"),
        ("/audit?ip=x", "ip"),
    ] {
        api.get(&format!("/api/v1{query}")).blames(field);
    }
    let raw = |body: String| api.send("POST", "/api/v1/shares", |request| request.body(body));
    raw("{not json".into()).blames("body");
    raw(" ".repeat(4 * MIB + 1)).expect(413).says("4 MiB");
    assert_eq!(api.ask("PUT", "/api/v1/shares").expect(405).header("allow"), "POST, GET, HEAD");
    api.get("/%61pi/v1/nothing").expect(404).says("\"status\":404");
    assert_eq!(["shares", "links"].map(|table| server.env.rows(table)), [1, 0]);
}

#[test]
fn a_retry_with_its_idempotency_key_makes_no_second_link() {
    let server = Server::start();
    let owner = server.owner();
    let api = owner.api();
    let links = format!("{}/links", api.share(json!({"kind": "request"})));
    let retrying = Api::of(api.with("idempotency-key", "order 17"));
    retrying.call("POST", &links, json!({"max_uses": 0})).blames("max_uses");
    let answers = race(10, |_| retrying.create(&links, json!({"max_uses": 1})));
    assert_eq!((count(&answers, answers[0].clone()), server.env.rows("links")), (10, 1));
    retrying.call("POST", &links, json!({"max_uses": 2})).blames("Idempotency-Key");
    assert_ne!(
        Api::of(owner.api().with("idempotency-key", "order 17"))
            .create(&links, json!({"max_uses": 1})),
        answers[0]
    );
}

#[test]
fn a_key_is_shown_once_shows_its_last_use_and_ends_by_expiry_or_revocation() {
    let server = Server::with(&["--rate-limit=6"]);
    let owner = server.owner();
    let api = owner.api();
    assert!(api.key.starts_with("postern_"));
    owner.get("/account/keys").omits(&api.key).says("Never used");
    (0..20).for_each(|_| drop(api.read("/shares")));
    let revoke = format!(
        "/account/keys/{}",
        owner.get("/account/keys").omits("Never used").between("href=\"/account/keys/", "\"")
    );
    owner.submit(&revoke, &[]).expect(303);
    api.get("/api/v1/shares").expect(401);

    let printed = succeeds(
        server.env.postern(&["key", "create", "owner@example.com", "--expires-in=1h"], ""),
    );
    let short_lived = Api::new(&server.url, printed.strip_suffix('\n').unwrap());
    short_lived.read("/audit");
    server.pass(TimeDelta::minutes(61));
    short_lived.get("/api/v1/audit").expect(401);
}

#[test]
fn an_admins_key_revokes_any_link_and_the_reference_needs_no_key() {
    let server = Server::start();
    let (owner, admin) = (server.owner(), server.admin().api());
    let made = owner.redirect(&[]);
    assert_eq!(
        admin.call("POST", &format!("{}/revoke", owner.links(&made)[0]), json!({})).json()["status"],
        "revoked"
    );
    assert_eq!(admin.column("/audit?action=admin_revoke", "share_id"), [made.id()]);
    server
        .browser()
        .get("/api/docs")
        .expect(200)
        .says("POST /app-links/consume")
        .says("required_permissions");
}

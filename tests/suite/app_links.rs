use chrono::TimeDelta;
use postern::types::time::Timestamp;

use crate::support::*;

#[test]
fn of_100_racing_consume_calls_exactly_one_wins() {
    let server = Server::start();
    let api = server.owner().api();
    let claim = json!({"token": api.app_link(json!({}))["token"], "type": "login"});
    let statuses = race(100, |_| api.call("POST", "/app-links/consume", claim.clone()).status);
    assert_eq!(
        (count(&statuses, 200), count(&statuses, 410), server.details("consume").len()),
        (1, 99, 1)
    );
}

#[test]
fn each_type_brings_its_life_and_uses() {
    let server = Server::start();
    let api = server.owner().api();
    for (link_type, minutes, uses) in [
        ("login", 10, json!(1)),
        ("reset_password", 24 * 60, json!(1)),
        ("signup_invite", 7 * 24 * 60, json!(1)),
        ("organization_invite", 7 * 24 * 60, json!(1)),
        ("privileged_view", 4 * 60, Value::Null),
        ("my.own-type", 7 * 24 * 60, json!(1)),
    ] {
        let link = api.app_link(json!({"type": link_type}));
        let [made, ends] = ["created_at", "expires_at"]
            .map(|name| serde_json::from_value::<Timestamp>(link[name].clone()).unwrap().0);
        assert_eq!(
            ((ends - made + 30_000) / 60_000, &link["max_uses"]),
            (minutes, &uses),
            "{link_type}"
        );
    }
    assert!(api.app_link(json!({"max_uses": null}))["max_uses"].is_null());
}

#[test]
fn the_token_joins_a_target_that_has_a_query_or_a_fragment() {
    let server = Server::start();
    let api = server.owner().api();
    for (target, expected) in [
        ("", "/?t=T"),
        ("/a?", "/a?t=T"),
        ("/a?x=a%20b&y", "/a?x=a%20b&y&t=T"),
        ("/a?x=1#/b?c", "/a?x=1&t=T#/b?c"),
        ("/#b", "/?t=T#b"),
    ] {
        let link = api.app_link(
            json!({"target_url": format!("https://app.example{target}"), "token_param": "t"}),
        );
        assert_eq!(
            text(&link["url"]).replace(&text(&link["token"]), "T"),
            format!("https://app.example{expected}")
        );
    }
}

#[test]
fn no_refusal_and_no_inspection_spends() {
    let server = Server::start();
    let api = server.owner().api();
    let data = json!({"plan": "ü", "seats": [1, 2.5]});
    let link = api.app_link(json!({"user_id": "42", "organization_id": "acme", "required_permissions": ["a", "b"], "data": data}));
    let call = |verb: &str, link_type, organization: Option<&str>, permissions: &[&str]| {
        let claim = json!({"token": link["token"], "type": link_type, "organization_id": organization, "permissions": permissions});
        api.call("POST", &format!("/app-links/{verb}"), claim)
    };
    let unknown = api
        .call("POST", "/app-links/consume", json!({"token": "x", "type": "login"}))
        .expect(410)
        .body;
    for verb in ["inspect", "consume"] {
        assert_eq!(call(verb, "signup_invite", Some("acme"), &["a", "b"]).body, unknown);
        call(verb, "login", Some("other"), &["a", "b"]).expect(403);
        call(verb, "login", None, &["a", "b"]).expect(403);
        call(verb, "login", Some("acme"), &["a", "c"]).expect(403).says("“b”");
        let answer = call(verb, "login", Some("acme"), &["c", "b", "a"])
            .expect(200)
            .omits(&text(&link["token"]))
            .json();
        assert!(
            answer["user_id"] == "42"
                && answer["data"] == data
                && answer["use_count"] == u8::from(verb == "consume")
        );
    }
    assert_eq!(call("inspect", "login", Some("acme"), &["a", "b"]).body, unknown);
    assert_eq!(api.column(&format!("/audit?link_id={}", text(&link["id"])), "action").len(), 12);
}

#[test]
fn links_are_listed_and_revoked_by_user_organization_and_type() {
    let server = Server::start();
    let owner = server.owner();
    let api = owner.api();
    let made = [("1", "acme", "login"), ("1", "acme", "signup_invite"), ("2", "acme", "login"), ("2", "beta", "signup_invite")]
        .map(|(user, organization, link_type)| api.app_link(json!({"user_id": user, "organization_id": organization, "type": link_type, "reshareable": user == "2"})));
    assert_eq!(
        api.column("/app-links?organization_id=acme&type=login", "token"),
        [made[2]["token"].clone(), Value::Null]
    );
    let revoke =
        |selection| api.call("POST", "/app-links/revoke", selection).json()["revoked"].clone();
    assert_eq!(
        [revoke(json!({"user_id": "1", "type": "login"})), revoke(json!({"user_id": "1"}))],
        [1, 1]
    );
    server.pass(TimeDelta::minutes(10));

    let page = owner.get("/app-links?user_id=2").says("Expired").omits("Revoked");
    owner
        .submit(&format!("/app-links/{}", page.between("href=\"/app-links/", "\"")), &[])
        .expect(303);
    assert_eq!(api.column("/app-links", "status"), ["revoked", "expired", "revoked", "revoked"]);
}

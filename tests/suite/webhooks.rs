use chrono::TimeDelta;

use crate::support::*;

#[test]
fn each_event_reaches_the_webhooks_of_its_owner_that_ask_for_it() {
    let server = Server::with(&[ALLOW_LOOPBACK]);
    let (owner, [all, some, strangers]) = (server.owner(), [(); 3].map(|()| Receiver::start()));
    let api = owner.api();
    api.create("/webhooks", json!({"url": all.url()}));
    assert!(
        owner
            .submit("/webhooks", &[("url", &some.url()), ("events", "upload.received")])
            .secret()
            .starts_with("whsec_")
    );
    server.admin().api().create("/webhooks", json!({"url": strangers.url()}));

    let (file, request, visitor) =
        (owner.file(b"content", &[]), owner.request(&[("expires_in", "1m")]), server.browser());
    for range in ["bytes=0-2", "bytes=3-"] {
        visitor.with("range", range).get(&file.at("download")).expect(206);
    }
    visitor.post_files(&request.at("upload"), &[], &[("scan.pdf", b"x")]).expect(303);
    owner.revoke(&file);
    api.call(
        "POST",
        "/app-links/consume",
        json!({"token": api.app_link(json!({"user_id": "42"}))["token"], "type": "login"}),
    )
    .expect(200);
    server.pass(TimeDelta::days(8));
    server.clean_up();
    server.clean_up();

    eventually(|| server.env.rows("deliveries WHERE delivered_at IS NULL") == 0);
    let mut types: Vec<_> = all.seen().iter().map(|(_, body)| text(&body["type"])).collect();
    types.sort();
    assert_eq!(
        types,
        [
            "app_link.consumed",
            "download.completed",
            "link.expired",
            "link.opened",
            "link.opened",
            "link.revoked",
            "upload.received"
        ]
    );
    assert!(!format!("{:?}", all.seen()).contains(file.token()));
    let [(_, upload)] = &some.seen()[..] else { panic!("one delivery") };
    assert!(
        upload["data"]["share_id"] == request.id()
            && upload["data"]["detail"]["file"] == "scan.pdf"
    );
    assert!(strangers.seen().is_empty());
}

#[test]
fn a_failing_delivery_backs_off_follows_no_redirect_gives_up_and_can_be_replayed() {
    let server = Server::with(&[ALLOW_LOOPBACK]);
    let (api, receiver) = (server.owner().api(), Receiver::start());
    receiver.answer(307);
    let route = format!(
        "/webhooks/{}",
        text(&api.create("/webhooks", json!({"url": receiver.url()}))["id"])
    );
    api.call("POST", &format!("{route}/test"), json!({})).expect(202);
    let delivery = || api.read(&format!("{route}/deliveries"))["items"][0].clone();
    for attempt in 1..=13 {
        eventually(|| delivery()["attempts"] == attempt);
        let Ok(next) = serde_json::from_value::<postern::types::time::Timestamp>(
            delivery()["next_attempt_at"].clone(),
        ) else {
            break;
        };
        server.pass(TimeDelta::milliseconds(next.0 - server.services.clock.now().0));
    }
    assert_eq!((receiver.seen().len(), &delivery()["status"]), (13, &json!("failed")));

    receiver.answer(204);
    let owner = server.owner_again();
    let page = owner.get(&route).says("307 Temporary Redirect").says("13 attempts");
    owner
        .submit(&format!("{route}/deliveries/{}", page.between("/deliveries/", "\"")), &[])
        .expect(303);
    eventually(|| delivery()["status"] == "delivered");
    assert!(receiver.seen().iter().all(|seen| *seen == receiver.seen()[0]));
}

#[test]
fn a_name_that_resolves_to_loopback_is_not_connected_to() {
    let server = Server::start();
    let (api, receiver) = (server.owner().api(), Receiver::start());
    api.call("POST", "/webhooks", json!({"url": receiver.url()})).blames("url");
    let route = format!(
        "/webhooks/{}",
        text(
            &api.create(
                "/webhooks",
                json!({"url": format!("http://localhost:{}/", receiver.port)})
            )["id"]
        )
    );
    api.call("POST", &format!("{route}/test"), json!({})).expect(202);
    eventually(|| {
        api.read(&format!("{route}/deliveries"))
            .to_string()
            .contains("POSTERN_WEBHOOK_ALLOW_NETWORKS")
    });
    assert!(receiver.seen().is_empty());
}

#[test]
fn an_endpoint_that_hangs_holds_up_only_its_own_deliveries() {
    let server = Server::without_outbox(Environment::new(), &[ALLOW_LOOPBACK]);
    let (api, healthy) = (server.owner().api(), Receiver::start());
    let hanging = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    for (url, deliveries) in
        [(format!("http://{}/", hanging.local_addr().unwrap()), 60), (healthy.url(), 20)]
    {
        let id = text(&api.create("/webhooks", json!({"url": url}))["id"]);
        for _ in 0..deliveries {
            api.call("POST", &format!("/webhooks/{id}/test"), json!({})).expect(202);
        }
    }
    server.start_outbox();
    eventually(|| healthy.seen().len() == 20);
    assert_eq!(server.env.rows("deliveries WHERE attempts > 0 AND delivered_at IS NULL"), 0);
}

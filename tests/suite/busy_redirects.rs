//! A redirect that has been opened skips its look-up. Nothing that changes may be missed.

use chrono::TimeDelta;
use postern::accounts::{Actor, admin};
use postern::types::role::Role;
use serde_json::json;

use crate::support::*;

fn follow(server: &Server, made: &CreatedShare) -> Reply {
    server.browser().get(&made.url)
}

fn busy(server: &Server, owner: &Owner) -> CreatedShare {
    let made = owner.redirect(&[("expires_in", "1h")]);
    for _ in 0..2 {
        follow(server, &made).expect(302);
    }
    made
}

#[test]
fn each_visitor_is_one_use_one_event_and_one_visit() {
    let server = Server::start();
    let made = busy(&server, &server.owner());
    let visitors = race(40, |_| {
        let visitor = server.browser();
        let reply = visitor.get(&made.url).expect(302);
        assert_eq!(reply.location(), "https://example.com/target");
        let headers = ["cache-control", "referrer-policy"].map(|name| reply.header(name));
        assert_eq!(headers, ["no-store", "no-referrer"]);
        visitor
    });
    visitors[0].get(&made.url).expect(302);
    server.browser().ask("HEAD", &made.url).expect(302);
    assert_eq!((server.uses(), server.env.rows("visits")), (42, 42));
    assert_eq!(server.hits()[41..], ["open", "revisit", "view"]);
    let complete = "audit_events AS e JOIN links AS l ON e.link_id = l.id
        AND e.share_id = l.share_id AND e.owner_id = l.owner_id WHERE action = 'open'";
    assert_eq!(server.env.rows(complete), 42);
}

#[test]
fn changes_made_on_another_node_hold_at_once() {
    let server = Server::start();
    let owner = server.owner();
    let api = owner.api();
    let other_node = Process::serve(&server.env, &[]);
    let on_other_node =
        |made: &CreatedShare| other_node.browser().get(&format!("/p/{}", made.token()));
    for (change, status) in [(json!({"password": "secret"}), 401), (json!({"max_uses": 9}), 200)] {
        let made = busy(&server, &owner);
        on_other_node(&made).expect(302);
        let target = json!({"target_url": "https://example.com/new"});
        api.call("PATCH", &made.page, target).expect(200);
        assert_eq!(on_other_node(&made).location(), "https://example.com/new");
        let uses = server.uses();
        api.call("PATCH", &owner.links(&made)[0], change).expect(200);
        on_other_node(&made).expect(status).omits("example.com/new");
        assert_eq!(server.uses(), uses);
    }
}

#[test]
fn every_death_is_seen_and_recorded_once() {
    let server = Server::start();
    let owner = server.owner();
    let [revoked, deleted, expired, pruned] = [(); 4].map(|()| busy(&server, &owner));
    let disowned = busy(&server, &server.signed_in("gone@example.com", Role::Owner));
    let before = server.hits().len();
    owner.revoke(&revoked);
    owner.delete(&deleted);
    let gone = server.account_id("gone@example.com").parse().unwrap();
    server.run(admin::change(
        &server.services,
        Actor::operator(),
        gone,
        admin::AccountChange::Disable,
    ));
    let share_id = i64::from_str_radix(pruned.id(), 16).unwrap();
    server.env.execute(&format!("DELETE FROM links WHERE share_id = {share_id}"));
    for made in [&revoked, &deleted, &disowned, &pruned] {
        follow(&server, made).expect(410);
    }
    server.pass(TimeDelta::hours(1));
    follow(&server, &expired).expect(410);
    assert_eq!(
        server.hits()[before..],
        ["token_revoked", "token_revoked", "owner_disabled", "token_invalid", "token_expired"]
    );
    assert_eq!(server.uses(), 8);
}

#[test]
fn the_rate_limit_counts_each_request_once() {
    let server = Server::with(&["--rate-limit=12", "--trusted-proxies=127.0.0.1"]);
    let made = server.owner().redirect(&[]);
    let statuses: Vec<u16> = (0..13)
        .map(|_| server.browser().with("x-forwarded-for", "192.0.2.1").get(&made.url).status)
        .collect();
    assert_eq!((count(&statuses, 302), statuses[12]), (12, 429));
}

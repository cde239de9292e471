use chrono::TimeDelta;
use postern::accounts::{Actor, admin};
use postern::types::role::Role;
use postern::web::routes::{self, Access};

use crate::support::*;

fn comparable(reply: Reply) -> (u16, Vec<String>, Vec<u8>) {
    let headers = reply.headers.iter().filter(|(name, _)| *name != "date");
    let mut headers: Vec<_> = headers.map(|(name, value)| format!("{name}: {value:?}")).collect();
    headers.sort();
    (reply.status, headers, reply.body)
}

#[test]
fn every_dead_link_gives_the_same_bytes_on_every_route_and_the_audit_has_the_reason() {
    let server = Server::with(&["--trusted-proxies=127.0.0.1"]);
    let owner = server.owner();
    let expired = owner.file(b"x", &[("expires_in", "1m"), ("password", "secret")]);
    let revoked = owner.request(&[]);
    let used_up = owner.note("x", &[("max_uses", "1")]);
    let deleted = owner.redirect(&[]);
    let disowned = server.signed_in("gone@example.com", Role::Owner).redirect(&[]);
    owner.revoke(&revoked);
    owner.delete(&deleted);
    server.browser().post(&used_up.url, &[]).expect(303);
    let gone = server.account_id("gone@example.com").parse().unwrap();
    server.run(admin::change(
        &server.services,
        Actor::operator(),
        gone,
        admin::AccountChange::Disable,
    ));
    server.pass(TimeDelta::minutes(1));

    let unknown = "A".repeat(43);
    let model = comparable(
        server
            .browser()
            .get(&format!("/p/{unknown}"))
            .expect(410)
            .says("This link is no longer available"),
    );
    let cases = [
        (unknown.as_str(), "token_invalid", "unknown"),
        ("not-a-token", "token_invalid", "malformed"),
        ("%00%ff", "token_invalid", "malformed"),
        (expired.token(), "token_expired", ""),
        (revoked.token(), "token_revoked", ""),
        (used_up.token(), "limit_reached", ""),
        (deleted.token(), "token_revoked", "share_deleted"),
        (disowned.token(), "owner_disabled", ""),
    ];
    let patterns: Vec<_> = routes::table()
        .into_iter()
        .filter(|route| route.access == Access::Link)
        .map(|route| route.pattern)
        .collect();
    for (index, (token, action, reason)) in cases.into_iter().enumerate() {
        let before = server.hits().len();
        let mut sent = 0;
        for pattern in &patterns {
            let path = pattern.replace('*', "{token}/no/such/route").replace("{token}", token);
            let path = path.replace("{file}", "0000000000000001").replace("{upload}", "x");
            for method in ["GET", "POST", "PATCH", "DELETE", "OPTIONS", "HEAD"] {
                let visitor =
                    server.browser().with("x-forwarded-for", format!("192.0.{index}.{}", sent % 2));
                let visitor = if sent % 4 == 1 {
                    visitor.tus().with("x-link-password", "secret")
                } else {
                    visitor
                };
                let body = if method == "HEAD" { Vec::new() } else { model.2.clone() };
                assert_eq!(
                    comparable(visitor.ask(method, &path)),
                    (410, model.1.clone(), body),
                    "{method} {path}"
                );
                sent += 1;
            }
        }
        assert_eq!(server.hits()[before..], vec![action; sent]);
        assert_eq!(
            server.details(action).last().unwrap()["reason"].as_str().unwrap_or_default(),
            reason
        );
    }
    assert_eq!(comparable(server.browser().get("/p/")), model);
    assert_eq!(comparable(owner.get(&revoked.url)), model);
}

#[test]
fn a_failing_database_is_a_503_and_never_a_410() {
    let server = Server::start();
    let made = server.owner().redirect(&[]);
    for table in ["links", "audit_events"] {
        server.env.execute(&format!("ALTER TABLE {table} RENAME TO away"));
        let reply = server
            .browser()
            .get(&made.url)
            .expect(503)
            .says("Temporarily unavailable")
            .omits(table);
        assert_eq!((reply.header("retry-after"), reply.location()), ("5".into(), String::new()));
        server.env.execute(&format!("ALTER TABLE away RENAME TO {table}"));
    }
    assert_eq!(server.uses(), 0);
    server.browser().get(&made.url).expect(302);
}

#[test]
fn a_flood_of_dead_hits_is_folded_and_bars_no_good_link() {
    let server = Server::start();
    let owner = server.owner();
    let (expired, good) = (owner.redirect(&[("expires_in", "1s")]), owner.redirect(&[]));
    server.pass(TimeDelta::seconds(1));
    for _ in 0..200 {
        server.browser().get(&expired.url).expect(410);
    }
    server.browser().get(&good.url).expect(302);
    eventually(|| {
        server.env.select("SUM(count)", "FROM audit_events WHERE action = 'token_expired'")
            == ["200"]
    });
    assert!((61..150).contains(&server.details("token_expired").len()));
}

#[test]
fn expiry_and_revocation_end_a_visit() {
    let server = Server::start();
    let owner = server.owner();
    let (expiring, revoked) = (owner.file(b"x", &[("expires_in", "10m")]), owner.file(b"x", &[]));
    let visitor = server.browser();
    for made in [&expiring, &revoked] {
        let page = visitor.get(&made.url).expect(200);
        assert_eq!(
            [page.header("cache-control"), page.header("x-robots-tag")],
            ["no-store", "noindex, nofollow"]
        );
    }
    owner.revoke(&revoked);
    server.pass(TimeDelta::minutes(10));
    for made in [&expiring, &revoked] {
        visitor.get(&made.url).expect(410);
        visitor.get(&made.at("download")).expect(410);
    }
}

#[test]
fn a_token_that_a_mail_program_has_percent_encoded_is_not_dead() {
    let server = Server::start();
    let made = server.owner().file(b"content", &[]);
    let encoded: String = made.token().bytes().map(|byte| format!("%{byte:02X}")).collect();
    assert_eq!(server.browser().get(&format!("/p/{encoded}/download")).text(), "content");
    for path in ["/p//download", &format!("/p//{}", made.token())] {
        server.browser().get(path).expect(410);
    }
}

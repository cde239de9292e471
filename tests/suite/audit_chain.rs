use std::process::Output;

use chrono::TimeDelta;
use postern::audit::{self, Action, ClientInfo, Event, Subject};

use crate::support::*;

const COLUMNS: &str = "at, action, count, owner_id, share_id, link_id, actor, ip, user_agent, detail, follows_seal, mac";

/// Events 1 to 10, each from a request of its own and in a seal of its own.
fn sealed_log() -> Server {
    let server = Server::start();
    for _ in 0..10 {
        server.browser().get("/p/x").expect(410);
        server.seal();
    }
    server
}

fn verify(env: &Environment, flags: &[&str]) -> Output {
    env.postern(&[&["audit", "verify"], flags].concat(), "")
}

#[test]
fn editing_deleting_inserting_or_reordering_is_named() {
    let server = sealed_log();
    assert_eq!(succeeds(verify(&server.env, &[])), "The chain holds: 10 events and 10 seals.\n");
    server.env.execute("CREATE TABLE kept AS SELECT * FROM audit_events; CREATE TABLE kept_seals AS SELECT * FROM audit_seals");
    let copy = format!(
        "INSERT INTO audit_events (id, {COLUMNS}) SELECT 500, {COLUMNS} FROM audit_events WHERE id = 3"
    );
    for (tampering, env) in [
        (
            "UPDATE audit_events SET ip = '203.0.113.7' WHERE id = 4",
            "event 4 (API id 0000000000000004) was changed",
        ),
        ("UPDATE audit_events SET action = 'nonsense' WHERE id = 4", "event 4 "),
        ("UPDATE audit_events SET actor = '' WHERE id = 10", "event 10 "),
        ("DELETE FROM audit_events WHERE id = 5", "event 5 (API id 0000000000000005) was removed"),
        ("DELETE FROM audit_events WHERE id IN (1, 10)", "event 1 "),
        (&copy, "event 500 "),
        (
            "UPDATE audit_events SET id = -id WHERE id IN (6, 7); UPDATE audit_events SET id = 13 + id WHERE id < 0",
            "event 6 ",
        ),
        (
            "DELETE FROM audit_events WHERE id = 5; DELETE FROM audit_seals WHERE number = 5",
            "seal 5",
        ),
        ("UPDATE audit_seals SET sealed_at = 0 WHERE number = 1", "seal 1"),
        ("UPDATE instance SET audit_anchor = '{}'", "anchor"),
    ] {
        server.env.execute(tampering);
        // Pruning must not carry the evidence away. It may refuse to run.
        server.run(async { Ok(server.services.write(audit::chain::prune).await.ok()) });
        fails(verify(&server.env, &[]), env);
        server.env.execute(
            "BEGIN; DELETE FROM audit_events; INSERT INTO audit_events SELECT * FROM kept; UPDATE instance SET audit_anchor = NULL;
             DELETE FROM audit_seals; INSERT INTO audit_seals SELECT * FROM kept_seals; COMMIT",
        );
        succeeds(verify(&server.env, &[]));
    }
}

#[test]
fn a_chain_that_the_server_was_made_to_rebuild_does_not_verify() {
    let server = sealed_log();
    server.env.execute("DELETE FROM audit_events WHERE id = 5; DELETE FROM audit_seals");
    server.seal();
    let admin = server.admin();
    admin.submit("/admin/audit/integrity", &[]).expect(303);
    admin.get("/admin/audit/integrity").says("The chain is broken").says("was removed or replaced");
}

#[test]
fn cutting_off_the_end_shows_against_a_checkpoint() {
    let server = sealed_log();
    let path = server.env.path().join("checkpoint");
    std::fs::write(&path, succeeds(server.env.postern(&["audit", "checkpoint"], ""))).unwrap();
    let against = ["--checkpoint", path.to_str().unwrap()];
    succeeds(verify(&server.env, &against));
    server
        .env
        .execute("DELETE FROM audit_events WHERE id > 8; DELETE FROM audit_seals WHERE number > 8");
    succeeds(verify(&server.env, &[]));
    fails(verify(&server.env, &against), "cut off after event 8");
    for _ in 0..3 {
        server.browser().get("/p/x");
        server.seal();
    }
    fails(verify(&server.env, &against), "seal 10 does not match the checkpoint");
}

#[test]
fn the_chain_holds_after_pruning_some_or_all() {
    let server = sealed_log();
    for left in [1, 0] {
        server.pass(TimeDelta::days(731));
        (0..left).for_each(|_| drop(server.browser().get("/p/x")));
        server.clean_up();
        assert!(succeeds(verify(&server.env, &[])).contains(&format!(" {left} event")));
    }
    server.browser().get("/p/x");
    server.seal();
    succeeds(verify(&server.env, &[]));
    server.env.execute("DELETE FROM audit_events");
    fails(verify(&server.env, &[]), "event 12 ");
}

#[test]
fn an_event_that_commits_late_is_sealed_and_found() {
    let server = sealed_log();
    let late = Event::new(
        server.services.clock.now(),
        Action::Open,
        Subject::default(),
        &ClientInfo::default(),
    );
    let mut slow = server.env.connect();
    if !server.env.is_on_sqlite() {
        diesel::Connection::transaction(&mut slow, |conn| {
            audit::record(conn, &server.services, &[late])?;
            server.browser().get("/p/x");
            server.seal();
            assert_eq!(server.env.select("MAX(up_to)", "FROM audit_seals"), ["12"]);
            Ok::<_, postern::types::error::Error>(())
        })
        .unwrap();
    } else {
        // SQLite has one writer at a time, so its commits are always in order.
        server.run(server.services.write(|conn, platform| audit::record(conn, platform, &[late])));
    }
    server.seal();
    assert_eq!(server.admin().api().column("/audit?action=open", "id"), ["000000000000000b"]);
    succeeds(verify(&server.env, &[]));
    server.env.execute("DELETE FROM audit_events WHERE id = 11");
    fails(verify(&server.env, &[]), "event 11 ");
}

#[test]
fn two_nodes_seal_by_themselves_and_the_chain_holds_after_they_are_killed() {
    let env = Environment::new();
    env.add_account("ann@example.com", "owner");
    let nodes = [(); 2].map(|()| Process::serve(&env, &["--rate-limit=0"]));
    let made = nodes[0].sign_in("ann@example.com").redirect(&[]);
    let traffic = || {
        race(8, |index| {
            (0..25).for_each(|_| drop(nodes[index % 2].browser().get(&made.url).expect(302)))
        })
    };
    traffic();
    eventually(|| {
        env.select("SUM(count)", "FROM audit_counts WHERE kind = 't' AND action = 'open'")
            == ["200"]
    });
    traffic();
    drop(nodes);
    assert!(succeeds(verify(&env, &[])).contains("404 events"));
}

#[test]
fn a_verification_is_left_to_one_that_is_running_on_any_node() {
    use diesel::connection::SimpleConnection;

    let server = Server::start();
    let admin = server.admin();
    let made = admin.redirect(&[]);
    // The lock that a running verification holds.
    let file = std::fs::File::create(server.env.in_folder("postern.reading")).unwrap();
    let mut session = server.env.connect();
    if server.env.is_on_sqlite() {
        file.lock().unwrap();
    } else {
        session.batch_execute("SELECT pg_advisory_lock(412)").unwrap();
    }
    let check = || admin.get(&admin.submit("/admin/audit/integrity", &[]).location());
    check().says("A check is running already").says("Not checked yet");
    server.browser().get(&made.url).expect(302);
    drop((file, session));
    eventually(|| check().text().contains("The chain holds"));
}

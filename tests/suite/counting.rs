use chrono::TimeDelta;

use crate::support::*;

const ONE_USE: &[(&str, &str)] = &[("max_uses", "1")];

#[test]
fn of_100_racing_openings_exactly_the_limit_get_in() {
    let server = Server::start();
    let made = server.owner().file(b"content", &[("max_uses", "3")]);
    let statuses = race(100, |_| server.browser().post(&made.at("download"), &[]).status);
    assert_eq!((count(&statuses, 200), count(&statuses, 410)), (3, 97));
    assert_eq!((server.uses(), server.details("open").len()), (3, 3));
}

#[test]
fn the_limit_is_exact_across_two_processes() {
    let env = Environment::new();
    let nodes = race(2, |_| Process::serve(&env, &[]));
    env.add_account("owner@example.com", "owner");
    let made = nodes[0].sign_in("owner@example.com").redirect(&[("max_uses", "3")]);
    let statuses = race(100, |index| nodes[index % 2].browser().post(&made.url, &[]).status);
    assert_eq!((count(&statuses, 303), count(&statuses, 410)), (3, 97));
}

#[test]
fn previews_of_a_one_use_link_spend_nothing_reveal_nothing_and_are_audited() {
    let server = Server::start();
    let made = server.owner().file(
        b"x",
        &[
            ("max_uses", "1"),
            ("title", "Biopsy"),
            ("message", "Call me"),
            ("recipients", "Patient 7"),
        ],
    );
    server.browser().ask("HEAD", &made.url).expect(200);
    for agent in ["Slackbot", "WhatsApp", "curl/8", "Mozilla/5.0 Firefox/140", "HeadlessChrome/140"]
    {
        let gate = server
            .browser()
            .with("user-agent", agent)
            .get(&made.url)
            .expect(200)
            .says("owner@example.com");
        gate.omits("Biopsy").omits("Call me").omits("report.pdf").omits("Patient");
    }
    assert_eq!((server.uses(), server.hits()), (0, vec!["view".to_owned(); 6]));
    server.browser().post(&made.url, &[]).expect(303);
}

#[test]
fn an_unguarded_link_opens_on_get_but_not_on_head() {
    let server = Server::start();
    let (made, visitor) = (server.owner().redirect(&[]), server.browser());
    visitor.ask("HEAD", &made.url).expect(302);
    assert_eq!(server.uses(), 0);
    for _ in 0..2 {
        assert_eq!(visitor.get(&made.url).expect(302).location(), "https://example.com/target");
    }
    assert_eq!(server.hits(), ["view", "open", "revisit"]);
}

#[test]
fn ranges_from_two_addresses_with_one_cookie_are_one_use_and_two_browsers_are_two() {
    let server = Server::with(&["--trusted-proxies=127.0.0.1"]);
    let made = server.owner().file(b"abcdefghi", &[("max_uses", "2")]);
    let visitor = server.browser();
    visitor.post(&made.url, &[]).expect(303);
    let ranges = [("0-2", "192.0.2.1"), ("3-5", "192.0.2.1"), ("6-", "198.51.100.2")].map(
        |(range, address)| {
            visitor
                .with("range", format!("bytes={range}"))
                .with("x-forwarded-for", address)
                .get(&made.at("download"))
                .expect(206)
                .text()
        },
    );
    assert_eq!((ranges.concat().as_str(), server.uses()), ("abcdefghi", 1));
    server.browser().post(&made.url, &[]).expect(303);
    assert_eq!(server.uses(), 2);
}

#[test]
fn a_download_cut_halfway_is_finished_by_the_same_visitor_alone() {
    let server = Server::start();
    let bytes = content(12 * MIB);
    let (made, visitor) = (server.owner().file(&bytes, ONE_USE), server.browser());
    visitor.post(&made.url, &[]).expect(303);
    assert_eq!(RawRequest::begin(&visitor, "GET", &made.at("download"), &[]).status(), 200);
    eventually(|| !server.details("download").is_empty());

    server.browser().post(&made.at("download"), &[]).expect(410);
    assert!(
        visitor.with("range", "bytes=1000-").get(&made.at("download")).expect(206).body
            == bytes[1000..]
    );
    let [cut, finished] = &server.details("download")[..] else { panic!("two downloads") };
    assert!(cut["completed"] == false && cut["bytes"].as_u64().unwrap() < bytes.len() as u64);
    assert!(
        finished["completed"] == true
            && finished["bytes"] == bytes.len() - 1000
            && finished["offset"] == 1000
    );
}

#[test]
fn one_use_covers_every_file_but_a_files_address_alone_opens_nothing() {
    let server = Server::start();
    let owner = server.owner();
    let made = owner.files(&[("a.txt", b"first"), ("b.txt", b"second")], ONE_USE);
    let urls: Vec<_> =
        owner.file_ids(&made).iter().map(|id| made.at(&format!("files/{id}"))).collect();
    server.browser().get(&urls[0]).expect(401).says("Open the files");
    owner.get(&urls[0]).expect(401);

    let visitor = server.browser();
    visitor.post(&made.url, &[]).expect(303);
    assert_eq!([visitor.get(&urls[0]).text(), visitor.get(&urls[1]).text()], ["first", "second"]);
    assert_eq!(server.uses(), 1);
    owner.revoke(&made);
    visitor.get(&urls[0]).expect(410);
}

#[test]
fn the_same_gate_form_sent_many_times_is_one_visit() {
    let server = Server::start();
    let made = server.owner().note("the secret", &[("max_uses", "1"), ("password", "pw")]);
    let gate_key = server.browser().get(&made.url).hidden("gate_key");
    let click = |password| {
        let visitor = server.browser();
        (visitor.post(&made.url, &[("gate_key", &gate_key), ("password", password)]), visitor)
    };
    for (reply, visitor) in race(3, |_| click("pw")).into_iter().chain([click("pw")]) {
        visitor.get(&reply.expect(303).location()).says("the secret");
    }
    click("wrong").0.expect(401);
    server
        .browser()
        .post(&made.url, &[("gate_key", &"B".repeat(43)), ("password", "pw")])
        .expect(410);
    assert_eq!(server.uses(), 1);
}

#[test]
fn a_visit_lasts_an_hour_or_five_minutes_for_a_note() {
    let server = Server::start();
    let owner = server.owner();
    for (made, minutes) in [(owner.note("x", ONE_USE), 5), (owner.file(b"x", ONE_USE), 60)] {
        let visitor = server.browser();
        visitor.post(&made.url, &[]).expect(303);
        server.pass(TimeDelta::minutes(minutes - 1));
        server.clean_up();
        visitor.get(&made.url).expect(200).says("will not open again");
        server.pass(TimeDelta::minutes(1));
        visitor.get(&made.url).expect(410);
    }
}

#[test]
fn a_running_transfer_prolongs_its_visit() {
    let server = Server::start();
    let (made, visitor) = (server.owner().file(&content(12 * MIB), ONE_USE), server.browser());
    visitor.post(&made.url, &[]).expect(303);
    let first_end = server.env.select("expires_at", "FROM visits");
    let mut slow = RawRequest::begin(&visitor, "GET", &made.at("download"), &[]);
    assert_eq!(slow.status(), 200);
    server.pass(TimeDelta::hours(2));
    eventually(|| server.env.select("expires_at", "FROM visits") != first_end);
    drop(slow);
    visitor.with("range", "bytes=-5").get(&made.at("download")).expect(206);
}

#[test]
fn a_visits_cookie_opens_no_other_link() {
    let server = Server::start();
    let made = server.owner().note("the secret", &[("recipients", "a\nb")]);
    let visitor = server.browser();
    visitor.post(&made.urls[0], &[]).expect(303);
    server
        .browser()
        .with("cookie", visitor.cookies(&made.urls[0]))
        .get(&made.urls[0])
        .says("the secret");
    server
        .browser()
        .with("cookie", visitor.cookies(&made.urls[0]))
        .get(&made.urls[1])
        .omits("the secret");
}

#[test]
fn asking_for_what_a_share_does_not_have_spends_nothing() {
    let server = Server::start();
    let owner = server.owner();
    let (files, request) = (owner.file(b"x", ONE_USE), owner.request(ONE_USE));
    server.browser().post_files(&files.at("upload"), &[], &[("a", b"x")]).expect(404);
    server.browser().announce(&files.at("tus"), "a", 1).expect(404);
    server.browser().post(&request.at("download"), &[]).expect(404);
    server.browser().post_files(&request.at("upload"), &[("a", "b")], &[]).expect(422);
    server.browser().ask("PUT", &files.url).expect(405);
    assert_eq!((server.uses(), server.hits().len()), (0, 5));
}

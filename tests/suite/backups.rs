//! A backup never costs the last good one, and a restored copy never harms its original.

use std::fs;

use chrono::TimeDelta;

use crate::support::*;

#[test]
fn a_backup_that_lacks_a_part_leaves_the_last_whole_one_and_saves_the_rest_beside_it() {
    let server = Server::start();
    let (place, owner) = (&server.place, server.owner());
    let harmed = owner.file(&content(1000), &[]);
    let name = place.objects().remove(0);
    let unharmed = owner.file(b"unharmed", &[]);
    let backup = place.in_folder("nightly.tar");
    succeeds(place.postern(&["backup", &backup], ""));
    let (whole, object) = (fs::read(&backup).unwrap(), place.read_object(&name));

    let mut flipped = object.clone();
    flipped[500] ^= 1;
    for damaged in [Some(flipped), Some(object[..900].to_vec()), None] {
        match damaged {
            Some(bytes) => place.write_object(&name, bytes),
            None => place.remove_object(&name),
        }
        let output = place.postern(&["backup", &backup], "");
        assert!(fs::read(&backup).unwrap() == whole);
        fails(
            output,
            &format!(
                "“report.pdf” in share {}; everything else is in {backup}.incomplete",
                harmed.id()
            ),
        );
    }

    let (elsewhere, incomplete) = (Place::new(), format!("{backup}.incomplete"));
    assert!(succeeds(elsewhere.postern(&["backup", "--verify", &backup], "")).contains("is whole"));
    fails(elsewhere.postern(&["backup", "--verify", &incomplete], ""), "1 of its 2 files");
    succeeds(elsewhere.postern(&["restore", &incomplete], ""));
    let restored = Server::at(elsewhere, &[]);
    restored.browser().get(&unharmed.at("download")).says("unharmed");
    restored.browser().get(&harmed.at("download")).expect(500);
}

#[test]
fn a_lost_part_of_an_unfinished_upload_spoils_no_backup() {
    let server = Server::start();
    let (place, visitor) = (&server.place, server.browser());
    let upload = visitor.announce(&server.owner().request(&[]).at("tus"), "a", 2).location();
    visitor.append(&upload, 0, b"a").expect(204);
    place.remove_object(&place.objects()[0]);
    succeeds(place.postern(&["backup", &place.in_folder("a.tar")], ""));
    succeeds(place.postern(&["backup", "--verify", &place.in_folder("a.tar")], ""));
}

#[test]
fn only_the_same_instance_replaces_a_backup_also_after_rotating_its_key() {
    let (place, newcomer, trial) = (Place::new(), Place::new(), Place::new());
    place.add_account("ann@example.com", "admin");
    let backup = place.in_folder("nightly.tar");
    succeeds(place.postern(&["backup", &backup], ""));
    let first = fs::read(&backup).unwrap();

    // A start without the data volume, but with the key from a setting.
    fs::copy(place.in_folder("secret.key"), newcomer.in_folder("secret.key")).unwrap();
    newcomer.add_account("ann@example.com", "admin");
    fails(newcomer.postern(&["backup", &backup], ""), "another instance");
    succeeds(trial.postern(&["restore", "--trial", &backup], ""));
    fails(trial.postern(&["backup", &backup], ""), "another instance");
    assert!(fs::read(&backup).unwrap() == first);

    eventually(|| place.postern(&["rotate-key"], "").status.success());
    succeeds(place.postern(&["backup", &backup], ""));
    assert!(fs::read(&backup).unwrap() != first);
    let successor = Place::new();
    succeeds(successor.postern(&["restore", &backup], ""));
    succeeds(successor.postern(&["backup", &backup], ""));
}

#[test]
fn a_backup_of_the_first_release_is_whole_and_is_replaced_by_its_own_instance_alone() {
    let (place, other) = (Place::new(), Place::new());
    let backup = place.in_folder("nightly.tar");
    fs::copy("tests/fixtures/0.1.0/backup.tar", &backup).unwrap();
    let links: Value =
        serde_json::from_slice(&fs::read("tests/fixtures/0.1.0/links.json").unwrap()).unwrap();
    fs::write(place.in_folder("secret.key"), text(&links["key"])).unwrap();
    succeeds(place.postern(&["backup", "--verify", &backup], ""));
    other.add_account("ann@example.com", "admin");
    fails(other.postern(&["backup", &backup], ""), "another instance");
    // This leaves the database empty, but with a newer schema than the backup's.
    postern::platform::db::connect_and_migrate(
        &postern::platform::db::DatabaseUrl::parse(&place.database_url()).unwrap(),
        None,
    )
    .unwrap();
    succeeds(place.postern(&["restore", &backup], ""));
    succeeds(place.postern(&["backup", &backup], ""));
}

#[test]
fn a_backup_writes_over_no_other_backups_work_and_no_other_file() {
    let place = Place::new();
    place.add_account("ann@example.com", "admin");
    let (backup, unfinished) = (place.in_folder("a.tar"), place.in_folder("a.tar.unfinished"));
    fs::write(&unfinished, "my notes").unwrap();
    fails(place.postern(&["backup", &backup], ""), "is not a backup");
    assert_eq!(fs::read(&unfinished).unwrap(), b"my notes");
    let running = fs::File::create(&unfinished).unwrap();
    running.lock().unwrap();
    fails(place.postern(&["backup", &backup], ""), "another backup");
    running.unlock().unwrap();
    succeeds(place.postern(&["backup", &backup], ""));
    assert!(!fs::exists(&unfinished).unwrap());
    fs::write(&backup, "").unwrap();
    succeeds(place.postern(&["backup", &backup], ""));
}

#[test]
fn an_instance_and_its_copy_on_one_storage_remove_nothing_that_the_other_needs() {
    let production = Server::start();
    let owner = production.owner();
    let (kept, deleted_later) = (owner.file(b"kept", &[]), owner.file(b"deleted later", &[]));
    let (request, visitor) = (owner.request(&[]), production.browser());
    let upload = visitor.announce(&request.at("tus"), "a", 2).location();
    visitor.append(&upload, 0, b"a").expect(204);
    let backup = production.place.in_folder("backup.tar");
    succeeds(production.place.postern(&["backup", &backup], ""));
    let place = production.place.with_same_storage();
    succeeds(place.postern(&["restore", &backup], ""));
    let copy = Server::at(place, &[]);

    visitor.append(&upload, 1, b"b").expect(204);
    owner.delete(&deleted_later);
    production.pass(TimeDelta::hours(2));
    production.clean_up();
    copy.browser().get(&deleted_later.at("download")).says("deleted later");
    for _ in 0..3 {
        copy.clean_up();
        copy.pass(TimeDelta::days(30));
    }
    assert_eq!(copy.place.rows("parts"), 0);
    production.browser().get(&kept.at("download")).says("kept");
    assert_eq!(owner.get(&format!("{}/download", request.page)).text(), "ab");
    assert_eq!(production.place.objects().len(), production.place.rows("parts"));
}

#[test]
fn an_old_backup_gets_a_new_grace_period_and_sends_nothing_again() {
    let (post, receiver) = (Post::start(), Receiver::start());
    let flags = [&post.flags()[..], &[ALLOW_LOOPBACK]].concat();
    let old = Server::without_outbox(Place::new(), &flags);
    let owner = old.owner();
    let api = owner.api();
    api.create("/webhooks", json!({"url": receiver.url()}));
    let (files, note) = (owner.file(b"content", &[]), owner.note("x", &[]));
    let mailed =
        json!({"recipient": "bob@example.com", "send_email": true, "expires_in": 90 * 86_400});
    let lasting = api.create(&format!("{}/links", api.share(json!({"kind": "request"}))), mailed);
    old.browser().get(&files.url).expect(200);
    let backup = old.place.in_folder("backup.tar");
    succeeds(old.place.postern(&["backup", &backup], ""));

    let place = Place::new();
    succeeds(place.postern(&["restore", &backup], ""));
    let restored = Server::without_outbox(place, &flags);
    restored.pass(TimeDelta::weeks(3));
    restored.clean_up();
    restored.pass(TimeDelta::days(6));
    restored.clean_up();
    let api = Api::new(&restored.url, &api.key);
    api.get(&format!("/api/v1{}/download", files.page)).says("content");
    api.get(&format!("/api/v1{}/download", note.page)).expect(200);
    assert_eq!(api.read(&format!("/links/{}", text(&lasting["id"])))["mail"]["status"], "failed");
    assert_eq!(restored.place.rows("deliveries WHERE next_attempt_at IS NOT NULL"), 0);
    restored.pass(TimeDelta::days(1));
    restored.clean_up();
    assert_eq!(restored.place.rows("shares WHERE destroyed_at IS NOT NULL"), 2);
}

#[test]
fn a_trial_copy_sends_nothing_and_says_so() {
    let (post, receiver, original) = (Post::start(), Receiver::start(), Place::new());
    original.add_account("admin@example.com", "admin");
    let (backup, place) = (original.in_folder("backup.tar"), Place::new());
    succeeds(original.postern(&["backup", &backup], ""));
    succeeds(place.postern(&["restore", "--trial", &backup], ""));
    let trial = Server::at(place, &[&post.flags()[..], &[ALLOW_LOOPBACK]].concat());
    let admin = Owner::sign_in(trial.browser(), "admin@example.com");
    let api = admin.api();
    api.create("/webhooks", json!({"url": receiver.url()}));
    let mailed = json!({"recipient": "bob@example.com", "send_email": true});
    let link = api.create(&format!("{}/links", api.share(json!({"kind": "request"}))), mailed);

    trial.browser().get(&text(&link["url"])).says("This is a trial copy");
    admin.get("/dashboard").says("This is a trial copy");
    admin.get("/api/docs").says("This is a trial copy");
    admin.submit("/admin/settings/test-mail", &[]).says("Not sent, because this is a trial copy");
    trial.wait_for_outbox();
    eventually(|| trial.place.rows("deliveries WHERE last_result LIKE '%trial copy%'") == 1);
    assert!(post.take_all().is_empty() && receiver.seen().is_empty());
}

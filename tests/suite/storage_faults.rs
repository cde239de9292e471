//! The storage is away, stale, full or stubborn.

use std::fs;

use chrono::TimeDelta;
use postern::accounts::admin::AccountChange;

use crate::support::*;

const ONE_USE: &[(&str, &str)] = &[("max_uses", "1")];

#[test]
fn the_doctor_counts_the_files_that_a_stale_storage_lacks() {
    let server = Server::start();
    let (env, admin) = (&server.env, server.admin());
    let names: Vec<String> = (0..50).map(|n| format!("{n}.txt")).collect();
    admin.files(&names.iter().map(|name| (name.as_str(), &b"x"[..])).collect::<Vec<_>>(), &[]);
    succeeds(env.postern(&["doctor"], ""));
    let newest = env.select("name", "FROM parts ORDER BY file_id DESC LIMIT 25");
    newest.iter().for_each(|name| env.remove_object(name));
    let report = env.postern(&["doctor"], "");
    assert!(!report.status.success());
    assert!(String::from_utf8_lossy(&report.stdout).contains("25 of 50 files cannot be read"));
}

#[test]
fn no_use_is_spent_while_the_storage_is_away() {
    let server = Server::at(Environment::with_storage_on_disk(), &[]);
    let owner = server.owner();
    let (single, request) = (owner.file(b"content", ONE_USE), owner.request(ONE_USE));
    let zip = owner.files(&[("a", b"first"), ("b", b"second")], ONE_USE);
    let (here, away) = (server.env.in_folder("files"), server.env.in_folder("away"));
    fs::rename(&here, &away).unwrap();
    for address in
        [single.at("download"), zip.at("download"), single.url.clone(), request.url.clone()]
    {
        server.browser().post(&address, &[]).expect(503);
    }
    server.browser().post_files(&request.at("upload"), &[], &[("a", b"x")]).expect(503);
    server.browser().announce(&request.at("tus"), "a", 1).expect(503);
    assert_eq!(server.uses(), 0);
    owner
        .try_share("files", &[("title", "Typed text")], &[("a", b"x")])
        .expect(503)
        .says("Typed text");

    fs::rename(&away, &here).unwrap();
    server.browser().post(&single.at("download"), &[]).says("content");
    server.browser().post(&single.at("download"), &[]).expect(410);
}

#[test]
fn no_use_is_spent_on_what_is_known_to_fail() {
    let server = Server::start();
    let owner = server.owner();
    let (emptied, files) = (owner.file(b"x", ONE_USE), owner.file(b"content", ONE_USE));
    let request = owner.request(&[("max_uses", "1"), ("size_cap", "1 KiB")]);
    owner
        .submit(&format!("{}/files/{}/delete", emptied.page, owner.file_ids(&emptied)[0]), &[])
        .expect(303);
    server.browser().post(&emptied.url, &[]).expect(409).says("no files here");
    server.browser().post(&emptied.at("download"), &[]).expect(404);
    server
        .browser()
        .with("x-link-password", "-")
        .get(&files.at("files/0000000000000001"))
        .expect(404);
    server.browser().with("range", "bytes=99-").post(&files.at("download"), &[]).expect(416);
    server.browser().announce(&request.at("tus"), "a", 1025).expect(413);
    server.env.remove_object(&server.env.objects()[0]);
    server.browser().post(&files.at("download"), &[]).expect(500);
    assert_eq!((server.uses(), server.hits().len()), (0, 6));
}

#[test]
fn the_gate_spends_nothing_if_the_newest_file_is_lost_or_the_owner_has_no_room() {
    let server = Server::start();
    let owner = server.owner();
    let names: Vec<String> = (0..20).map(|n| format!("{n}.txt")).collect();
    let files = owner
        .files(&names.iter().map(|name| (name.as_str(), &b"x"[..])).collect::<Vec<_>>(), ONE_USE);
    server.env.remove_object(&server.env.select("name", "FROM parts ORDER BY file_id DESC")[0]);
    server.browser().post(&files.url, &[]).expect(500);
    server.change_account("owner@example.com", AccountChange::Quota(Some(20)));
    server.browser().post(&owner.request(ONE_USE).url, &[]).expect(413).says("storage quota");
    assert_eq!(server.uses(), 0);
}

#[test]
fn a_storage_that_can_be_read_but_not_written_is_not_ready() {
    let server = Server::at(Environment::with_storage_on_disk(), &[]);
    server.browser().get("/readyz").expect(200);
    let folder = server.env.in_folder("files");
    fs::remove_dir(&folder).unwrap();
    // Not even root can create a file there.
    std::os::unix::fs::symlink("/proc", &folder).unwrap();
    server.browser().get("/readyz").expect(503);
}

#[test]
fn an_object_that_cannot_be_removed_is_reported_and_holds_up_no_other() {
    let server = Server::at(Environment::with_storage_on_disk(), &[]);
    let (env, admin) = (&server.env, server.admin());
    let made = admin.files(&[("a", b"1"), ("b", b"2"), ("c", b"3")], &[]);
    let stubborn = env.select("name", "FROM parts ORDER BY file_id").remove(0);
    env.remove_object(&stubborn);
    fs::create_dir(env.file(&stubborn)).unwrap();
    admin.delete(&made);
    assert_eq!(env.objects(), [stubborn.as_str()]);
    let report = env.postern(&["doctor"], "");
    assert!(
        !report.status.success() && String::from_utf8_lossy(&report.stdout).contains(&stubborn)
    );

    fs::remove_dir(env.file(&stubborn)).unwrap();
    server.pass(TimeDelta::seconds(10));
    server.clean_up();
    assert_eq!(env.rows("orphaned_parts"), 0);
}

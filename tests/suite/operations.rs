use std::fs;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::support::*;

/// A stopped instance with every kind of encrypted thing in it.
struct FilledInstance {
    env: Environment,
    file: CreatedShare,
    note: CreatedShare,
    redirect: CreatedShare,
    key: String,
    app_link: Value,
    receiver: Receiver,
    webhook: Value,
}

impl FilledInstance {
    fn new() -> Self {
        let env = Environment::new();
        env.add_account("ann@example.com", "admin");
        let process = Process::serve(&env, &[ALLOW_LOOPBACK]);
        let owner = process.sign_in("ann@example.com");
        let api = owner.api();
        let receiver = Receiver::start();
        let webhook =
            api.create("/webhooks", json!({"url": receiver.url(), "events": ["link.expired"]}));
        let file = owner.file(
            &content(200_000),
            &[("password", "pw"), ("message", "hello"), ("title", "\"Ü\\ 🤯\"")],
        );
        let (note, redirect) =
            (owner.note("the secret", &[]), owner.redirect(&[("reshareable", "yes")]));
        let app_link = api.app_link(json!({"data": 7, "max_uses": null}));
        drop(process);
        succeeds(env.postern(&["audit", "checkpoint"], ""));
        Self { env, file, note, redirect, key: api.key, app_link, receiver, webhook }
    }

    fn works_in(&self, env: &Environment) {
        let process = Process::serve(env, &[ALLOW_LOOPBACK]);
        let (visitor, api) = (process.browser(), Api::new(&process.url, &self.key));
        assert!(
            visitor.post(&self.file.at("download"), &[("password", "pw")]).body == content(200_000)
        );
        visitor.get(&self.file.url).says("hello").says("\"Ü\\ 🤯\"");
        visitor.post(&self.note.at("download"), &[]).says("the secret");
        assert_eq!(visitor.get(&self.redirect.url).location(), "https://example.com/target");
        assert_eq!(
            api.call(
                "POST",
                "/app-links/consume",
                json!({"token": self.app_link["token"], "type": "login"})
            )
            .json()["data"],
            7
        );
        api.call("POST", &format!("/webhooks/{}/test", text(&self.webhook["id"])), json!({}))
            .expect(202);
        eventually(|| !self.receiver.seen().is_empty());
        assert!(self.receiver.last_is_signed_with(&text(&self.webhook["secret"])));
        let owner = process.sign_in("ann@example.com");
        owner.on_link(&self.redirect, "show", &[]).says(self.redirect.token());
        succeeds(env.postern(&["audit", "checkpoint"], ""));
        succeeds(env.postern(&["audit", "verify"], ""));
    }
}

#[test]
fn a_backup_taken_under_load_restores_elsewhere() {
    let stocked = FilledInstance::new();
    let (backup, is_done) = (stocked.env.in_folder("backup.tar"), AtomicBool::new(false));
    let process = Process::serve(&stocked.env, &["--rate-limit=0"]);
    let owner = process.sign_in("ann@example.com");
    let outputs = race(4, |role| {
        while !is_done.load(Ordering::SeqCst) {
            match role {
                0 if stocked.env.rows("shares") > 6 => {
                    let output = stocked.env.postern(&["backup", &backup], "");
                    is_done.store(true, Ordering::SeqCst);
                    return Some(output);
                }
                1 => drop(process.browser().get(&stocked.redirect.url).expect(302)),
                _ => owner.delete(&owner.file(&content(100_000), &[])),
            }
        }
        None
    });
    succeeds(outputs.into_iter().flatten().next().unwrap());
    let elsewhere = Environment::new();
    succeeds(elsewhere.postern(&["restore", &backup], ""));
    let mut named = elsewhere.select("name", "FROM parts");
    named.sort();
    assert_eq!(elsewhere.objects(), named);
    assert_eq!(
        elsewhere.select("SUM(use_count)", "FROM links"),
        elsewhere.select("COUNT(*)", "FROM audit_events WHERE action = 'open'")
    );
    fails(elsewhere.postern(&["restore", &backup], ""), "holds an instance already");
    stocked.works_in(&elsewhere);
}

#[test]
fn a_damaged_backup_or_one_without_its_key_is_refused() {
    let (stocked, elsewhere) = (FilledInstance::new(), Environment::new());
    let backup = elsewhere.in_folder("backup.tar");
    fails(
        stocked.env.postern(&["backup", "/no/such/folder/backup.tar"], ""),
        "cannot write the backup",
    );
    succeeds(stocked.env.postern(&["backup", &backup, "--without-key"], ""));
    let whole = fs::read(&backup).unwrap();
    let mut flipped = whole.clone();
    flipped[whole.len() - 10_000] ^= 1;
    for damaged in [&flipped[..], &whole[..whole.len() / 2], b"not a backup"] {
        fs::write(&backup, damaged).unwrap();
        fails(elsewhere.postern(&["restore", &backup], ""), "not a whole backup");
    }
    fs::write(&backup, whole).unwrap();
    fails(elsewhere.postern(&["restore", &backup], ""), "does not hold its instance key");
    fs::copy(stocked.env.in_folder("secret.key"), elsewhere.in_folder("secret.key")).unwrap();
    succeeds(elsewhere.postern(&["restore", &backup], ""));
    stocked.works_in(&elsewhere);
}

#[test]
fn after_rotating_the_key_everything_opens_and_the_old_key_does_not() {
    let stocked = FilledInstance::new();
    let (env, key_file) = (&stocked.env, stocked.env.in_folder("secret.key"));
    let running = Process::serve(env, &[]);
    eventually(|| env.select("last_verification", "FROM instance") != [""]);
    fails(env.postern(&["rotate-key"], ""), "stop every node");
    drop(running);
    let old = fs::read_to_string(&key_file).unwrap();
    eventually(|| env.postern(&["rotate-key"], "").status.success());
    fails(env.postern(&["user", "list", "--secret-key", &old], ""), "does not belong");

    // As if the process had died between the commit and the renaming.
    let printed = succeeds(env.postern(&["rotate-key", "--secret-key-file", &key_file], ""));
    fs::write(format!("{key_file}.next"), printed).unwrap();
    stocked.works_in(env);
}

#[test]
fn the_database_is_copied_and_checked() {
    let (stocked, target) = (FilledInstance::new(), Environment::new());
    // In the PostgreSQL run this goes from PostgreSQL to SQLite, and from there back.
    let between = format!("sqlite:{}", target.in_folder("between.db"));
    eventually(|| stocked.env.postern(&["db", "copy", "--to", &between], "").status.success());
    let copy = || {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_postern"));
        command
            .args(["db", "copy", "--database-url", &between, "--to", &target.database_url()])
            .output()
            .unwrap()
    };
    succeeds(copy());
    fails(copy(), "holds an instance already");
    fs::copy(stocked.env.in_folder("secret.key"), target.in_folder("secret.key")).unwrap();
    stocked
        .env
        .objects()
        .iter()
        .for_each(|name| target.write_object(name, stocked.env.read_object(name)));
    stocked.works_in(&target);
}

#[test]
fn the_doctor_says_what_is_wrong() {
    let env = Environment::new();
    env.add_account("ann@example.com", "admin");
    assert!(!succeeds(env.postern(&["doctor"], "")).contains("FAIL"));
    assert!(env.objects().is_empty());
    let closed = std::net::TcpListener::bind("127.0.0.1:0").unwrap().local_addr().unwrap();
    fs::remove_file(env.in_folder("secret.key")).unwrap();
    let output = env.postern(
        &["doctor", &format!("--smtp-url=smtp://{closed}"), "--mail-from=a@example.com"],
        "",
    );
    let report = String::from_utf8(output.stdout).unwrap();
    assert!(
        !output.status.success()
            && ["FAIL mail", "FAIL database", "ok   storage"]
                .iter()
                .all(|line| report.contains(line)),
        "{report}"
    );
}

#[test]
fn metrics_need_an_admins_key_and_count_answers() {
    let server = Server::start();
    (0..3).for_each(|_| drop(server.browser().get("/p/x")));
    server.owner().api().get("/metrics").expect(403);
    server
        .admin()
        .api()
        .get("/metrics")
        .expect(200)
        .says("postern_responses_total{status=\"410\"} 3")
        .says("le=\"+Inf\"");
}

#[test]
fn commands_notice_a_wrong_path() {
    let server = Server::start();
    server.owner().file(b"content", &[]);
    let in_folder = |name: &str| server.env.path().join(name).display().to_string();
    fails(server.env.postern(&["backup", &in_folder("secret.key")], ""), "is not a backup");
    (0..2).for_each(|_| drop(succeeds(server.env.postern(&["backup", &in_folder("a.tar")], ""))));
    let unused = Environment::new();
    fails(unused.postern(&["audit", "verify"], ""), "holds no instance");
    let report = unused.postern(&["doctor"], "");
    assert!(!report.status.success() && !unused.path().join("secret.key").exists());
    assert!(String::from_utf8_lossy(&report.stdout).contains("holds no instance"));
    if server.env.is_on_disk() {
        std::fs::rename(in_folder("files"), in_folder("moved")).unwrap();
        let report = server.env.postern(&["doctor"], "");
        assert!(!report.status.success());
        assert!(String::from_utf8_lossy(&report.stdout).contains("missing from the storage"));
    }
}

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::Command;

use crate::support::*;

#[test]
fn user_commands_work_before_the_first_start_and_beside_a_running_server() {
    let env = Environment::new();
    env.add_account("Ann@Example.com", "admin");
    let process = Process::serve(&env, &[]);
    assert_eq!(process.printed(), "");
    env.add_account("bob@example.com", "owner");
    fails(
        env.postern(&["user", "add", "ann@example.com", "--password-stdin"], PASSWORD),
        "exists already",
    );
    fails(
        env.postern(&["user", "add", "eve@example.com", "--password-stdin"], "short\n"),
        "at least 10",
    );
    fails(env.postern(&["user", "disable", "eve@example.com"], ""), "postern user list");
    fails(env.postern(&["user", "disable", "ann@example.com"], ""), "last admin");

    let bob = process.sign_in("bob@example.com");
    let made = bob.redirect(&[]);
    succeeds(env.postern(&["user", "disable", "bob@example.com"], ""));
    assert_eq!(
        succeeds(env.postern(&["user", "list"], "")),
        "ann@example.com\tadmin\tactive\nbob@example.com\towner\tdisabled\n"
    );
    bob.get("/dashboard").expect(303);
    process.browser().sign_in("bob@example.com", PASSWORD).expect(422);
    process.browser().get(&made.url).expect(410);
    succeeds(env.postern(&["user", "enable", "bob@example.com"], ""));
    process.browser().get(&made.url).expect(302);
}

#[test]
fn a_command_lets_a_locked_out_admin_back_in() {
    let server = Server::start();
    let old_sign_in = server.admin();
    (0..10).for_each(|_| drop(server.browser().sign_in("admin@example.com", "wrong").expect(422)));
    let password =
        succeeds(server.env.postern(&["user", "reset-password", "admin@example.com"], ""));
    old_sign_in.get("/dashboard").expect(303);
    server.browser().sign_in("admin@example.com", password.trim_end()).expect(303);
}

#[test]
fn a_database_without_its_key_is_refused_and_no_new_key_is_made() {
    let env = Environment::new();
    env.add_account("ann@example.com", "admin");
    let (key, moved) = (env.path().join("secret.key"), env.path().join("moved.key"));
    assert_eq!(fs::metadata(&key).unwrap().permissions().mode() & 0o777, 0o600);
    fs::rename(&key, &moved).unwrap();
    fails(env.postern(&["--listen=127.0.0.1:0"], ""), "instance key of this database is missing");
    fails(
        env.postern(&["user", "list", &format!("--secret-key={}=", "A".repeat(43))], ""),
        "does not belong",
    );
    succeeds(
        env.command(&["user", "list"]).env("POSTERN_SECRET_KEY_FILE", &moved).output().unwrap(),
    );
    assert!(!key.exists());
}

#[test]
fn a_database_newer_than_the_binary_is_refused() {
    let env = Environment::new();
    env.add_account("ann@example.com", "admin");
    env.execute("INSERT INTO __diesel_schema_migrations (version) VALUES ('9999')");
    fails(env.postern(&["user", "list"], ""), "newer than this program");
}

#[test]
fn a_bad_setting_stops_the_start_and_is_named() {
    let folder = tempfile::tempdir().unwrap();
    let start = |name: &str, value: &str| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_postern"));
        command
            .current_dir(&folder)
            .env("POSTERN_LISTEN", "127.0.0.1:0")
            .env(name, value)
            .output()
            .unwrap()
    };
    for (name, value) in [
        ("POSTERN_LISTEN", "8080"),
        ("POSTERN_PUBLIC_URL", "example.com"),
        ("POSTERN_DATABASE_URL", "mysql://host/db"),
        ("POSTERN_DATABASE_URL", "postgres://ann@%2Fno%2Fsuch%2Ffolder/db"),
        ("POSTERN_STORAGE_URL", "ftp://host"),
        ("POSTERN_SECRET_KEY", "c2hvcnQ="),
        ("POSTERN_SECRET_KEY_FILE", "no-such-file"),
        ("POSTERN_TRUSTED_PROXIES", "10.0.0.0/33"),
        ("POSTERN_SMTP_URL", "smtp://localhost?tls=requried"),
        ("POSTERN_OIDC_ONLY", "true"),
        ("POSTERN_RATE_LIMIT", "-1"),
        ("POSTERN_DEFAULT_LIFETIME", "91d"),
        ("POSTERN_MAX_LIFETIME", "forever"),
        ("POSTERN_MAX_FILE_SIZE", "big"),
        ("POSTERN_AUDIT_RETENTION", "0d"),
    ] {
        fails(start(name, value), name);
    }
    if !cfg!(feature = "postgres-tls") {
        fails(
            start(
                "POSTERN_DATABASE_URL",
                "postgres://ann@%2Fno%2Fsuch%2Ffolder/db?sslmode=require",
            ),
            "postgres-tls",
        );
    }
}

#[test]
fn stopping_lets_a_running_download_finish() {
    let env = Environment::new();
    env.add_account("ann@example.com", "owner");
    let mut process = Process::serve(&env, &[]);
    let made = process.sign_in("ann@example.com").file(&content(12 * MIB), &[]);
    let mut download = RawRequest::begin(&process.browser(), "GET", &made.at("download"), &[]);
    assert_eq!(download.status(), 200);
    process.signal("INT");
    eventually(|| process.log().contains("stopping"));
    assert!(download.rest() > 12 * MIB);
    assert!(process.wait().success());
}

#[test]
fn stopping_ends_unfinished_uploads_with_a_record_and_keeps_what_can_be_resumed() {
    let env = Environment::new();
    env.add_account("ann@example.com", "owner");
    let mut process = Process::serve(&env, &[]);
    let (made, visitor) = (process.sign_in("ann@example.com").request(&[]), process.browser());
    let upload = visitor.announce(&made.at("tus"), "resumable", 2 * MIB).location();
    let mut uploads = [
        RawRequest::patch(&visitor, &upload, 0, 2 * MIB),
        RawRequest::form(&visitor, &made.at("upload"), 2 * MIB),
    ];
    uploads.iter_mut().for_each(|wire| wire.write(&content(MIB)));
    eventually(|| env.rows("files") == 2);
    process.signal("TERM");
    assert_eq!(uploads.map(|mut wire| wire.status()), [503, 503]);
    assert!(process.wait().success());
    assert_eq!(env.rows("audit_events WHERE action = 'upload_failed'"), 2);
    assert_eq!(env.select("received", "FROM files"), [MIB.to_string()]);
    assert_eq!(env.objects().len(), 1);
}

#[test]
fn every_setting_may_be_an_empty_variable_or_flag() {
    use clap::CommandFactory;

    let folder = tempfile::tempdir().unwrap();
    let definition = postern::cli::Cli::command();
    let settings: Vec<_> =
        definition.get_arguments().filter(|argument| argument.get_env().is_some()).collect();
    let run = |arguments: &[&str], flags: Vec<String>| {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_postern"));
        command.envs(settings.iter().map(|setting| (setting.get_env().unwrap(), "")));
        succeeds(command.current_dir(&folder).args(arguments).args(flags).output().unwrap())
    };
    run(&["user", "add", "ann@example.com"], Vec::new());
    assert!(folder.path().join("postern-data/postern.db").exists());
    let flags = settings.iter().map(|setting| format!("--{}=", setting.get_long().unwrap()));
    assert!(run(&["user", "list"], flags.collect()).contains("ann@example.com"));
}

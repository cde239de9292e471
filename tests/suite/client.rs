use std::fs;
use std::io::Write;
use std::process::{Command, Output, Stdio};

use crate::support::*;

struct Terminal {
    folder: tempfile::TempDir,
    api: Api,
}

impl Terminal {
    fn of(server: &Server) -> Self {
        Self { folder: tempfile::tempdir().unwrap(), api: server.owner().api() }
    }

    fn run(&self, line: &str, input: &str) -> Output {
        let mut command = Command::new(env!("CARGO_BIN_EXE_postern"));
        command
            .args(line.split(' '))
            .current_dir(&self.folder)
            .env("XDG_STATE_HOME", self.folder.path());
        command.env("POSTERN_URL", &self.api.origin).env("POSTERN_API_KEY", &self.api.key);
        let mut child = command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        child.wait_with_output().unwrap()
    }
}

#[test]
fn a_file_is_sent_fetched_listed_and_revoked() {
    let server = Server::start();
    let terminal = Terminal::of(&server);
    let bytes = content(MIB);
    fs::write(terminal.folder.path().join("Übersicht.pdf"), &bytes).unwrap();
    let sent: Value =
        succeeds(terminal.run("send Übersicht.pdf --generate-password --max-uses 2 --json", ""))
            .parse()
            .unwrap();
    let get = format!("get {}", text(&sent["url"]));
    fails(terminal.run(&get, ""), "password is missing or wrong");
    assert_eq!(
        succeeds(terminal.run(&format!("{get} --password {}", text(&sent["password"])), "")),
        "Übersicht (2).pdf\n"
    );
    assert!(fs::read(terminal.folder.path().join("Übersicht (2).pdf")).unwrap() == bytes);

    let share_id = text(&sent["share_id"]);
    assert_eq!(
        succeeds(terminal.run("list", "")),
        format!("{share_id}\tfiles\tactive\t1\tÜbersicht.pdf\n")
    );
    succeeds(terminal.run(&format!("revoke {share_id}"), ""));
    fails(terminal.run(&get, ""), "no longer available");
    fails(terminal.run("revoke 0000000000000001", ""), "postern list");
    fails(terminal.run("send missing.pdf", ""), "missing.pdf");
}

#[test]
fn a_note_makes_an_exact_round_trip_through_pipes() {
    let server = Server::start();
    let terminal = Terminal::of(&server);
    let url = succeeds(terminal.run("send --expires-in 1h", "\n a\tb \r\nc"));
    assert_eq!(succeeds(terminal.run(&format!("get {}", url.trim()), "")), "\n a\tb \r\nc");
    fails(terminal.run("send --expires-in 900d", "x"), "90 days");
    assert_eq!(terminal.api.column("/shares", "kind"), ["note"]);
    assert!(succeeds(terminal.run("completions bash", "")).contains("--generate-password"));
    assert!(!succeeds(terminal.run("send --help", "")).contains("--data-dir"));
}

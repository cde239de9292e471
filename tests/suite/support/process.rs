//! The built binary, for what only a process can show.

use std::fs::{self, File};
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, ExitStatus, Output, Stdio};

use super::{Browser, Environment, Owner, PASSWORD, eventually};

pub struct Process {
    child: Child,
    outputs: PathBuf,
    pub url: String,
}

impl Environment {
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_postern"));
        command.args(arguments).args(self.flags());
        command
    }

    pub fn postern(&self, arguments: &[&str], input: &str) -> Output {
        let mut child = self
            .command(arguments)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        // A command that fails early does not read its input.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        child.wait_with_output().unwrap()
    }

    pub fn add_account(&self, email: &str, role: &str) {
        succeeds(
            self.postern(&["user", "add", email, "--role", role, "--password-stdin"], PASSWORD),
        );
    }
}

/// Gives what the command printed.
#[track_caller]
pub fn succeeds(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
pub fn fails(output: Output, words: &str) {
    let complaint = String::from_utf8(output.stderr).unwrap();
    assert!(!output.status.success() && output.stdout.is_empty());
    assert!(complaint.contains(words) && complaint.lines().count() == 1, "{complaint}");
}

impl Process {
    pub fn serve(env: &Environment, flags: &[&str]) -> Self {
        let outputs = env.path().join(format!("output-{}", postern::types::id::LinkId::generate()));
        let mut command = env.command(&["--listen=127.0.0.1:0", "--log-level=debug"]);
        let output = |extension| File::create(outputs.with_extension(extension)).unwrap();
        let child =
            command.args(flags).stdout(output("out")).stderr(output("err")).spawn().unwrap();
        let mut process = Self { child, outputs, url: String::new() };
        eventually(|| process.log().contains("\"listen\":"));
        process.url = format!(
            "http://{}",
            process.log().split("\"listen\":\"").nth(1).unwrap().split('"').next().unwrap()
        );
        assert_eq!(process.browser().get("/healthz").status, 200);
        process
    }

    pub fn browser(&self) -> Browser {
        Browser::new(&self.url)
    }

    pub fn sign_in(&self, email: &str) -> Owner {
        Owner::sign_in(self.browser(), email)
    }

    pub fn log(&self) -> String {
        fs::read_to_string(self.outputs.with_extension("err")).unwrap()
    }

    pub fn printed(&self) -> String {
        fs::read_to_string(self.outputs.with_extension("out")).unwrap()
    }

    pub fn signal(&self, name: &str) {
        assert!(
            Command::new("sh")
                .args(["-c", &format!("kill -{name} {}", self.child.id())])
                .status()
                .unwrap()
                .success()
        );
    }

    pub fn wait(&mut self) -> ExitStatus {
        self.child.wait().unwrap()
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}

//! A mail server on loopback, just real enough for the suite. tests/clients has real ones.

use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::{Arc, Mutex};

use mailparse::MailHeaderMap;

use super::{Browser, Reply, Server, eventually};

#[derive(Clone, Default)]
pub struct MailServer {
    url_flag: String,
    arrived: Arc<Mutex<Vec<ReceivedMail>>>,
    refusal: Arc<Mutex<Option<&'static str>>>,
}

pub struct ReceivedMail {
    pub to: String,
    pub subject: String,
    pub text: String,
}

impl Server {
    pub fn with_mail() -> (Self, MailServer) {
        let post = MailServer::start();
        (Self::with(&post.flags()), post)
    }

    pub fn wait_for_outbox(&self) {
        eventually(|| self.env.rows("mails WHERE next_attempt_at IS NOT NULL") == 0);
    }
}

impl MailServer {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let url_flag = format!("--smtp-url=smtp://{}", listener.local_addr().unwrap());
        let post = Self { url_flag, ..Self::default() };
        let serving = post.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming() {
                let post = serving.clone();
                std::thread::spawn(move || post.serve(stream?));
            }
        });
        post
    }

    /// The settings of a server that sends its mail here.
    pub fn flags(&self) -> [&str; 3] {
        [&self.url_flag, "--mail-from=postern@example.com", "--trusted-proxies=127.0.0.1"]
    }

    fn serve(&self, mut stream: TcpStream) -> std::io::Result<()> {
        let (mut lines, mut to) =
            (BufReader::new(stream.try_clone()?).lines().map_while(Result::ok), String::new());
        write!(stream, "220 test\r\n")?;
        while let Some(line) = lines.next() {
            let mut reply = "250 fine";
            if let Some(address) = line.strip_prefix("RCPT TO:<") {
                to = address.trim_end_matches('>').into();
                reply = self.refusal.lock().unwrap().unwrap_or(reply);
            } else if line == "DATA" {
                write!(stream, "354 go on\r\n")?;
                let raw =
                    (&mut lines).take_while(|line| line != ".").collect::<Vec<_>>().join("\r\n");
                let mail = mailparse::parse_mail(raw.as_bytes()).unwrap();
                let (subject, text) = (
                    mail.headers.get_first_value("Subject").unwrap(),
                    mail.subparts[0].get_body().unwrap(),
                );
                self.arrived.lock().unwrap().push(ReceivedMail { to: to.clone(), subject, text });
            }
            stream.write_all(format!("{reply}\r\n").as_bytes())?;
        }
        Ok(())
    }

    pub fn refuse(&self, reply: Option<&'static str>) {
        *self.refusal.lock().unwrap() = reply;
    }

    /// Waits for `count` mails, and fails if there are more. They are sorted by recipient.
    #[track_caller]
    pub fn take(&self, count: usize) -> Vec<ReceivedMail> {
        eventually(|| self.arrived.lock().unwrap().len() >= count);
        let letters = self.take_all();
        assert_eq!(letters.len(), count);
        letters
    }

    /// What has arrived so far, sorted by recipient.
    pub fn take_all(&self) -> Vec<ReceivedMail> {
        let mut letters = std::mem::take(&mut *self.arrived.lock().unwrap());
        letters.sort_by_key(|letter| letter.to.clone());
        letters
    }

    #[track_caller]
    pub fn one(&self) -> ReceivedMail {
        self.take(1).remove(0)
    }
}

impl ReceivedMail {
    pub fn url(&self) -> String {
        self.text.lines().find(|line| line.starts_with("http")).unwrap().into()
    }

    pub fn code(&self) -> String {
        self.text.lines().find(|line| line.len() == 6).unwrap().into()
    }
}

impl Browser {
    /// Loads a page for people who are not signed in, and sends its form.
    pub fn guest_form(&self, address: &str, fields: &[(&str, &str)]) -> Reply {
        let page = self.get(address).expect(200);
        let (csrf, token) =
            (page.hidden("csrf"), page.all_between("name=\"token\" value=\"", "\"").concat());
        self.post(
            self.url(address).path(),
            &[&[("csrf", csrf.as_str()), ("token", &token)], fields].concat(),
        )
    }
}

//! A webhook receiver on loopback, which answers with the status that the test sets.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::atomic::{AtomicU16, Ordering};
use std::sync::{Arc, Mutex};

use aws_lc_rs::hmac;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::Value;

pub const ALLOW_LOOPBACK: &str = "--webhook-allow-networks=127.0.0.1";

#[derive(Clone)]
pub struct Receiver {
    pub port: u16,
    status: Arc<AtomicU16>,
    /// Each request's `webhook-id` and body.
    seen: Arc<Mutex<Vec<(String, Value)>>>,
    /// Each request's signed text and `webhook-signature`.
    signed: Arc<Mutex<Vec<(String, String)>>>,
}

impl Receiver {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let receiver = Self {
            port: listener.local_addr().unwrap().port(),
            status: Arc::new(200.into()),
            seen: Arc::default(),
            signed: Arc::default(),
        };
        let serving = receiver.clone();
        std::thread::spawn(move || {
            for stream in listener.incoming() {
                // A server that stops during a delivery breaks its connection.
                let _ = serving.serve(stream.unwrap());
            }
        });
        receiver
    }

    fn serve(&self, mut stream: TcpStream) -> io::Result<()> {
        let mut reader = BufReader::new(&stream);
        let lines =
            (&mut reader).lines().take_while(|line| !line.as_ref().is_ok_and(String::is_empty));
        let head = lines.collect::<io::Result<Vec<String>>>()?;
        let header =
            |name| head.iter().find_map(|line| line.strip_prefix(name)).unwrap_or("0").to_owned();
        let mut raw = String::new();
        reader.take(header("content-length: ").parse().unwrap()).read_to_string(&mut raw)?;
        let body = serde_json::from_str(&raw).unwrap_or_default();
        let signed = format!("{}.{}.{raw}", header("webhook-id: "), header("webhook-timestamp: "));
        self.signed.lock().unwrap().push((signed, header("webhook-signature: ")));
        let status = self.status.load(Ordering::SeqCst);
        self.seen.lock().unwrap().push((header("webhook-id: "), body));
        write!(stream, "HTTP/1.1 {status} X\r\nLocation: /elsewhere\r\nConnection: close\r\n\r\n")
    }

    pub fn url(&self) -> String {
        format!("http://127.0.0.1:{}/hook", self.port)
    }

    pub fn answer(&self, status: u16) {
        self.status.store(status, Ordering::SeqCst);
    }

    /// Whether the last request was signed with this `whsec_…` secret.
    pub fn last_is_signed_with(&self, secret: &str) -> bool {
        let secret = STANDARD.decode(secret.strip_prefix("whsec_").unwrap()).unwrap();
        let (text, signature) = self.signed.lock().unwrap().last().unwrap().clone();
        let expected = hmac::sign(&hmac::Key::new(hmac::HMAC_SHA256, &secret), text.as_bytes());
        signature == format!("v1,{}", STANDARD.encode(expected))
    }

    pub fn seen(&self) -> Vec<(String, Value)> {
        self.seen.lock().unwrap().clone()
    }
}

//! A webhook receiver on loopback, which answers with the status that the test sets.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::sync::atomic::{AtomicU16, Ordering};
use std::sync::{Arc, Mutex};

use serde_json::Value;

#[derive(Clone)]
pub struct Receiver {
    pub port: u16,
    status: Arc<AtomicU16>,
    /// Each request's `webhook-id` and body.
    seen: Arc<Mutex<Vec<(String, Value)>>>,
}

impl Receiver {
    pub fn start() -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let receiver = Self {
            port: listener.local_addr().unwrap().port(),
            status: Arc::new(200.into()),
            seen: Arc::default(),
        };
        let serving = receiver.clone();
        std::thread::spawn(move || {
            listener.incoming().for_each(|stream| serving.serve(stream.unwrap()))
        });
        receiver
    }

    fn serve(&self, mut stream: TcpStream) {
        let mut reader = BufReader::new(&stream);
        let head: Vec<String> =
            (&mut reader).lines().map(Result::unwrap).take_while(|line| !line.is_empty()).collect();
        let header =
            |name| head.iter().find_map(|line| line.strip_prefix(name)).unwrap_or("0").to_owned();
        let body =
            serde_json::from_reader(reader.take(header("content-length: ").parse().unwrap()))
                .unwrap_or_default();
        let status = self.status.load(Ordering::SeqCst);
        self.seen.lock().unwrap().push((header("webhook-id: "), body));
        write!(stream, "HTTP/1.1 {status} X\r\nLocation: /elsewhere\r\nConnection: close\r\n\r\n")
            .unwrap();
    }

    pub fn url(&self) -> String {
        format!("http://127.0.0.1:{}/hook", self.port)
    }

    pub fn answer(&self, status: u16) {
        self.status.store(status, Ordering::SeqCst);
    }

    pub fn seen(&self) -> Vec<(String, Value)> {
        self.seen.lock().unwrap().clone()
    }
}

//! A request written by hand, for clients that stall, hang or vanish.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::time::{Duration, Instant};

use super::Browser;

pub struct RawRequest(TcpStream);

impl RawRequest {
    /// Sends the head of a request, with the browser's cookies.
    pub fn begin(browser: &Browser, method: &str, address: &str, headers: &[String]) -> Self {
        let url = browser.url(address);
        let mut wire = Self(TcpStream::connect(url.authority()).unwrap());
        wire.0.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
        let headers: String = headers.iter().map(|header| format!("{header}\r\n")).collect();
        let cookies = browser.cookies(address);
        wire.write(format!("{method} {} HTTP/1.1\r\nHost: test\r\nConnection: close\r\nCookie: {cookies}\r\n{headers}\r\n", url.path()).as_bytes());
        wire
    }

    pub fn patch(browser: &Browser, upload: &str, offset: usize, length: usize) -> Self {
        let headers = [
            "Tus-Resumable: 1.0.0".into(),
            "Content-Type: application/offset+octet-stream".into(),
            format!("Upload-Offset: {offset}"),
            format!("Content-Length: {length}"),
        ];
        Self::begin(browser, "PATCH", upload, &headers)
    }

    /// A form with one file of `length` bytes, up to that file's first byte.
    pub fn form(browser: &Browser, address: &str, length: usize) -> Self {
        let start =
            "--b\r\nContent-Disposition: form-data; name=\"files\"; filename=\"slow.bin\"\r\n\r\n";
        let headers = [
            "Content-Type: multipart/form-data; boundary=b".into(),
            format!("Content-Length: {}", start.len() + length + 9),
        ];
        let mut wire = Self::begin(browser, "POST", address, &headers);
        wire.write(start.as_bytes());
        wire
    }

    pub fn end_form(&mut self) {
        self.write(b"\r\n--b--\r\n");
    }

    pub fn write(&mut self, bytes: &[u8]) {
        self.0.write_all(bytes).unwrap();
    }

    pub fn status(&mut self) -> u16 {
        let mut start = [0; 12];
        self.0.read_exact(&mut start).unwrap();
        std::str::from_utf8(&start[9..]).unwrap().parse().unwrap()
    }

    /// Whether the server resets the connection while nothing is read from it.
    pub fn is_cut_within(&self, time: Duration) -> bool {
        let began = Instant::now();
        while self.0.take_error().unwrap().is_none() {
            if began.elapsed() > time {
                return false;
            }
            std::thread::sleep(Duration::from_millis(25));
        }
        true
    }

    /// How many more bytes come before the connection ends, in order or not.
    pub fn rest(self) -> usize {
        self.rest_bytes().len()
    }

    pub fn rest_bytes(mut self) -> Vec<u8> {
        let mut rest = Vec::new();
        let _ = self.0.read_to_end(&mut rest);
        rest
    }
}

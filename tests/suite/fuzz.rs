//! Mutated input to every parser that a request reaches. None may give a 5xx or drop the connection.
//! `ROUNDS` and `SEED` make a longer or another run.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::support::*;

const SPLINTERS: &[&str] = &[
    "",
    "\0",
    "\r\n",
    "\"",
    "\\",
    "%",
    "%00",
    "%2e%2e/",
    "..",
    "/",
    ",",
    ";",
    "=",
    "-",
    "<",
    "@",
    " ",
    "\t",
    "ä",
    "🤯",
    "\u{feff}",
    "\u{202e}",
    "[",
    "{",
    "0",
    "-1",
    "9223372036854775807",
    "99999999999999999999",
    "1e999",
    "+262143-12-31",
    "0000-01-01",
    "::",
    "/999",
];

fn mutated(sample: &str, edits: &[(Index, usize, &str)]) -> Vec<u8> {
    let mut bytes = sample.as_bytes().to_vec();
    for (at, length, splinter) in edits {
        let at = at.index(bytes.len() + 1);
        bytes.splice(at..(at + length).min(bytes.len()), splinter.bytes());
    }
    bytes
}

#[test]
fn no_mutated_request_breaks_the_server() {
    let server = Server::with(&["--rate-limit=0", "--trusted-proxies=127.0.0.1"]);
    let admin = server.admin();
    let (api, file, request) =
        (admin.api(), admin.files(&[("a", b"x"), ("b", b"y")], &[]), admin.request(&[]));
    let tracking = api.app_link(json!({"type": "t", "max_uses": null}));
    let links = format!("/api/v1{}/links", request.page);
    let in_header = |bytes: &[u8]| {
        bytes.iter().copied().filter(|byte| *byte >= b' ' && *byte != 0x7f).collect::<Vec<u8>>()
    };
    let as_text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let header = |browser: &Browser, name, method, address: &str, bytes: &[u8]| {
        browser.with(name, in_header(bytes)).ask(method, address)
    };
    let post = |browser: &Browser, address: &str, bytes: &[u8]| {
        browser.send("POST", address, |request| request.body(bytes.to_vec()))
    };
    let query = |browser: &Browser, route, bytes: &[u8]| {
        browser.get(&format!("{route}?{}", as_text(bytes)))
    };
    let field = |name, bytes: &[u8]| {
        admin.try_share(
            "request",
            &[(name, &as_text(bytes)), ("expires_in", "date"), ("max_uses", "0")],
            &[],
        )
    };
    let (uploader, multipart) = (
        server.browser().tus().with("upload-length", "0"),
        server.browser().with("content-type", "multipart/form-data; boundary=b"),
    );
    let proxy = api.with("x-link-token", text(&tracking["token"]));

    type Target<'a> = (&'a str, &'a dyn Fn(&[u8]) -> Reply);
    let targets: &[Target] = &[
        ("bytes=0-99", &|bytes| {
            header(&server.browser(), "range", "GET", &file.at("download"), bytes)
        }),
        ("[2001:db8::1]:80, 203.0.113.7", &|bytes| {
            header(&server.browser(), "x-forwarded-for", "GET", &file.url, bytes)
        }),
        ("Mozilla/5.0 (compatible; Bot/1)", &|bytes| {
            header(&server.browser(), "user-agent", "GET", &file.url, bytes)
        }),
        ("postern_visit=0000000000000001AAAA; postern=x", &|bytes| {
            header(&server.browser(), "cookie", "GET", &file.url, bytes)
        }),
        ("a b,filename YS9iLnR4dA==", &|bytes| {
            header(&uploader, "upload-metadata", "POST", &request.at("tus"), bytes)
        }),
        ("12", &|bytes| {
            header(
                &uploader.with("upload-metadata", "filename YQ=="),
                "upload-length",
                "POST",
                &request.at("tus"),
                bytes,
            )
        }),
        ("https://app.example/in/a?token=b", &|bytes| {
            header(&proxy, "x-original-url", "GET", "/api/v1/forward-auth?type=t", bytes)
        }),
        (
            "--b\r\nContent-Disposition: form-data; name=\"files\"; filename=\"a/b.txt\"\r\n\r\nx\r\n--b--\r\n",
            &|bytes| post(&multipart, &request.at("upload"), bytes),
        ),
        ("Title\nName;Email\n\"Doe, J\";j@example.com\n", &|bytes| {
            post(&api, "/api/v1/recipient-lists", bytes)
        }),
        (
            r#"{"expires_at":"2030-01-01T00:00:00Z","max_uses":1,"recipient":"A <a@b.c>"}"#,
            &|bytes| post(&api, &links, bytes),
        ),
        (
            r#"{"type":"t","target_url":"https://a.example/?b#c","data":[1],"expires_in":60}"#,
            &|bytes| post(&api, "/api/v1/app-links", bytes),
        ),
        (
            "ip=10.0.0.0/8&from=2026-01-01&to=2030-01-01T09:00&share=a&after=00000000000000ff",
            &|bytes| query(&admin, "/admin/audit", bytes),
        ),
        ("from=2026-01-01T00:00:00Z&recipient=a&cursor=00000000000000ff&limit=5", &|bytes| {
            query(&api, "/api/v1/audit", bytes)
        }),
        ("\"Doe, J\" <j@example.com>; a@b.c (x)", &|bytes| field("recipients", bytes)),
        ("1.5 GiB", &|bytes| field("size_cap", bytes)),
        ("2030-01-01", &|bytes| field("expires_at", bytes)),
    ];
    let number = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let config = Config {
        cases: number("ROUNDS", 800) as u32,
        rng_seed: RngSeed::Fixed(number("SEED", 410)),
        failure_persistence: None,
        ..Config::default()
    };
    let edits = prop::collection::vec((any::<Index>(), 0..12usize, select(SPLINTERS)), 1..4);
    let outcome = TestRunner::new(config).run(&(0..targets.len(), edits), |(target, edits)| {
        let (sample, send) = targets[target];
        let input = mutated(sample, &edits);
        prop_assert!(send(&input).status < 500, "{:?}", as_text(&input));
        Ok(())
    });
    outcome.unwrap();
}

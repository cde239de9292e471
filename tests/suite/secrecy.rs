use crate::support::*;

#[test]
fn after_a_full_run_no_secret_stands_in_the_database_the_storage_or_the_log() {
    let env = Environment::new();
    let mut process = Process::serve(&env, &[]);
    let setup_token = process.printed().split("token=").nth(1).unwrap().trim().to_owned();
    let browser = process.browser();
    let csrf = browser.get(&format!("/setup?token={setup_token}")).hidden("csrf");
    let fields = [
        ("csrf", csrf.as_str()),
        ("token", &setup_token),
        ("email", "ann@example.com"),
        ("password", PASSWORD),
        ("time_zone", "UTC"),
    ];
    browser.post("/setup", &fields).expect(303);
    let owner = Owner::of(browser);
    process
        .browser()
        .sign_in("typed-in-the-wrong-field@secret.example", "mistyped-account-password")
        .expect(422);

    let rules = [
        ("password", "link-password"),
        ("message", "covering-message"),
        ("reshareable", "yes"),
        ("title", "readable title"),
    ];
    let note = owner.note("note-content", &rules);
    let file = owner.file("file-content ".repeat(20_000).as_bytes(), &rules);
    let redirect = owner.redirect(&rules);
    let request = owner.request(&rules);
    let visitor = process.browser();
    let mut secrets = vec![setup_token];
    for made in [&note, &file, &redirect, &request] {
        visitor.get(&format!("{}?password=link-password", made.url)).expect(401);
        visitor.post(&made.url, &[("password", "wrong-guess")]).expect(401);
        visitor
            .with("user-agent", &made.url)
            .with("referer", &made.url)
            .post(&made.url, &[("password", "link-password")])
            .expect(303);
        visitor.get(&made.at("download"));
        visitor.get(&format!("{}x", made.url)).expect(410);
        secrets.extend([
            made.token().to_owned(),
            visitor.cookies(&made.url).split("visit=").nth(1).unwrap().to_owned(),
        ]);
    }
    let upload = visitor.announce(&request.at("tus"), "half.txt", 100).location();
    visitor.append(&upload, 0, b"half-uploaded-content").expect(204);
    let api = owner.api();
    let app_link =
        Api::of(api.with("idempotency-key", "once")).app_link(json!({"data": "app-link-data"}));
    api.call("POST", "/app-links/consume", json!({"token": app_link["token"], "type": "login"}))
        .expect(200);
    let webhook = api.create("/webhooks", json!({"url": "http://localhost:9/hook-secret"}));
    secrets.extend([
        text(&app_link["token"]),
        text(&webhook["secret"]),
        "app-link-data".into(),
        "hook-secret".into(),
    ]);
    secrets.push(api.key.replace("postern_", ""));
    // A failure is logged too.
    env.execute("ALTER TABLE parts RENAME TO away");
    visitor.get(&file.at("download")).expect(503);
    process.signal("TERM");
    assert!(process.wait().success());

    let typed = [
        PASSWORD,
        "typed-in-the-wrong",
        "mistyped-account",
        "link-password",
        "wrong-guess",
        "covering-message",
    ];
    secrets.extend(
        typed
            .into_iter()
            .chain(["note-content", "file-content", "example.com/target", "half-uploaded"])
            .map(String::from),
    );
    let stored: Vec<u8> = env.objects().iter().flat_map(|name| env.read_object(name)).collect();
    assert!(stored.len() > 260_000);
    let [database, stored] =
        [env.database_bytes(), stored].map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
    let log = process.log();
    assert!(database.contains("readable title") && log.contains("/p/{token}/download"));
    for (name, haystack) in [("database", &database), ("storage", &stored), ("log", &log)] {
        for secret in &secrets {
            let in_hex = postern::types::text::hex(secret.as_bytes());
            assert!(
                !haystack.contains(secret) && !haystack.contains(&in_hex),
                "{secret} is in the {name}"
            );
        }
    }
    assert!(log.lines().all(|line| serde_json::from_str::<serde_json::Value>(line).is_ok()));
}

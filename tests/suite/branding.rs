use crate::support::*;

fn save(admin: &Owner, name: &str, logo: &[u8]) -> Reply {
    let fields = [
        ("csrf", admin.csrf.as_str()),
        ("name", name),
        ("accent", "#ffff00"),
        ("help_url", "https://example.com/help"),
    ];
    let mut body = Vec::new();
    for (name, value) in fields {
        body.extend(
            format!("--b\r\nContent-Disposition: form-data; name=\"{name}\"\r\n\r\n{value}\r\n")
                .bytes(),
        );
    }
    body.extend(
        b"--b\r\nContent-Disposition: form-data; name=\"logo\"; filename=\"logo.png\"\r\n\r\n",
    );
    body.extend([logo, b"\r\n--b--\r\n"].concat());
    admin.with("content-type", "multipart/form-data; boundary=b").send(
        "POST",
        "/admin/branding",
        |request| request.body(body),
    )
}

#[test]
fn the_brand_reaches_pages_mails_and_other_nodes_as_text() {
    let (server, post) = Server::with_mail();
    let other_node = Process::serve(&server.env, &[]);
    let (admin, visitor) = (server.admin(), server.browser());
    visitor.get("/p/dead").expect(410).says("Postern");
    save(&admin, "Clinic <b>", b"\x89PNG picture").expect(303);
    let page = visitor
        .get("/p/dead")
        .expect(410)
        .says("Clinic &#60;b&#62;")
        .says("https://example.com/help")
        .omits("Postern");
    let version = page.between("/brand/", "/");
    let logo = visitor.get(&format!("/brand/{version}/logo"));
    assert_eq!(
        (logo.header("content-type").as_str(), &logo.body[..]),
        ("image/png", &b"\x89PNG picture"[..])
    );
    // Yellow is unreadable on white, and fine in the dark.
    let style = visitor.get(&format!("/brand/{version}/accent.css")).all_between("--accent:", "}");
    assert_eq!(style, ["#666600", "#ffff00"]);
    visitor.guest_form("/login/mail", &[("email", "admin@example.com")]);
    let letter = post.one();
    assert_eq!(letter.subject, "Sign in to Clinic <b>");
    assert!(letter.text.contains("Help: https://example.com/help"));
    eventually(|| other_node.browser().get("/p/dead").text() == page.text());
}

#[test]
fn a_bad_logo_or_address_changes_nothing() {
    let server = Server::start();
    let admin = server.admin();
    save(&admin, "Typed", b"<svg onload='alert(1)'/>")
        .expect(422)
        .says("PNG or JPEG picture")
        .says("value=\"Typed\"");
    save(&admin, "Typed", &[b"\x89PNG", &content(128 * 1024)[..]].concat()).expect(413);
    admin.submit("/admin/branding", &[("privacy_url", "javascript:alert(1)")]).expect(422);
    admin.submit("/admin/branding", &[("accent", "red;}body{")]).expect(422);
    server.browser().get("/p/dead").omits("Typed").omits("/brand/");
}

//! Links as mail and chat programs leave them.

use crate::support::*;

const ENDINGS: [&str; 12] =
    [".", ")", "%3E", "%20", ").", ",", "/", "/.", "_", "%E2%80%8B", "Thanks", "&utm_source=x"];

#[test]
fn a_link_opens_whatever_follows_it_and_a_dead_one_still_looks_like_any_other() {
    let server = Server::start();
    let owner = server.owner();
    let (live, dead) = (owner.file(b"content", &[]), owner.file(b"content", &[]));
    owner.revoke(&dead);
    let gone = server.browser().get(&dead.url).body;
    for ending in ENDINGS {
        server.browser().get(&format!("{}{ending}", live.url)).expect(200).says("report.pdf");
        assert!(server.browser().get(&format!("{}{ending}", dead.url)).expect(410).body == gone);
    }
    let (start, end) = live.url.split_at(live.url.len() - 20);
    server.browser().get(&format!("{start}%0D%0A{end}")).expect(200);
    server.browser().post(&format!("{}./download", live.url), &[]).says("content");
    server.browser().get(&format!("{}.", &live.url[..live.url.len() - 1])).expect(410);
}

#[test]
fn a_second_click_on_the_damaged_link_is_within_the_visit() {
    let server = Server::start();
    let (made, visitor) =
        (server.owner().note("the secret", &[("max_uses", "1")]), server.browser());
    let damaged = format!("{}).", made.url);
    let gate = visitor.get(&damaged).expect(200);
    let opened = visitor.post_form(
        &gate.between("action=\"", "\""),
        &gate.hidden_fields_beside("gate_key"),
        &[],
    );
    visitor.get(&opened.expect(303).location()).says("the secret");
    visitor.get(&damaged).says("the secret");
}

#[test]
fn invitations_and_app_links_bear_punctuation_too() {
    let server = Server::start();
    let admin = server.admin();
    let invitation = admin
        .submit("/admin/accounts", &[("email", "new@example.com"), ("role", "owner")])
        .secret();
    server.browser().get(&format!("{invitation}.")).expect(200);
    let api = admin.api();
    let token = text(&api.app_link(json!({}))["token"]);
    let consume = |ending| {
        api.call(
            "POST",
            "/app-links/consume",
            json!({"token": format!("{token}{ending}"), "type": "login"}),
        )
    };
    consume("abc").expect(410);
    consume(").").expect(200);
}

#[test]
fn a_wrong_method_on_a_live_link_is_a_405_that_names_the_right_ones() {
    let server = Server::start();
    let made = server.owner().request(&[("password", "pw")]);
    assert_eq!(server.browser().get(&made.at("upload")).expect(405).header("allow"), "POST");
    assert_eq!(
        server.browser().ask("DELETE", &made.url).expect(405).header("allow"),
        "GET, POST, HEAD"
    );
    server.browser().get(&made.at("no-such-route")).expect(404);
}

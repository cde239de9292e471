//! What an account began or was given ends with its right, and no change slips in after that.

use std::time::Duration;

use postern::accounts::admin::AccountChange;
use postern::types::role::Role;

use crate::support::*;

/// Runs `request` up to its password hash, then `meanwhile`, and then the rest of it.
fn interrupted(
    server: &Server,
    request: impl FnOnce() -> Reply + Send,
    meanwhile: impl FnOnce(),
) -> Reply {
    let mut turns = Vec::new();
    let next_turn = || async {
        Ok(tokio::time::timeout(
            Duration::from_millis(100),
            server.services.hasher.acquire_permit(),
        )
        .await)
    };
    while let Ok(turn) = server.run(next_turn()) {
        turns.push(turn);
    }
    std::thread::scope(|scope| {
        let waiting = scope.spawn(request);
        std::thread::sleep(Duration::from_secs(1));
        meanwhile();
        drop(turns);
        waiting.join().unwrap()
    })
}

#[test]
fn a_member_who_is_removed_while_adding_a_link_makes_none() {
    let server = Server::start();
    let (manager, member) = (server.owner(), server.signed_in("bob@example.com", Role::Owner));
    let organization = manager.organization(&[(&member, "bob@example.com")]);
    let (made, api) = (member.redirect(&[("organization_id", &organization)]), member.api());
    let removal = format!(
        "/organizations/{organization}/members/{}/remove",
        server.account_id("bob@example.com")
    );
    let add = || api.call("POST", &format!("{}/links", made.page), json!({"password": "pw"}));
    interrupted(&server, add, || drop(manager.submit(&removal, &[]).expect(303))).expect(404);
    assert_eq!(manager.links(&made).len(), 1);
}

#[test]
fn an_account_that_is_disabled_during_a_change_changes_nothing() {
    let server = Server::start();
    let owner = server.owner();
    let (made, api) = (owner.redirect(&[]), owner.api());
    let link = owner.links(&made).remove(0);
    let change = || api.call("PATCH", &link, json!({"password": "pw"}));
    interrupted(&server, change, || {
        server.change_account("owner@example.com", AccountChange::Disable)
    })
    .expect(401);
    server.change_account("owner@example.com", AccountChange::Enable);
    server.browser().get(&made.url).expect(302);
}

#[test]
fn a_disabled_accounts_webhooks_stop() {
    let server = Server::without_outbox(Environment::new(), &[ALLOW_LOOPBACK]);
    let (owner, receiver) = (server.owner(), Receiver::start());
    owner.api().create("/webhooks", json!({"url": receiver.url()}));
    server.browser().get(&owner.redirect(&[("expires_in", "1m")]).url).expect(302);
    let waiting = || server.env.rows("deliveries WHERE next_attempt_at IS NOT NULL");
    assert_eq!(waiting(), 1);
    server.change_account("owner@example.com", AccountChange::Disable);
    server.pass(chrono::TimeDelta::minutes(1));
    server.clean_up();
    assert_eq!((waiting(), server.details("link_expired").len()), (0, 1));

    server.change_account("owner@example.com", AccountChange::Enable);
    server.start_outbox();
    server.browser().get(&server.owner_again().redirect(&[]).url).expect(302);
    eventually(|| waiting() == 0);
    assert_eq!(receiver.seen().len(), 1);
}

#[test]
fn posterns_own_links_cause_no_webhook() {
    let server = Server::with(&[ALLOW_LOOPBACK]);
    let (admin, receiver) = (server.admin(), Receiver::start());
    admin.api().create("/webhooks", json!({"url": receiver.url()}));
    for _ in 0..2 {
        admin
            .submit("/admin/accounts", &[("email", "new@example.com"), ("role", "owner")])
            .expect(200);
    }
    let reset = admin
        .submit(&format!("/admin/accounts/{}/reset", server.account_id("admin@example.com")), &[])
        .secret();
    server.browser().guest_form(&reset, &[("password", "walnut ferry signal 88")]).expect(303);
    assert_eq!((server.details("consume").len(), server.details("revoke").len()), (1, 1));
    assert_eq!(server.env.rows("deliveries"), 0);
}

#[test]
fn what_an_admin_gave_out_does_not_come_back_with_the_role_or_the_account() {
    let server = Server::start();
    server.add_account("other@example.com", Role::Admin);
    server.add_account("admin@example.com", Role::Admin);
    let rounds = [
        (AccountChange::Role(Role::Owner), AccountChange::Role(Role::Admin)),
        (AccountChange::Disable, AccountChange::Enable),
    ];
    for (loss, comeback) in rounds {
        let admin = Owner::sign_in(server.browser(), "admin@example.com");
        let reset = format!("/admin/accounts/{}/reset", server.account_id("other@example.com"));
        let given_out = [
            admin.submit(&reset, &[]).secret(),
            admin
                .submit("/admin/accounts", &[("email", "new@example.com"), ("role", "admin")])
                .secret(),
            admin.submit("/admin/audit/reviewers", &[("reviewer", "Outside")]).secret(),
        ];
        let statuses = || given_out.each_ref().map(|link| server.browser().get(link).status);
        assert_eq!(statuses(), [200; 3]);
        server.change_account("admin@example.com", loss);
        assert_eq!(statuses(), [410; 3]);
        server.change_account("admin@example.com", comeback);
        assert_eq!(statuses(), [410; 3]);
    }
}

#[test]
fn transfers_that_end_after_a_member_has_left_are_told_to_the_new_owner() {
    let server = Server::with(&[ALLOW_LOOPBACK]);
    let (manager, member) = (server.owner(), server.signed_in("bob@example.com", Role::Owner));
    let [managers, members] = [&manager, &member].map(|account| {
        let receiver = Receiver::start();
        account.api().create(
            "/webhooks",
            json!({"url": receiver.url(), "events": ["download.completed", "upload.received"]}),
        );
        receiver
    });
    let organization = manager.organization(&[(&member, "bob@example.com")]);
    let belongs = [("organization_id", organization.as_str())];
    let (request, files) = (member.request(&belongs), member.file(&content(4 * MIB), &belongs));
    eventually(|| server.env.rows("deliveries WHERE delivered_at IS NULL") == 0);
    let before = members.seen().len();
    let mut download = RawRequest::begin(&server.browser(), "GET", &files.at("download"), &[]);
    let mut upload = RawRequest::form(&server.browser(), &request.at("upload"), 2);
    upload.write(b"a");
    assert_eq!(download.status(), 200);
    eventually(|| server.env.rows("files") == 2);
    member
        .submit(
            &format!(
                "/organizations/{organization}/members/{}/remove",
                server.account_id("bob@example.com")
            ),
            &[],
        )
        .expect(303);

    upload.write(b"b");
    upload.end_form();
    assert!(upload.status() == 303 && download.rest() > 4 * MIB);
    eventually(|| managers.seen().len() + members.seen().len() == before + 2);
    assert_eq!(managers.seen().len(), 2);
}

#[test]
fn a_reviewers_view_is_not_widened_by_renaming_a_share() {
    let server = Server::start();
    let admin = server.admin();
    admin.redirect(&[("title", "Case 17"), ("recipients", "meant@example.com")]);
    let other = admin.redirect(&[("title", "Other"), ("recipients", "private@example.com")]);
    let link =
        admin.submit("/admin/audit/reviewers?share=case", &[("reviewer", "Outside")]).secret();
    admin.api().call("PATCH", &other.page, json!({"title": "Case 18"})).expect(200);
    server.browser().get(&link).says("meant@example.com").omits("private@example.com");
}

//! What owners do to shares and links, through the API.

use std::sync::LazyLock;
use std::time::Instant;

use super::state::{Link, Share};
use super::steps::{ACCOUNTS, By, Kind, RuleChange, Rules};
use super::world::World;
use crate::support::*;

/// More than a connection holds, so that a download which is not read keeps running.
pub static FILE: LazyLock<Vec<u8>> = LazyLock::new(|| content(2 * MIB));
pub const NOTE: &str = "the note";

impl World<'_> {
    pub fn create(&mut self, account: usize, kind: Kind, in_organization: bool, rules: Rules) {
        if self.model.is_disabled[account] {
            return;
        }
        let mut body = match kind {
            Kind::Files => json!({"kind": "files"}),
            Kind::Request => json!({"kind": "request"}),
            Kind::Note => json!({"kind": "note", "note": NOTE}),
            Kind::Redirect => json!({"kind": "redirect", "target_url": "https://example.com/"}),
        };
        let in_organization = in_organization && self.model.members.contains(&account);
        if in_organization {
            body["organization_id"] = json!(self.organization.rsplit('/').next());
        }
        let api = self.api(account);
        let route = api.share(body);
        if kind == Kind::Files {
            let upload = format!("/api/v1{route}/files?name=a.bin");
            api.send("POST", &upload, |request| request.body(FILE.clone())).expect(201);
        }
        self.model.shares.push(Share {
            route,
            kind,
            owner: account,
            in_organization,
            is_deleted: false,
            is_destroyed: false,
            was_over_at_restore: false,
            file_count: usize::from(kind == Kind::Files),
        });
        self.add_link(By::Anyone(account), self.model.shares.len() - 1, rules);
    }

    pub fn add_link(&mut self, by: By, share: usize, rules: Rules) {
        let Some((account, share)) = self.choose_share(by, share) else { return };
        let recipient = format!("recipient{}@example.com", self.model.links.len());
        let password = rules.has_password.then(|| "first".to_owned());
        let body = json!({
            "expires_in": rules.life * 60,
            "max_uses": rules.max_uses,
            "password": password,
            "recipient": recipient,
            "send_email": rules.is_mailed,
        });
        let conflict = self.model.shares[share].is_destroyed.then_some(409);
        let Some(made) = self.on_share(account, share, ("POST", "/links"), body, conflict) else {
            return;
        };
        self.model.links.push(Link {
            id: text(&made.json()["id"]),
            url: text(&made.json()["url"]),
            share,
            owner: self.owner_of_new_link(account, share),
            expires_at: self.model.now + rules.life,
            max_uses: rules.max_uses,
            uses: 0,
            password,
            revoked_at: None,
            recipient,
            has_queued_mail: rules.is_mailed,
        });
    }

    pub fn change_rules(&mut self, by: By, link: usize, change: RuleChange) {
        let Some((account, link)) = self.choose_link(by, link) else { return };
        let mut changed = self.model.links[link].clone();
        let body = match change {
            RuleChange::NewPassword => {
                changed.password = Some(format!("{}!", changed.password.unwrap_or_default()));
                json!({"password": changed.password})
            }
            RuleChange::NoPassword => {
                changed.password = None;
                json!({"password": null})
            }
            RuleChange::OneMoreUse => {
                changed.max_uses = Some(changed.uses + 1);
                json!({"max_uses": changed.max_uses})
            }
            RuleChange::Life(life) => {
                changed.expires_at = self.model.now + life;
                json!({"expires_in": life * 60})
            }
        };
        if self.on_link(account, link, ("PATCH", ""), body, true).is_some() {
            self.model.links[link] = changed;
            if matches!(change, RuleChange::NewPassword) {
                self.model.end_visits(link);
            }
        }
    }

    pub fn revoke(&mut self, by: By, link: usize) {
        let Some((account, link)) = self.choose_link(by, link) else { return };
        if self.on_link(account, link, ("POST", "/revoke"), json!({}), false).is_some() {
            self.model.revoke(link);
        }
    }

    pub fn replace(&mut self, by: By, link: usize) {
        let Some((account, link)) = self.choose_link(by, link) else { return };
        let Some(made) = self.on_link(account, link, ("POST", "/replace"), json!({}), true) else {
            return;
        };
        let old = self.model.links[link].clone();
        self.model.revoke(link);
        self.model.links.push(Link {
            id: text(&made.json()["id"]),
            url: text(&made.json()["url"]),
            owner: self.owner_of_new_link(account, old.share),
            max_uses: old.max_uses.map(|max| max - old.uses),
            uses: 0,
            has_queued_mail: false,
            ..old
        });
    }

    pub fn revoke_all(&mut self, by: By, share: usize) {
        let Some((account, share)) = self.choose_share(by, share) else { return };
        if self.on_share(account, share, ("POST", "/revoke"), json!({}), None).is_some() {
            self.model.links_of(share).into_iter().for_each(|link| self.model.revoke(link));
        }
    }

    pub fn delete(&mut self, by: By, share: usize) {
        let Some((account, share)) = self.choose_share(by, share) else { return };
        if self.on_share(account, share, ("DELETE", ""), json!({}), None).is_some() {
            self.model.links_of(share).into_iter().for_each(|link| self.model.revoke(link));
            self.model.shares[share].is_deleted = true;
        }
    }

    /// A link of a disabled owner would not open, so it belongs to the member who made it.
    fn owner_of_new_link(&self, account: usize, share: usize) -> usize {
        let owner = self.model.shares[share].owner;
        if self.model.is_disabled[owner] { account } else { owner }
    }

    fn choose_share(&self, by: By, share: usize) -> Option<(usize, usize)> {
        let share = share.checked_rem(self.model.shares.len())?;
        let account = match by {
            By::Anyone(account) => account,
            By::Manager(first) => (first..first + ACCOUNTS)
                .map(|account| account % ACCOUNTS)
                .find(|account| self.model.refusal(*account, share).is_none())?,
        };
        Some((account, share))
    }

    fn choose_link(&self, by: By, link: usize) -> Option<(usize, usize)> {
        let link = link.checked_rem(self.model.links.len())?;
        let (account, _) = self.choose_share(by, self.model.links[link].share)?;
        Some((account, link))
    }

    fn on_share(
        &mut self,
        account: usize,
        share: usize,
        (method, action): (&str, &str),
        body: Value,
        conflict: Option<u16>,
    ) -> Option<Reply> {
        let Share { route, is_deleted, .. } = &self.model.shares[share];
        let refusal = self.model.refusal(account, share).or(is_deleted.then_some(404)).or(conflict);
        self.call(account, method, &format!("{route}{action}"), body, refusal)
    }

    fn on_link(
        &mut self,
        account: usize,
        link: usize,
        (method, action): (&str, &str),
        body: Value,
        needs_life: bool,
    ) -> Option<Reply> {
        let Link { id, share, .. } = &self.model.links[link];
        let conflict = (needs_life && !self.model.is_live(link)).then_some(409);
        let refusal = self.model.refusal(account, *share).or(conflict);
        self.call(account, method, &format!("/links/{id}{action}"), body, refusal)
    }

    /// Gives the answer if the call was to succeed.
    fn call(
        &mut self,
        account: usize,
        method: &str,
        route: &str,
        body: Value,
        refusal: Option<u16>,
    ) -> Option<Reply> {
        let reply = self.api(account).call(method, route, body);
        self.changed_at = Instant::now();
        let refused_with = (reply.status >= 300).then_some(reply.status);
        assert_eq!(refused_with, refusal, "a change is refused exactly when it should be");
        refusal.is_none().then_some(reply)
    }
}

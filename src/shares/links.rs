//! What an owner does with the links of a share.

use std::collections::HashSet;

use diesel::prelude::*;

use super::Share;
use super::cover::Cover;
use crate::accounts::Caller;
use crate::audit::{self, Action, Detail};
use crate::base::Base;
use crate::clock::Timestamp;
use crate::db::Conn;
use crate::db::schema::links;
use crate::email::Mailbox;
use crate::error::{Error, Result};
use crate::id::Id;
use crate::instance::Instance;
use crate::language::Language;
use crate::links::throttle::{self, Target};
use crate::links::{Expiry, Issued, Link, Status, Terms, Token, check_max_uses, codes, visits};
use crate::outbox::mail::{Mail, MailState};
use crate::passwords::Password;
use crate::policy::Policy;
use crate::text;

const MAX_LINKS_IN_SHARE: usize = 5000;
const MAX_RECIPIENT_CHARS: usize = 320;

#[derive(Default)]
pub struct NewLinks {
    /// One link for each, or a single link if there are none.
    pub recipients: Vec<String>,
    pub expiry: Expiry,
    pub max_uses: Option<i64>,
    pub password: Option<Password>,
    pub reshareable: bool,
    pub verify_email: bool,
    pub send_email: bool,
    pub language: Language,
}

/// Fields left at `None` stay as they are.
#[derive(Default)]
pub struct LinkChange {
    pub expiry: Option<Expiry>,
    pub max_uses: Option<Option<i64>>,
    pub password: Option<Option<Password>>,
}

pub struct ShareLink {
    pub link: Link,
    pub url: String,
    pub is_mailed: bool,
}

/// Checked, with the slow hash done, so that the transaction is short.
pub(super) struct PreparedLinks {
    recipients: Vec<Option<String>>,
    expires_at: Option<Timestamp>,
    max_uses: Option<i64>,
    password_hash: Option<String>,
    reshareable: bool,
    verify_email: bool,
    send_email: bool,
    language: Language,
}

impl NewLinks {
    pub(super) async fn prepare(self, instance: &Instance) -> Result<PreparedLinks> {
        let expires_at = self.expiry.resolve(instance.lifetimes().await?, instance.clock.now())?;
        check_max_uses(self.max_uses, 0)?;
        let (mut recipients, mut seen) = (Vec::new(), HashSet::new());
        for recipient in &self.recipients {
            let recipient = text::line("recipients", recipient, MAX_RECIPIENT_CHARS)?;
            if !recipient.is_empty() && seen.insert(recipient.to_lowercase()) {
                recipients.push(Some(recipient));
            }
        }
        if recipients.is_empty() {
            recipients.push(None);
        }
        for (field, _) in [("send_email", self.send_email), ("verify_email", self.verify_email)]
            .into_iter()
            .filter(|(_, is_on)| *is_on)
        {
            instance.config.check_mail(field)?;
            recipients.iter().try_for_each(|recipient| {
                Mailbox::parse("recipients", recipient.as_deref().unwrap_or_default()).map(drop)
            })?;
        }
        let password_hash = instance.hasher.hash_if_any(self.password).await?;
        Ok(PreparedLinks {
            recipients,
            expires_at,
            max_uses: self.max_uses,
            password_hash,
            reshareable: self.reshareable,
            verify_email: self.verify_email,
            send_email: self.send_email,
            language: self.language,
        })
    }
}

impl PreparedLinks {
    pub fn issue(
        self,
        conn: &mut Conn,
        base: &Base,
        caller: &Caller,
        share: &Share,
    ) -> Result<Vec<ShareLink>> {
        share.lock(conn)?.check_has_content()?;
        let policy = Policy::load(conn)?;
        share.check_allowed(&policy, &base.keys)?;
        policy.check_guard(self.password_hash.is_some() || self.verify_email)?;
        let existing: i64 =
            links::table.filter(links::share_id.eq(share.id)).count().get_result(conn)?;
        if existing as usize + self.recipients.len() > MAX_LINKS_IN_SHARE {
            return Err(Error::invalid("recipients", "The limit is 5,000 links in one share."));
        }
        let cover =
            self.send_email.then(|| Cover::of(conn, base, share, &caller.account)).transpose()?;
        let (mut issued, mut events) = (Vec::new(), Vec::new());
        for recipient in self.recipients {
            let terms = Terms {
                purpose: share.link_purpose(),
                owner_id: Some(share.owner_id),
                share_id: Some(share.id),
                recipient,
                expires_at: self.expires_at,
                max_uses: self.max_uses,
                password_hash: self.password_hash.clone(),
                reshareable: self.reshareable,
                verify_email: self.verify_email,
                language: self.language,
                grants: None,
            };
            let Issued { link, token } = crate::links::issue(conn, base, terms)?;
            let detail = Detail { recipient: link.recipient.clone(), ..Detail::default() };
            events.push(
                caller.event(link.created_at, Action::LinkCreated, link.subject()).with(&detail),
            );
            let url = url(base, &token);
            if let Some(cover) = &cover {
                Mail::new(base, &cover.letter(&link, &url)?).of_link(link.id).queue(conn)?;
            }
            issued.push(ShareLink { link, url, is_mailed: self.send_email });
        }
        audit::record(conn, base, &events)?;
        Ok(issued)
    }
}

pub async fn add(
    instance: &Instance,
    caller: Caller,
    share: Share,
    new: NewLinks,
) -> Result<Vec<ShareLink>> {
    if share.is_draft {
        return Err(Error::NotFound);
    }
    let prepared = new.prepare(instance).await?;
    instance.write(move |conn, base| prepared.issue(conn, base, &caller, &share)).await
}

pub async fn find(instance: &Instance, caller: &Caller, id: Id) -> Result<(Share, Link)> {
    let caller = caller.clone();
    instance.read(move |conn, _| find_own(conn, &caller, id)).await
}

pub async fn mail_state(instance: &Instance, link: &Link) -> Result<Option<MailState>> {
    let id = link.id;
    instance.read(move |conn, _| MailState::of_link(conn, id)).await
}

pub async fn change(
    instance: &Instance,
    caller: Caller,
    id: Id,
    change: LinkChange,
) -> Result<Link> {
    let lifetimes = instance.lifetimes().await?;
    let expires_at =
        change.expiry.map(|expiry| expiry.resolve(lifetimes, instance.clock.now())).transpose()?;
    let password_hash = match change.password {
        Some(password) => Some(instance.hasher.hash_if_any(password).await?),
        None => None,
    };
    instance
        .write(move |conn, base| {
            let (_, mut link) = lock_live(conn, base, &caller, id)?;
            let mut changes = Vec::new();
            if let Some(expires_at) = expires_at.filter(|new| *new != link.expires_at) {
                link.expires_at = expires_at;
                changes.push("expiry".to_owned());
            }
            if let Some(max_uses) = change.max_uses.filter(|new| *new != link.max_uses) {
                check_max_uses(max_uses, link.use_count)?;
                link.max_uses = max_uses;
                changes.push("use limit".to_owned());
            }
            if let Some(password_hash) = password_hash.filter(|new| *new != link.password_hash) {
                Policy::load(conn)?.check_guard(password_hash.is_some() || link.verify_email)?;
                // A password is mostly changed because the old one got out.
                if password_hash.is_some() {
                    codes::end_all(conn, id)?;
                    visits::end_all(conn, id, base.clock.now())?;
                }
                link.password_hash = password_hash;
                throttle::reset(conn, &Target::link(id))?;
                changes.push("password".to_owned());
            }
            if !changes.is_empty() {
                let rules = (
                    links::expires_at.eq(link.expires_at),
                    links::max_uses.eq(link.max_uses),
                    links::password_hash.eq(&link.password_hash),
                );
                diesel::update(links::table.find(id)).set(rules).execute(conn)?;
                audit::record(
                    conn,
                    base,
                    &[caller
                        .event(base.clock.now(), Action::LinkChanged, link.subject())
                        .changing(changes)],
                )?;
            }
            Ok(link)
        })
        .await
}

/// Revokes a link, and issues one with the same rules and the uses that were left.
pub async fn replace(
    instance: &Instance,
    caller: Caller,
    id: Id,
    send_email: bool,
) -> Result<(Share, Vec<ShareLink>)> {
    instance
        .write(move |conn, base| {
            let (share, old) = lock_live(conn, base, &caller, id)?;
            if send_email {
                base.config.check_mail("send_email")?;
            }
            caller.revoke(conn, base, &[id], Action::Revoke, Some("replaced"), base.clock.now())?;
            let longest = Policy::load(conn)?.lifetimes(&base.config).longest;
            let latest = longest.map(|span| base.clock.now() + span);
            let successor = PreparedLinks {
                expires_at: old.expires_at.into_iter().chain(latest).min(),
                language: old.language,
                max_uses: old.uses_left(),
                reshareable: old.sealed_token.is_some(),
                verify_email: old.verify_email,
                send_email,
                password_hash: old.password_hash,
                recipients: vec![old.recipient],
            };
            successor.issue(conn, base, &caller, &share).map(|issued| (share, issued))
        })
        .await
}

pub async fn show_again(instance: &Instance, caller: Caller, id: Id) -> Result<(Share, ShareLink)> {
    instance
        .write(move |conn, base| {
            let (share, link) = lock_live(conn, base, &caller, id)?;
            let not_kept = || {
                Error::Conflict(
                    "This link's address was not kept. Replace the link to get a new one.".into(),
                )
            };
            let token = link.kept_token(&base.keys)?.ok_or_else(not_kept)?;
            audit::record(
                conn,
                base,
                &[caller.event(base.clock.now(), Action::LinkShown, link.subject())],
            )?;
            Ok((share, ShareLink { link, url: url(base, &token), is_mailed: false }))
        })
        .await
}

pub async fn reset_throttle(instance: &Instance, caller: Caller, id: Id) -> Result<Share> {
    instance
        .write(move |conn, base| {
            let (share, link) = find_own(conn, &caller, id)?;
            throttle::reset(conn, &Target::link(id))?;
            audit::record(
                conn,
                base,
                &[caller.event(base.clock.now(), Action::ThrottleReset, link.subject())],
            )?;
            Ok(share)
        })
        .await
}

pub async fn revoke(instance: &Instance, caller: Caller, id: Id) -> Result<(Share, Link)> {
    instance
        .write(move |conn, base| {
            find_own(conn, &caller, id)?;
            caller.revoke(conn, base, &[id], Action::Revoke, None, base.clock.now())?;
            find_own(conn, &caller, id)
        })
        .await
}

pub async fn revoke_all(instance: &Instance, caller: Caller, share: Share) -> Result<usize> {
    instance
        .write(move |conn, base| revoke_all_as(conn, base, &caller, &share, None, base.clock.now()))
        .await
}

/// Links that nobody can reach any more keep their status, which tells what became of them.
pub(super) fn revoke_all_as(
    conn: &mut Conn,
    base: &Base,
    caller: &Caller,
    share: &Share,
    reason: Option<&str>,
    now: Timestamp,
) -> Result<usize> {
    share.lock(conn)?;
    let ids: Vec<Id> =
        links::table.filter(links::share_id.eq(share.id)).select(links::id).load(conn)?;
    let reachable = Link::lock_all(conn, &ids)?.into_iter().filter(|link| link.is_reachable(now));
    let action =
        if share.is_managed_by(conn, caller)? { Action::Revoke } else { Action::AdminRevoke };
    caller.revoke(
        conn,
        base,
        &reachable.map(|link| link.id).collect::<Vec<_>>(),
        action,
        reason,
        now,
    )
}

fn find_own(conn: &mut Conn, caller: &Caller, id: Id) -> Result<(Share, Link)> {
    let link = Link::find(conn, id)?.ok_or(Error::NotFound)?;
    Ok((Share::find_own(conn, caller, link.share_id.ok_or(Error::NotFound)?)?, link))
}

/// No dead link comes back, so only a live one can be changed.
fn lock_live(conn: &mut Conn, base: &Base, caller: &Caller, id: Id) -> Result<(Share, Link)> {
    let share = find_own(conn, caller, id)?.0.lock(conn)?;
    let link = Link::lock(conn, id)?;
    if link.status(base.clock.now()) != Status::Active {
        return Err(Error::Conflict(
            "This link has ended, and stays that way. Add a new link to the share instead.".into(),
        ));
    }
    Ok((share, link))
}

fn url(base: &Base, token: &Token) -> String {
    base.config.public_url.absolute(&format!("/p/{}", token.expose()))
}

//! Giving a share new links.

use std::collections::HashSet;

use diesel::prelude::*;

use super::url;
use crate::accounts::{Account, Caller};
use crate::audit::{self, Action, Detail};
use crate::links::{Expiry, IssuedLink, Link, NewLink, check_max_uses, lifecycle};
use crate::outbox::mail::Mail;
use crate::platform::db::schema::links;
use crate::platform::passwords::Password;
use crate::platform::policy::Policy;
use crate::services::Services;
use crate::shares::Share;
use crate::shares::edit::{self, Permission, ShareTransaction};
use crate::shares::recipient_mail::LinkMailBuilder;
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, ShareId};
use crate::types::language::Language;
use crate::types::text;
use crate::types::time::Timestamp;

const MAX_LIVE_LINKS: usize = 5000;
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

pub struct LinkWithUrl {
    pub link: Link,
    pub url: String,
    pub is_mailed: bool,
}

/// Checked, with the slow hash done, so that the transaction is short.
pub(in crate::shares) struct PreparedLinks {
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
    pub(in crate::shares) async fn prepare(
        self,
        services: &Services,
        policy: &Policy,
    ) -> Result<PreparedLinks> {
        let expires_at =
            self.expiry.resolve(policy.lifetimes(&services.config), services.clock.now())?;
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
            services.config.check_mail(field)?;
            recipients.iter().try_for_each(|recipient| {
                Mailbox::parse("recipients", recipient.as_deref().unwrap_or_default()).map(drop)
            })?;
        }
        let password_hash = services.hasher.hash_if_any(self.password).await?;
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
    pub fn issue(self, edit: &mut ShareTransaction) -> Result<Vec<LinkWithUrl>> {
        let (conn, platform, caller, share) =
            (&mut *edit.conn, edit.platform, edit.caller, &edit.share);
        share.check_has_content()?;
        share.check_allowed(&caller.policy, &platform.keys)?;
        caller.policy.check_guard(self.password_hash.is_some() || self.verify_email)?;
        let live = links::table.filter(
            links::share_id.eq(share.id).and(lifecycle::sql::is_live(platform.clock.now())),
        );
        if live.count().get_result::<i64>(conn)? as usize + self.recipients.len() > MAX_LIVE_LINKS {
            return Err(Error::invalid(
                "recipients",
                "The limit is 5,000 links in one share, not counting those that have ended.",
            ));
        }
        // A link of a disabled owner would not open, so it belongs to the member who makes it.
        let is_owner_disabled = Account::find(conn, share.owner_id)?.disabled_at.is_some();
        let owner_id = if is_owner_disabled { caller.id() } else { share.owner_id };
        let mail_builder = self
            .send_email
            .then(|| LinkMailBuilder::of(conn, platform, share, &caller.account))
            .transpose()?;
        let (mut issued, mut events) = (Vec::new(), Vec::new());
        for recipient in self.recipients {
            let new_link = NewLink {
                purpose: share.link_purpose(),
                owner_id: Some(owner_id),
                share_id: Some(share.id),
                recipient,
                expires_at: self.expires_at,
                max_uses: self.max_uses,
                password_hash: self.password_hash.clone(),
                reshareable: self.reshareable,
                verify_email: self.verify_email,
                language: self.language,
                grant: None,
            };
            let IssuedLink { link, token } = crate::links::issue(conn, platform, new_link)?;
            let detail = Detail { recipient: link.recipient.clone(), ..Detail::default() };
            events.push(
                caller.event(link.created_at, Action::LinkCreated, link.subject()).with(&detail),
            );
            let url = url(platform, &token);
            if let Some(mail_builder) = &mail_builder {
                Mail::new(platform, &mail_builder.build(&link, &url)?)
                    .of_link(link.id)
                    .queue(conn)?;
            }
            issued.push(LinkWithUrl { link, url, is_mailed: self.send_email });
        }
        audit::record(conn, platform, &events)?;
        Ok(issued)
    }
}

pub async fn add(
    services: &Services,
    caller: Caller,
    share_id: ShareId,
    new: NewLinks,
) -> Result<Vec<LinkWithUrl>> {
    let prepared = new.prepare(services, &caller.policy).await?;
    edit::share(services, caller, Permission::Manager, share_id, |edit| {
        if edit.share.is_draft {
            return Err(Error::NotFound);
        }
        prepared.issue(edit)
    })
    .await
}

/// Revokes a link, and issues one with the same rules and the uses that were left.
pub async fn replace(
    services: &Services,
    caller: Caller,
    id: LinkId,
    send_email: bool,
) -> Result<(Share, Vec<LinkWithUrl>)> {
    edit::link(services, caller, Permission::Manager, id, move |edit, old| {
        edit.require_live(&old)?;
        if send_email {
            edit.platform.config.check_mail("send_email")?;
        }
        edit.revoke(&[id], Some("replaced"))?;
        let longest = edit.caller.policy.lifetimes(&edit.platform.config).longest;
        let latest = longest.map(|span| edit.now + span);
        let successor = PreparedLinks {
            expires_at: old.expires_at.into_iter().chain(latest).min(),
            language: old.language,
            max_uses: old.uses_left(),
            reshareable: old.encrypted_token.is_some(),
            verify_email: old.verify_email,
            send_email,
            password_hash: old.password_hash,
            recipients: vec![old.recipient],
        };
        let issued = successor.issue(edit)?;
        Ok((edit.share.clone(), issued))
    })
    .await
}

//! Mails that tell a share's owner what has happened, if they asked for it.

use std::collections::BTreeMap;

use chrono::TimeDelta;
use diesel::dsl::not;
use diesel::prelude::*;

use super::Share;
use super::resolved_link::{LinkOwner, ResolvedLink};
use super::share::Notice;
use crate::links::lifecycle::{self, Status};
use crate::links::throttle::{self, ThrottleKey};
use crate::outbox::mail::{self, Mail, MailContent};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::{accounts, links, shares};
use crate::services::Services;
use crate::types::enum_list::EnumList;
use crate::types::error::Result;
use crate::types::id::{ShareId, VisitId};
use crate::types::language::Language;
use crate::types::time::Timestamp;
use crate::types::units::counted;

const WARNING_BEFORE_EXPIRY: TimeDelta = TimeDelta::hours(24);

/// Returns the chosen notices in a fixed order, without duplicates. Fails if any is chosen while
/// mail is not configured.
pub(super) fn check(services: &Services, chosen: &[Notice]) -> Result<EnumList<Notice>> {
    if !chosen.is_empty() {
        services.config.check_mail("notices")?;
    }
    Ok(Notice::ALL.iter().copied().filter(|notice| chosen.contains(notice)).collect())
}

pub(super) fn first_opening_mail(platform: &Platform, resolved: &ResolvedLink) -> Option<Mail> {
    if resolved.link.use_count != 0 {
        return None;
    }
    let what_happened = "has been opened for the first time";
    link_mail(platform, resolved, Notice::FirstOpening, "Opened", what_happened)
}

/// Sent once for each visit, however many files it uploads.
pub(super) fn upload_mail(
    platform: &Platform,
    resolved: &ResolvedLink,
    visit_id: VisitId,
) -> Option<Mail> {
    let what_happened = "was used to send you files. More may follow in the same visit";
    let mail =
        link_mail(platform, resolved, Notice::UploadReceived, "Files received", what_happened)?;
    Some(mail.once(format!("upload in visit {visit_id} of {}", resolved.link.id)))
}

/// Tells the owner, at most once a day, if wrong passwords have locked the link.
pub(super) async fn after_wrong_password(
    services: &Services,
    resolved: &ResolvedLink,
) -> Result<()> {
    let what_happened = "has had 100 wrong passwords in an hour, and is locked for now. You can revoke it or reset the count";
    let mail = link_mail(services, resolved, Notice::PasswordCeiling, "Locked", what_happened);
    let Some(mail) = mail else { return Ok(()) };
    let link_id = resolved.link.id;
    let now = services.clock.now();
    let mail = mail.once(format!("ceiling of {link_id} on {}", now.utc().date_naive()));
    services
        .write(move |conn, _| {
            let wrong_passwords = throttle::recent_count(conn, &ThrottleKey::link(link_id), now)?;
            if wrong_passwords >= throttle::MAX_WRONG_GUESSES {
                mail.queue(conn)?;
            }
            Ok(())
        })
        .await
}

/// Warns owners of links that are about to expire unopened: a day before, or halfway through the
/// link's lifetime if that is later. A share's links that expire together get one mail.
pub async fn warn_of_expiring_links(services: &Services) -> Result<()> {
    let now = services.clock.now();
    let mails = services.read(move |conn, platform| expiry_mails(conn, platform, now)).await?;
    for mail in mails {
        services.write(move |conn, _| mail.queue(conn)).await?;
    }
    Ok(())
}

/// The unopened links of one share that expire at the same time.
struct ExpiringLinks {
    share: Share,
    owner: LinkOwner,
    count: i64,
}

fn expiry_mails(conn: &mut Conn, platform: &Platform, now: Timestamp) -> Result<Vec<Mail>> {
    let mut mails = Vec::new();
    for ((id, expiry), ExpiringLinks { share, owner, count }) in expiring_links(conn, now)? {
        let key = format!("expiry of {id} at {}", expiry.0);
        if mail::was_queued(conn, &key)? {
            continue;
        }
        let text = format!(
            "{} to {} will expire unopened on {}.",
            counted(count, "link"),
            display_name(&share),
            Language::ENGLISH.time(expiry, owner.zone())
        );
        let mail = share_mail(platform, &share, &owner, "Not opened yet", text);
        mails.push(mail.once(key).useless_at(expiry));
    }
    Ok(mails)
}

/// Returns the links whose warning is due, grouped by share and expiry.
fn expiring_links(
    conn: &mut Conn,
    now: Timestamp,
) -> Result<BTreeMap<(ShareId, Timestamp), ExpiringLinks>> {
    let expires_soon = not(links::expiry_noted)
        .and(links::expires_at.gt(now))
        .and(links::expires_at.le(now + WARNING_BEFORE_EXPIRY));
    let rows: Vec<(Timestamp, Timestamp, Share, LinkOwner)> = links::table
        .inner_join(shares::table)
        .inner_join(accounts::table.on(links::owner_id.eq(accounts::id.nullable())))
        .filter(expires_soon)
        .filter(links::use_count.eq(0).and(lifecycle::sql::has_status(Status::Active, now)))
        .filter(shares::notices.like(format!("%{}%", Notice::ExpiringUnopened)))
        .select((
            links::created_at,
            links::expires_at.assume_not_null(),
            Share::as_select(),
            LinkOwner::as_select(),
        ))
        .load(conn)?;
    let mut groups = BTreeMap::new();
    for (created_at, expiry, share, owner) in rows {
        let is_past_halfway = now.0 - created_at.0 >= expiry.0 - now.0;
        if is_past_halfway {
            let key = (share.id, expiry);
            let group = groups.entry(key).or_insert(ExpiringLinks { share, owner, count: 0 });
            group.count += 1;
        }
    }
    Ok(groups)
}

/// Returns `None` if mail is not configured, or the owner has not asked for this notice.
fn link_mail(
    platform: &Platform,
    resolved: &ResolvedLink,
    notice: Notice,
    headline: &str,
    what_happened: &str,
) -> Option<Mail> {
    let ResolvedLink { link, share, owner } = resolved;
    if platform.config.smtp.is_none() || !share.notices.contains(&notice) {
        return None;
    }
    let for_recipient = match &link.recipient {
        Some(recipient) => format!(" for {recipient}"),
        None => String::new(),
    };
    let text = format!("The link{for_recipient} to {} {what_happened}.", display_name(share));
    Some(share_mail(platform, share, owner, headline, text))
}

fn share_mail(
    platform: &Platform,
    share: &Share,
    owner: &LinkOwner,
    headline: &str,
    text: String,
) -> Mail {
    let subject = format!("{headline}: {}", display_name(share));
    let url = platform.config.public_url.absolute(&format!("/shares/{}", share.id));
    let content = MailContent::new(owner.mailbox(), subject, text).button("See the share", url);
    Mail::new(platform, &content)
}

fn display_name(share: &Share) -> String {
    if share.title.is_empty() {
        format!("your untitled {} share", share.kind)
    } else {
        format!("“{}”", share.title)
    }
}

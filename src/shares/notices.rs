//! Mails that tell a share's owner what has happened, if they asked for it.

use std::collections::BTreeMap;

use chrono::TimeDelta;
use diesel::dsl::not;
use diesel::prelude::*;

use super::Share;
use super::opening::{LinkOwner, ResolvedLink};
use super::share::Notice;
use crate::links::lifecycle::{self, Status};
use crate::links::throttle::{self, ThrottleKey};
use crate::outbox::mail::{self, Mail, MailContent};
use crate::platform::Platform;
use crate::platform::db::schema::{accounts, links, shares};
use crate::services::Services;
use crate::types::enum_list::EnumList;
use crate::types::error::Result;
use crate::types::id::VisitId;
use crate::types::language::Language;
use crate::types::time::Timestamp;
use crate::types::units::counted;

const WARNING_BEFORE_EXPIRY: TimeDelta = TimeDelta::hours(24);

/// Refuses notices where there is no mail. Returns each chosen one once, in a fixed order.
pub(super) fn check(services: &Services, chosen: &[Notice]) -> Result<EnumList<Notice>> {
    if !chosen.is_empty() {
        services.config.check_mail("notices")?;
    }
    Ok(Notice::ALL.iter().copied().filter(|notice| chosen.contains(notice)).collect())
}

pub(super) fn of_first_opening(platform: &Platform, resolved: &ResolvedLink) -> Option<Mail> {
    (resolved.link.use_count == 0).then(|| {
        about_link(
            platform,
            resolved,
            Notice::FirstOpening,
            "Opened",
            "has been opened for the first time",
        )
    })?
}

pub(super) fn of_upload(
    platform: &Platform,
    resolved: &ResolvedLink,
    visit_id: VisitId,
) -> Option<Mail> {
    let mail = about_link(
        platform,
        resolved,
        Notice::UploadReceived,
        "Files received",
        "has brought you files. More may follow in the same visit",
    )?;
    Some(mail.once(format!("upload in visit {visit_id} of {}", resolved.link.id)))
}

pub(super) async fn after_wrong_password(
    services: &Services,
    resolved: &ResolvedLink,
) -> Result<()> {
    let news = "has had 100 wrong passwords in an hour, and is locked for now. You can revoke it or reset the count";
    let Some(mail) = about_link(services, resolved, Notice::PasswordCeiling, "Locked", news) else {
        return Ok(());
    };
    let (link_id, now) = (resolved.link.id, services.clock.now());
    let mail = mail.once(format!("ceiling of {link_id} on {}", now.utc().date_naive()));
    services
        .write(move |conn, _| {
            if throttle::recent_count(conn, &ThrottleKey::link(link_id), now)? >= throttle::CEILING
            {
                mail.queue(conn)
            } else {
                Ok(())
            }
        })
        .await
}

/// One mail for all of a share's links that end together, a day before or halfway through a
/// shorter life.
pub async fn of_expiring_links(services: &Services) -> Result<()> {
    let now = services.clock.now();
    let soon = links::table
        .inner_join(shares::table)
        .inner_join(accounts::table.on(links::owner_id.eq(accounts::id.nullable())))
        .filter(
            not(links::expiry_noted)
                .and(links::expires_at.gt(now))
                .and(links::expires_at.le(now + WARNING_BEFORE_EXPIRY)),
        )
        .filter(links::use_count.eq(0).and(lifecycle::sql::has_status(Status::Active, now)))
        .filter(shares::notices.like(format!("%{}%", Notice::ExpiringUnopened)))
        .select((
            links::created_at,
            links::expires_at.assume_not_null(),
            Share::as_select(),
            LinkOwner::as_select(),
        ));
    let mails = services.read(move |conn, platform| {
        let mut groups = BTreeMap::new();
        for (created_at, expiry, share, owner) in
            soon.load::<(Timestamp, Timestamp, Share, LinkOwner)>(conn)?
        {
            if now.0 - created_at.0 >= expiry.0 - now.0 {
                groups.entry((share.id, expiry)).or_insert((0, share, owner)).0 += 1;
            }
        }
        let mut mails = Vec::new();
        for ((id, expiry), (count, share, owner)) in groups {
            let key = format!("expiry of {id} at {}", expiry.0);
            if !mail::was_queued(conn, &key)? {
                let news = format!(
                    "{} to {} will expire unopened on {}.",
                    counted(count, "link"),
                    name(&share),
                    Language::ENGLISH.time(expiry, owner.zone())
                );
                mails.push(
                    about_share(platform, &share, &owner, "Not opened yet", news)
                        .once(key)
                        .useless_at(expiry),
                );
            }
        }
        Ok(mails)
    });
    for mail in mails.await? {
        services.write(move |conn, _| mail.queue(conn)).await?;
    }
    Ok(())
}

fn about_link(
    platform: &Platform,
    resolved: &ResolvedLink,
    notice: Notice,
    headline: &str,
    news: &str,
) -> Option<Mail> {
    (platform.config.smtp.is_some() && resolved.share.notices.contains(&notice)).then(|| {
        let whose = resolved
            .link
            .recipient
            .as_ref()
            .map(|recipient| format!(" for {recipient}"))
            .unwrap_or_default();
        about_share(
            platform,
            &resolved.share,
            &resolved.owner,
            headline,
            format!("The link{whose} to {} {news}.", name(&resolved.share)),
        )
    })
}

fn about_share(
    platform: &Platform,
    share: &Share,
    owner: &LinkOwner,
    headline: &str,
    news: String,
) -> Mail {
    let content = MailContent::new(owner.mailbox(), format!("{headline}: {}", name(share)), news);
    Mail::new(
        platform,
        &content.button(
            "See the share",
            platform.config.public_url.absolute(&format!("/shares/{}", share.id)),
        ),
    )
}

fn name(share: &Share) -> String {
    if share.title.is_empty() {
        format!("your untitled {} share", share.kind)
    } else {
        format!("“{}”", share.title)
    }
}

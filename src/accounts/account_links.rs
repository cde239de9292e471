//! The links that Postern issues for its own accounts. A GET only ever checks one.

use chrono::TimeDelta;
use diesel::prelude::*;

use super::{Account, Actor};
use crate::audit::{self, Action, ClientInfo, Detail, Event, Subject};
use crate::links::lifecycle::{self, Status};
use crate::links::{Grant, IssuedLink, Link, NewLink, Purpose, Token};
use crate::outbox::mail::{Mail, MailContent, link_mail};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::links;
use crate::services::Services;
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};
use crate::types::id::{AccountId, LinkId};
use crate::types::time::Timestamp;

pub struct NewAccountLink<'a> {
    pub purpose: Purpose,
    /// The account that it is for, or that invites. It dies while that account is disabled.
    pub owner: Option<&'a Account>,
    pub recipient: Option<String>,
    pub grant: Option<Grant>,
}

pub struct AccountLink {
    pub link: Link,
    pub url: String,
}

fn life_and_route(purpose: Purpose) -> (TimeDelta, &'static str) {
    match purpose {
        Purpose::Setup => (TimeDelta::hours(24), "/setup"),
        Purpose::Login => (TimeDelta::minutes(10), "/login/link"),
        Purpose::ResetPassword => (TimeDelta::minutes(15), "/login/reset"),
        Purpose::SignupInvite => (TimeDelta::days(7), "/join"),
        Purpose::OrganizationInvite => (TimeDelta::days(7), "/organizations/join"),
        Purpose::PrivilegedView => (TimeDelta::hours(4), "/review"),
        Purpose::Share | Purpose::Note | Purpose::App => {
            unreachable!("{purpose} is not for accounts")
        }
    }
}

impl NewAccountLink<'_> {
    /// `cause` is the event that this is recorded like: its time, actor and origin.
    pub fn issue(
        self,
        conn: &mut Conn,
        platform: &Platform,
        cause: Option<Event>,
    ) -> Result<AccountLink> {
        let (life, route) = life_and_route(self.purpose);
        let new_link = NewLink {
            owner_id: self.owner.map(|owner| owner.id),
            recipient: self.recipient,
            expires_at: Some(platform.clock.now() + life),
            max_uses: (self.purpose != Purpose::PrivilegedView).then_some(1),
            grant: self.grant,
            ..NewLink::bare(self.purpose)
        };
        let IssuedLink { link, token } = crate::links::issue(conn, platform, new_link)?;
        if let Some(mut event) = cause {
            (event.action, event.owner_id, event.link_id) =
                (Action::LinkCreated, link.owner_id, Some(link.id));
            audit::record(conn, platform, &[event.with(&detail(&link))])?;
        }
        Ok(AccountLink {
            link,
            url: platform.config.public_url.absolute(&format!("{route}?token={}", token.expose())),
        })
    }

    pub fn issue_as(
        self,
        conn: &mut Conn,
        platform: &Platform,
        actor: &Actor,
    ) -> Result<AccountLink> {
        self.issue(
            conn,
            platform,
            Some(actor.event(platform.clock.now(), Action::LinkCreated, Subject::default())),
        )
    }
}

impl AccountLink {
    /// Mails the link to its recipient. Without mail, it gives the URL for someone to pass on.
    pub fn deliver(
        self,
        conn: &mut Conn,
        platform: &Platform,
        owner: &Account,
        place: &str,
    ) -> Result<Option<String>> {
        if platform.config.smtp.is_none() {
            return Ok(Some(self.url));
        }
        let to = Mailbox::parse("email", self.link.recipient.as_deref().unwrap_or_default())?;
        let on_behalf_of = (to.address != owner.email).then(|| owner.mailbox());
        let content = MailContent {
            on_behalf_of,
            ..link_mail::of_type(
                to,
                self.link.language,
                self.link.purpose.as_str(),
                place,
                self.url,
            )
        };
        let content = match self.link.purpose {
            Purpose::OrganizationInvite => content.remark("You need an account with this address. If you have none, ask an admin to invite you first."),
            _ => content,
        };
        Mail::new(platform, &content.until(self.link.expires_at, owner.zone()))
            .of_link(self.link.id)
            .urgent()
            .queue(conn)
            .map(|()| None)
    }
}

fn detail(link: &Link) -> Detail {
    Detail { link_type: Some(link.purpose.to_string()), ..Detail::default() }
}

/// The live link with this token and purpose. The attempt is recorded either way.
pub async fn check(
    services: &Services,
    token: &str,
    purpose: Purpose,
    client: &ClientInfo,
) -> Result<Link> {
    let link = match Token::recover(token) {
        Some((token, _)) => {
            services.read(move |conn, _| Link::find_by_token(conn, &token, purpose)).await?
        }
        None => None,
    };
    let now = services.clock.now();
    let action = match &link {
        Some(link) => link.lifecycle().refuses_opening(now).map_or(Action::View, Action::from),
        None => Action::TokenInvalid,
    };
    let event =
        Event::new(now, action, link.as_ref().map(Link::subject).unwrap_or_default(), client);
    services.writer.record_refusal(client.network(), event).await?;
    link.filter(|_| action == Action::View).ok_or(Error::Gone)
}

/// Spends a link in the transaction of what it does, so that it does it exactly once.
pub fn spend(
    conn: &mut Conn,
    platform: &Platform,
    link: &Link,
    client: &ClientInfo,
    now: Timestamp,
) -> Result<()> {
    let link = Link::lock(conn, link.id)?;
    if link.lifecycle().refuses_opening(now).is_some() {
        return Err(Error::Gone);
    }
    diesel::update(links::table.find(link.id))
        .set((links::use_count.eq(link.use_count + 1), links::last_used_at.eq(now)))
        .execute(conn)?;
    audit::record_without_webhooks(
        conn,
        platform,
        &[Event::new(now, Action::Consume, link.subject(), client).with(&detail(&link))],
    )
}

/// The active links of a purpose, of one account or of all, newest first.
pub fn active(
    conn: &mut Conn,
    purpose: Purpose,
    owner_id: Option<AccountId>,
    now: Timestamp,
) -> Result<Vec<Link>> {
    let mut query = links::table
        .filter(links::share_id.is_null().and(links::purpose.eq(purpose)))
        .filter(lifecycle::sql::has_status(Status::Active, now))
        .into_boxed();
    if let Some(owner_id) = owner_id {
        query = query.filter(links::owner_id.eq(owner_id));
    }
    Ok(query.order(links::id.desc()).select(Link::as_select()).load(conn)?)
}

pub fn revoke_all(
    conn: &mut Conn,
    owner_id: AccountId,
    purposes: &[Purpose],
    now: Timestamp,
) -> Result<()> {
    let live = links::table
        .filter(links::share_id.is_null().and(links::purpose.eq_any(purposes)))
        .filter(links::owner_id.eq(owner_id).and(lifecycle::sql::is_live(now)));
    let ids: Vec<LinkId> = live.select(links::id).load(conn)?;
    crate::links::revoke(conn, &ids, now).map(drop)
}

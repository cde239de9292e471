//! Issuing an app link.

use chrono::TimeDelta;
use chrono_tz::Tz;
use diesel::prelude::*;

use super::app_link::{AppLinkMetadata, payload_context};
use super::validation::{check_label, check_name, check_payload};
use super::{AppLink, Payload};
use crate::accounts::Caller;
use crate::audit::{self, Action};
use crate::links::{self, Expiry, IssuedLink, NewLink, Purpose, Token, check_max_uses};
use crate::outbox::mail::{Mail, link_mail};
use crate::platform::Platform;
use crate::platform::db::Conn;
use crate::platform::db::schema::app_links;
use crate::services::Services;
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};
use crate::types::id::AccountId;
use crate::types::language::Language;
use crate::types::role::Role;
use crate::types::text;

const MAX_RECIPIENT_CHARS: usize = 320;

pub struct NewAppLink {
    pub link_type: String,
    pub user_id: Option<String>,
    pub organization_id: Option<String>,
    pub token_param: Option<String>,
    pub payload: Payload,
    /// `None` means the default of the link's type, and `Some(None)` means no limit.
    pub max_uses: Option<Option<i64>>,
    pub expiry: Expiry,
    pub reshareable: bool,
    pub recipient: Option<String>,
    pub send_email: bool,
    pub language: Language,
}

/// What a link of some type gets unless its issuer chooses otherwise.
struct TypeDefaults {
    lifetime: TimeDelta,
    max_uses: Option<i64>,
}

impl TypeDefaults {
    fn of(link_type: &str) -> Self {
        match link_type {
            "login" => Self { lifetime: TimeDelta::minutes(10), max_uses: Some(1) },
            "reset_password" => Self { lifetime: TimeDelta::hours(24), max_uses: Some(1) },
            "privileged_view" => Self { lifetime: TimeDelta::hours(4), max_uses: None },
            _ => Self { lifetime: TimeDelta::days(7), max_uses: Some(1) },
        }
    }
}

pub async fn issue(
    services: &Services,
    caller: Caller,
    new: NewAppLink,
) -> Result<(AppLink, Token)> {
    let metadata = AppLinkMetadata {
        link_type: check_name("type", new.link_type)?,
        user_id: new.user_id.map(|id| check_label("user_id", id)).transpose()?,
        organization_id: new
            .organization_id
            .map(|id| check_label("organization_id", id))
            .transpose()?,
        token_param: check_name("token_param", new.token_param.unwrap_or("token".into()))?,
    };
    let payload = check_payload(new.payload, &metadata.token_param)?;
    let recipient = new
        .recipient
        .map(|recipient| text::required_line("recipient", &recipient, MAX_RECIPIENT_CHARS))
        .transpose()?;
    let defaults = TypeDefaults::of(&metadata.link_type);
    let lifetimes = caller.policy.lifetimes(&services.config);
    let expiry = match new.expiry {
        Expiry::Default => {
            let max_lifetime = lifetimes.longest.unwrap_or(defaults.lifetime);
            Expiry::In(defaults.lifetime.min(max_lifetime))
        }
        chosen => chosen,
    };
    let new_link = NewLink {
        owner_id: Some(caller.id()),
        recipient,
        expires_at: expiry.resolve(lifetimes, services.clock.now())?,
        max_uses: new.max_uses.unwrap_or(defaults.max_uses),
        reshareable: new.reshareable,
        language: new.language,
        ..NewLink::unrestricted(Purpose::App)
    };
    check_max_uses(new_link.max_uses, 0)?;
    let mail_to = if new.send_email { Some(check_mailable(services, &new_link)?) } else { None };
    services
        .write(move |conn, platform| {
            caller.recheck_rights(conn, Role::Owner)?;
            let IssuedLink { link, token } = links::issue(conn, platform, new_link)?;
            let app_link = AppLink { link, metadata, payload };
            insert(conn, platform, &app_link, caller.id())?;
            let event =
                app_link.event(app_link.link.created_at, Action::LinkCreated, &caller.client);
            audit::record(conn, platform, &[event.with_actor(&caller.account.email)])?;
            if let Some(to) = mail_to {
                queue_mail(conn, platform, &app_link, &token, to, caller.account.zone())?;
            }
            Ok((app_link, token))
        })
        .await
}

/// Returns the mailbox to send the link to. Fails if the recipient is not a mail address, or mail
/// is not configured.
fn check_mailable(services: &Services, new_link: &NewLink) -> Result<Mailbox> {
    let mailbox = Mailbox::parse("recipient", new_link.recipient.as_deref().unwrap_or_default())?;
    services.config.check_mail("send_email")?;
    Ok(mailbox)
}

fn insert(
    conn: &mut Conn,
    platform: &Platform,
    app_link: &AppLink,
    issuer: AccountId,
) -> Result<()> {
    let json = serde_json::to_vec(&app_link.payload).map_err(Error::internal)?;
    let encrypted = platform.keys.encrypt(&payload_context(app_link.link.id), &json);
    let row = (
        &app_link.metadata,
        app_links::link_id.eq(app_link.link.id),
        app_links::owner_id.eq(issuer),
        app_links::encrypted_payload.eq(encrypted),
    );
    diesel::insert_into(app_links::table).values(row).execute(conn)?;
    Ok(())
}

fn queue_mail(
    conn: &mut Conn,
    platform: &Platform,
    app_link: &AppLink,
    token: &Token,
    to: Mailbox,
    zone: Tz,
) -> Result<()> {
    let AppLink { link, metadata, .. } = app_link;
    let target = app_link.target()?;
    let host = target.host_str().unwrap_or_default();
    let url = app_link.url(token)?;
    let content = link_mail::for_link_type(to, link.language, &metadata.link_type, host, url)
        .with_expiry_remark(link.expires_at, zone);
    Mail::new(platform, &content).of_link(link.id).urgent().queue(conn)
}

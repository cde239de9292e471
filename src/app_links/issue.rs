//! Issuing an app link.

use chrono::TimeDelta;
use diesel::prelude::*;
use serde_json::Value;

use super::app_link::{AppLinkMetadata, payload_context};
use super::{AppLink, Payload};
use crate::accounts::Caller;
use crate::audit::{self, Action};
use crate::links::{
    self, Expiry, IssuedLink, NewLink, Purpose, Token, check_max_uses, check_target,
};
use crate::outbox::mail::{Mail, link_mail};
use crate::platform::db::schema::app_links;
use crate::services::Services;
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};
use crate::types::language::Language;
use crate::types::role::Role;
use crate::types::text;

const MAX_DATA_BYTES: usize = 16 * 1024;
const MAX_DATA_LEVELS: usize = 32;
const MAX_PERMISSIONS: usize = 50;

pub struct NewAppLink {
    pub link_type: String,
    pub user_id: Option<String>,
    pub organization_id: Option<String>,
    pub token_param: Option<String>,
    pub payload: Payload,
    /// Nothing for the type's default; `Some(None)` for any number of uses.
    pub max_uses: Option<Option<i64>>,
    pub expiry: Expiry,
    pub reshareable: bool,
    pub recipient: Option<String>,
    pub send_email: bool,
    pub language: Language,
}

/// The life and uses that a type has unless its issuer says otherwise.
fn defaults(link_type: &str) -> (TimeDelta, Option<i64>) {
    match link_type {
        "login" => (TimeDelta::minutes(10), Some(1)),
        "reset_password" => (TimeDelta::hours(24), Some(1)),
        "privileged_view" => (TimeDelta::hours(4), None),
        _ => (TimeDelta::days(7), Some(1)),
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
    let (life, uses) = defaults(&metadata.link_type);
    let lifetimes = caller.policy.lifetimes(&services.config);
    let expiry = match new.expiry {
        Expiry::Default => Expiry::In(life.min(lifetimes.longest.unwrap_or(life))),
        chosen => chosen,
    };
    let new_link = NewLink {
        owner_id: Some(caller.id()),
        recipient: new
            .recipient
            .map(|recipient| text::required_line("recipient", &recipient, 320))
            .transpose()?,
        expires_at: expiry.resolve(lifetimes, services.clock.now())?,
        max_uses: new.max_uses.unwrap_or(uses),
        reshareable: new.reshareable,
        language: new.language,
        ..NewLink::bare(Purpose::App)
    };
    check_max_uses(new_link.max_uses, 0)?;
    let mail_to = new
        .send_email
        .then(|| Mailbox::parse("recipient", new_link.recipient.as_deref().unwrap_or_default()))
        .transpose()?;
    if mail_to.is_some() {
        services.config.check_mail("send_email")?;
    }
    services
        .write(move |conn, platform| {
            caller.confirm(conn, Role::Owner)?;
            let IssuedLink { link, token } = links::issue(conn, platform, new_link)?;
            let encrypted = platform.keys.encrypt(
                &payload_context(link.id),
                &serde_json::to_vec(&payload).map_err(Error::internal)?,
            );
            let row = (
                &metadata,
                app_links::link_id.eq(link.id),
                app_links::owner_id.eq(caller.id()),
                app_links::encrypted_payload.eq(encrypted),
            );
            diesel::insert_into(app_links::table).values(row).execute(conn)?;
            let issued = AppLink { link, metadata, payload };
            audit::record(
                conn,
                platform,
                &[issued
                    .event(issued.link.created_at, Action::LinkCreated, &caller.client)
                    .by(&caller.account.email)],
            )?;
            if let Some(to) = mail_to {
                let content = link_mail::of_type(
                    to,
                    issued.link.language,
                    &issued.metadata.link_type,
                    issued.target()?.host_str().unwrap_or_default(),
                    issued.url(&token)?,
                );
                Mail::new(platform, &content.until(issued.link.expires_at, caller.account.zone()))
                    .of_link(issued.link.id)
                    .urgent()
                    .queue(conn)?;
            }
            Ok((issued, token))
        })
        .await
}

/// These names end up in cookies and query strings.
pub(super) fn check_name(field: &'static str, name: String) -> Result<String> {
    if (1..=64).contains(&name.len())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || "_-.".contains(c))
    {
        return Ok(name);
    }
    Err(Error::invalid(field, "Use 1 to 64 ASCII letters, digits, dots, hyphens and underscores."))
}

/// The application compares these, so they are kept exactly or refused.
pub(super) fn check_label(field: &'static str, label: String) -> Result<String> {
    if text::required_line(field, &label, 200)? != label {
        return Err(Error::invalid(field, "Leave out the spaces around this."));
    }
    Ok(label)
}

fn check_payload(payload: Payload, token_param: &str) -> Result<Payload> {
    let target = check_target(&payload.target_url)?;
    if target.query_pairs().any(|(name, _)| name == token_param) {
        return Err(Error::invalid(
            "target_url",
            format!("This has the parameter “{token_param}” already. Choose another token_param."),
        ));
    }
    if payload.required_permissions.len() > MAX_PERMISSIONS {
        return Err(Error::invalid("required_permissions", "The limit is 50 permissions."));
    }
    if levels(&payload.data) > MAX_DATA_LEVELS || payload.data.to_string().len() > MAX_DATA_BYTES {
        return Err(Error::invalid("data", "The limit is 16 KiB and 32 levels."));
    }
    let permissions = payload
        .required_permissions
        .into_iter()
        .map(|permission| check_label("required_permissions", permission));
    Ok(Payload {
        target_url: target.into(),
        required_permissions: permissions.collect::<Result<_>>()?,
        data: payload.data,
    })
}

fn levels(value: &Value) -> usize {
    match value {
        Value::Array(items) => 1 + items.iter().map(levels).max().unwrap_or(0),
        Value::Object(fields) => 1 + fields.values().map(levels).max().unwrap_or(0),
        _ => 0,
    }
}

use actix_web::HttpResponse;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;

use super::input::{self, Body, nullable};
use super::output;
use super::shares::own_share;
use crate::links::Link;
use crate::links::lifecycle::Status;
use crate::platform::passwords::Password;
use crate::shares::admin;
use crate::shares::links::{self, LinkChange, LinkWithUrl, NewLinks};
use crate::types::error::{Error, Result};
use crate::types::id::{LinkId, ShareId};
use crate::types::language::Language;
use crate::types::role::Role;
use crate::types::time::Timestamp;
use crate::web::http::signed_in::SignedIn;

/// What share links and app links have in common.
#[derive(Serialize, ToSchema)]
pub struct LinkState {
    id: LinkId,
    status: Status,
    /// Given when the link is made, and later, when it is fetched by itself, if it is `reshareable`.
    #[serde(skip_serializing_if = "Option::is_none")]
    url: Option<String>,
    recipient: Option<String>,
    created_at: Timestamp,
    expires_at: Option<Timestamp>,
    revoked_at: Option<Timestamp>,
    max_uses: Option<i64>,
    use_count: i64,
    last_used_at: Option<Timestamp>,
    reshareable: bool,
    /// Of its mails.
    language: Language,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Link)]
pub struct LinkJson {
    #[serde(flatten)]
    state: LinkState,
    share_id: Option<ShareId>,
    has_password: bool,
    verify_email: bool,
    /// How its mail is doing. Given when one link is fetched, if it was mailed.
    #[serde(skip_serializing_if = "Option::is_none")]
    mail: Option<MailJson>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Mail)]
struct MailJson {
    /// `pending`, `sent` or `failed`.
    status: &'static str,
    attempts: i64,
    last_result: Option<String>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct Replacement {
    /// Mails the new link to its recipient.
    send_email: Option<bool>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct LinkCreation {
    recipient: Option<String>,
    /// Seconds from now.
    expires_in: Option<i64>,
    /// `null` asks for a link that never expires.
    #[serde(default, deserialize_with = "nullable")]
    expires_at: Option<Option<Timestamp>>,
    max_uses: Option<i64>,
    password: Option<String>,
    /// Keeps the token, encrypted, so that `url` can be fetched again.
    reshareable: Option<bool>,
    /// Opening takes a code that is mailed to `recipient`.
    verify_email: Option<bool>,
    /// Mails the link to `recipient`.
    send_email: Option<bool>,
    /// Of its mails. The default is `en`.
    language: Option<Language>,
}

/// Fields that are left out stay as they are, and `null` removes a rule.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct LinkPatch {
    expires_in: Option<i64>,
    #[serde(default, deserialize_with = "nullable")]
    expires_at: Option<Option<Timestamp>>,
    #[serde(default, deserialize_with = "nullable")]
    max_uses: Option<Option<i64>>,
    #[serde(default, deserialize_with = "nullable")]
    password: Option<Option<String>>,
}

impl LinkState {
    pub fn new(link: Link, url: Option<String>, now: Timestamp) -> Self {
        Self {
            id: link.id,
            status: link.lifecycle().status(now),
            url,
            created_at: link.created_at,
            expires_at: link.expires_at,
            revoked_at: link.revoked_at,
            max_uses: link.max_uses,
            use_count: link.use_count,
            last_used_at: link.last_used_at,
            reshareable: link.encrypted_token.is_some(),
            language: link.language,
            recipient: link.recipient,
        }
    }
}

impl LinkJson {
    pub fn new(link: Link, url: Option<String>, now: Timestamp) -> Self {
        Self {
            share_id: link.share_id,
            has_password: link.password_hash.is_some(),
            verify_email: link.verify_email,
            mail: None,
            state: LinkState::new(link, url, now),
        }
    }

    fn of_new(user: &SignedIn, mut issued: Vec<LinkWithUrl>) -> Result<Self> {
        let LinkWithUrl { link, url, .. } =
            issued.pop().ok_or_else(|| Error::internal("no link was issued"))?;
        Ok(Self::new(link, Some(url), user.services.clock.now()))
    }
}

/// An empty password is more likely a script's unset variable than a wish for none.
fn password(given: Option<String>) -> Result<Option<Password>> {
    let empty = || Error::invalid("password", "This must not be empty. Use null for no password.");
    given.map(|text| Password::parse("password", &text)?.ok_or_else(empty)).transpose()
}

fn answer(user: &SignedIn, link: Link) -> Result<HttpResponse> {
    output::ok(LinkJson::new(link, None, user.services.clock.now()))
}

async fn own_link(user: &SignedIn) -> Result<Link> {
    Ok(links::find(&user.services, &user.caller, user.path_id()?).await?.1)
}

/// Add a link to a share
#[utoipa::path(post, path = "/shares/{share}/links", operation_id = "create_link", request_body = LinkCreation, responses((status = 201, body = LinkJson)))]
pub async fn create(user: SignedIn, body: Body) -> Result<HttpResponse> {
    let (share, asked): (_, LinkCreation) = (own_share(&user).await?, body.parse()?);
    let new = NewLinks {
        recipients: asked.recipient.into_iter().collect(),
        expiry: input::expiry(asked.expires_in, asked.expires_at)?.unwrap_or_default(),
        max_uses: asked.max_uses,
        password: password(asked.password)?,
        reshareable: asked.reshareable.unwrap_or(false),
        verify_email: asked.verify_email.unwrap_or(false),
        send_email: asked.send_email.unwrap_or(false),
        language: asked.language.unwrap_or_default(),
    };
    output::created(user, body.0, async move |user| {
        let issued = links::add(&user.services, user.caller(), share.id, new).await;
        LinkJson::of_new(user, issued.map_err(|error| error.renamed("recipients", "recipient"))?)
    })
    .await
}

/// Get a link
#[utoipa::path(get, path = "/links/{link}", operation_id = "get_link", responses((status = 200, body = LinkJson)))]
pub async fn get(user: SignedIn) -> Result<HttpResponse> {
    let link = own_link(&user).await?;
    let now = user.services.clock.now();
    let mail = links::mail_state(&user.services, &link).await?;
    let mail = mail.map(|mail| MailJson {
        status: mail.status(),
        attempts: mail.attempts,
        last_result: mail.last_result,
    });
    let url = match link.encrypted_token {
        Some(_) if link.lifecycle().is_live(now) => {
            Some(links::show_again(&user.services, user.caller(), link.id).await?.1.url)
        }
        _ => None,
    };
    output::ok(LinkJson { mail, ..LinkJson::new(link, url, now) })
}

/// Change a live link
#[utoipa::path(patch, path = "/links/{link}", operation_id = "change_link", request_body = LinkPatch, responses((status = 200, body = LinkJson)))]
pub async fn change(user: SignedIn, body: Body) -> Result<HttpResponse> {
    let (link, patch): (_, LinkPatch) = (own_link(&user).await?, body.parse()?);
    let change = LinkChange {
        expiry: input::expiry(patch.expires_in, patch.expires_at)?,
        max_uses: patch.max_uses,
        password: patch.password.map(password).transpose()?,
    };
    answer(&user, links::change(&user.services, user.caller(), link.id, change).await?)
}

/// Revoke a link
///
/// An admin can revoke any account's.
#[utoipa::path(post, path = "/links/{link}/revoke", operation_id = "revoke_link", responses((status = 200, body = LinkJson)))]
pub async fn revoke(user: SignedIn) -> Result<HttpResponse> {
    let id: LinkId = user.path_id()?;
    if !user.caller.has_role(Role::Admin) {
        return answer(&user, links::revoke(&user.services, user.caller(), id).await?.1);
    }
    admin::revoke(&user.services, user.caller(), id).await?;
    answer(&user, admin::link(&user.services, &user.caller, id).await?)
}

/// Replace a live link
///
/// Revokes it, and makes one with the same rules and the uses that were left.
#[utoipa::path(post, path = "/links/{link}/replace", operation_id = "replace_link", request_body = Option<Replacement>, responses((status = 201, body = LinkJson)))]
pub async fn replace(user: SignedIn, body: Body) -> Result<HttpResponse> {
    let (id, send_email) =
        (user.path_id()?, body.parse::<Replacement>()?.send_email.unwrap_or(false));
    output::created(user, body.0, async move |user| {
        LinkJson::of_new(
            user,
            links::replace(&user.services, user.caller(), id, send_email).await?.1,
        )
    })
    .await
}

/// Reset a link's count of wrong passwords
#[utoipa::path(post, path = "/links/{link}/unlock", operation_id = "unlock_link", responses((status = 204)))]
pub async fn unlock(user: SignedIn) -> Result<HttpResponse> {
    links::reset_throttle(&user.services, user.caller(), user.path_id()?).await?;
    output::no_content()
}

//! API handlers for app links, which another application issues to its own users.

use actix_web::HttpResponse;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use utoipa::{IntoParams, ToSchema};

use super::input::{self, RawBody, nullable};
use super::links::LinkState;
use super::output::{self, List, Revoked};
use crate::app_links::{self, AppLink, AppLinkFilter, NewAppLink, Payload, PresentedToken};
use crate::links::Token;
use crate::types::error::Result;
use crate::types::id::{Cursor, LinkId};
use crate::types::language::Language;
use crate::types::time::Timestamp;
use crate::web::http::signed_in::SignedIn;

#[derive(Serialize, ToSchema)]
#[schema(as = AppLink)]
struct AppLinkJson {
    #[serde(flatten)]
    state: LinkState,
    /// Given with `url`.
    #[serde(skip_serializing_if = "Option::is_none")]
    token: Option<String>,
    r#type: String,
    target_url: String,
    user_id: Option<String>,
    organization_id: Option<String>,
    required_permissions: Vec<String>,
    data: Value,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct AppLinkCreation {
    /// `login`, `reset_password`, `signup_invite`, `organization_invite`, `privileged_view`, or your own.
    #[schema(example = "reset_password")]
    r#type: String,
    #[schema(example = "https://app.example.com/reset")]
    target_url: String,
    /// Your application's own id of the user.
    user_id: Option<String>,
    /// If given, consuming must name the same one.
    organization_id: Option<String>,
    /// Consuming must list all of these.
    required_permissions: Option<Vec<String>>,
    /// Any JSON, up to 16 KiB and 32 levels.
    #[serde(default)]
    data: Value,
    /// Left out: the type's default. `null`: any number.
    #[serde(default, deserialize_with = "nullable")]
    max_uses: Option<Option<i64>>,
    /// Seconds from now.
    expires_in: Option<i64>,
    #[serde(default, deserialize_with = "nullable")]
    expires_at: Option<Option<Timestamp>>,
    /// The query parameter that carries the token; `token` by default.
    token_param: Option<String>,
    /// Keeps the token, encrypted, so that lists give it again.
    reshareable: Option<bool>,
    recipient: Option<String>,
    /// Mails the link to `recipient`.
    send_email: Option<bool>,
    /// The language of its mails. The default is `en`.
    language: Option<Language>,
}

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct AppLinkClaim {
    token: String,
    /// The type that you expect.
    r#type: String,
    organization_id: Option<String>,
    /// The permissions that the person has in your application.
    permissions: Option<Vec<String>>,
}

/// At least one field is needed, and all that are given must match.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
struct AppLinkSelection {
    #[serde(default, deserialize_with = "never_null")]
    #[schema(nullable = false)]
    id: Option<LinkId>,
    #[serde(default, deserialize_with = "never_null")]
    #[schema(nullable = false)]
    r#type: Option<String>,
    #[serde(default, deserialize_with = "never_null")]
    #[schema(nullable = false)]
    user_id: Option<String>,
    #[serde(default, deserialize_with = "never_null")]
    #[schema(nullable = false)]
    organization_id: Option<String>,
}

/// A `null` that a script sent by mistake would widen a revocation to everybody.
fn never_null<'de, T: Deserialize<'de>, D: serde::Deserializer<'de>>(
    deserializer: D,
) -> Result<Option<T>, D::Error> {
    T::deserialize(deserializer).map(Some)
}

#[derive(Deserialize, IntoParams)]
#[serde(deny_unknown_fields)]
#[into_params(parameter_in = Query)]
struct AppLinkQuery {
    id: Option<LinkId>,
    r#type: Option<String>,
    user_id: Option<String>,
    organization_id: Option<String>,
    limit: Option<usize>,
    cursor: Option<Cursor>,
}

fn to_json(user: &SignedIn, app_link: AppLink, token: Option<Token>) -> Result<AppLinkJson> {
    let url = token.as_ref().map(|token| app_link.url(token)).transpose()?;
    Ok(AppLinkJson {
        state: LinkState::new(app_link.link, url, user.services.clock.now()),
        token: token.map(|token| token.expose().to_owned()),
        r#type: app_link.metadata.link_type,
        target_url: app_link.payload.target_url,
        user_id: app_link.metadata.user_id,
        organization_id: app_link.metadata.organization_id,
        required_permissions: app_link.payload.required_permissions,
        data: app_link.payload.data,
    })
}

fn presented_token(body: &RawBody) -> Result<PresentedToken> {
    let AppLinkClaim { token, r#type, organization_id, permissions } = body.parse()?;
    Ok(PresentedToken {
        token,
        link_type: r#type,
        organization_id,
        permissions: permissions.unwrap_or_default(),
    })
}

/// Issue an app link
#[utoipa::path(post, path = "/app-links", operation_id = "issue_app_link", request_body = AppLinkCreation, responses((status = 201, body = AppLinkJson)))]
pub async fn issue(user: SignedIn, body: RawBody) -> Result<HttpResponse> {
    let creation: AppLinkCreation = body.parse()?;
    let new = NewAppLink {
        link_type: creation.r#type,
        user_id: creation.user_id,
        organization_id: creation.organization_id,
        token_param: creation.token_param,
        payload: Payload {
            target_url: creation.target_url,
            required_permissions: creation.required_permissions.unwrap_or_default(),
            data: creation.data,
        },
        max_uses: creation.max_uses,
        expiry: input::expiry(creation.expires_in, creation.expires_at)?.unwrap_or_default(),
        reshareable: creation.reshareable.unwrap_or(false),
        recipient: creation.recipient,
        send_email: creation.send_email.unwrap_or(false),
        language: creation.language.unwrap_or_default(),
    };
    output::created(user, body.0, async |user| {
        let (issued, token) = app_links::issue(&user.services, user.caller(), new).await?;
        to_json(user, issued, Some(token))
    })
    .await
}

/// Consume an app link
///
/// Spends a use, atomically. A link that is dead, unknown, or of another type or issuer gives
/// one uniform 410. A wrong organization or a missing permission gives 403. Neither spends.
#[utoipa::path(post, path = "/app-links/consume", operation_id = "consume_app_link", request_body = AppLinkClaim, responses((status = 200, body = AppLinkJson), (status = 410)))]
pub async fn consume(user: SignedIn, body: RawBody) -> Result<HttpResponse> {
    let presented = presented_token(&body)?;
    let app_link = app_links::consume(&user.services, &user.caller, presented).await?;
    output::ok(to_json(&user, app_link, None)?)
}

/// Inspect an app link
///
/// Checks as consuming does, and never spends.
#[utoipa::path(post, path = "/app-links/inspect", operation_id = "inspect_app_link", request_body = AppLinkClaim, responses((status = 200, body = AppLinkJson), (status = 410)))]
pub async fn inspect(user: SignedIn, body: RawBody) -> Result<HttpResponse> {
    let presented = presented_token(&body)?;
    let app_link = app_links::inspect(&user.services, &user.caller, presented).await?;
    output::ok(to_json(&user, app_link, None)?)
}

/// List app links
#[utoipa::path(get, path = "/app-links", operation_id = "list_app_links", params(AppLinkQuery), responses((status = 200, body = List<AppLinkJson>)))]
pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    let AppLinkQuery { id, r#type, user_id, organization_id, limit, cursor } =
        input::query(&user.request)?;
    let filter = AppLinkFilter { id, link_type: r#type, user_id, organization_id };
    let paging = input::paging(limit, cursor)?;
    let page = app_links::list(&user.services, &user.caller, filter, paging).await?;
    output::list(page, |app_link| {
        let token = app_link.link.stored_token(&user.services.keys)?;
        to_json(&user, app_link, token)
    })
}

/// Revoke app links
#[utoipa::path(post, path = "/app-links/revoke", operation_id = "revoke_app_links", request_body = AppLinkSelection, responses((status = 200, body = Revoked)))]
pub async fn revoke(user: SignedIn, body: RawBody) -> Result<HttpResponse> {
    let AppLinkSelection { id, r#type, user_id, organization_id } = body.parse()?;
    let filter = AppLinkFilter { id, link_type: r#type, user_id, organization_id };
    let revoked = app_links::revoke(&user.services, user.caller(), filter).await?;
    output::ok(Revoked { revoked })
}

//! The page that an invitation to an organization opens.

use actix_web::HttpResponse;
use askama::Template;

use super::organization::route;
use crate::accounts::organizations::{Organization, invitations};
use crate::types::error::Result;
use crate::web::http::form::Form;
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

#[derive(Template)]
#[template(path = "account/join_organization.html")]
struct JoinPage {
    layout: Layout,
    organization: Organization,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    let (_, organization) = invitations::check_invitation(
        &user.services,
        &user.caller,
        Form::from_query(&user.request).get("token"),
    )
    .await?;
    response::page(&JoinPage { layout: Layout::with_session(&user.request), organization })
}

pub async fn join(user: SignedIn) -> Result<HttpResponse> {
    let (link, organization) = invitations::check_invitation(
        &user.services,
        &user.caller,
        Form::from_query(&user.request).get("token"),
    )
    .await?;
    let id = organization.id;
    invitations::join(&user.services, user.caller(), link, organization).await?;
    user.done(&route(id), "You are a member now. Its shares are on your dashboard.")
}

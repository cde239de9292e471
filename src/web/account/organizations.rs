//! The pages of organizations.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::organizations::{self, Organization, Roster, invitations};
use crate::shares::handover;
use crate::types::email::Email;
use crate::types::error::Result;
use crate::types::id::Id;
use crate::web::http::form::{Form, once};
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{Chrome, Confirm};

#[derive(Template)]
#[template(path = "organizations/list.html")]
struct ListPage<'a> {
    page: Chrome,
    form: &'a Form,
    organizations: Vec<Organization>,
}

#[derive(Template)]
#[template(path = "organizations/roster.html")]
struct RosterPage<'a> {
    page: Chrome,
    form: &'a Form,
    here: String,
    roster: Roster,
    viewer: Id,
    link_to_pass_on: Option<String>,
}

#[derive(Template)]
#[template(path = "organizations/join.html")]
struct JoinPage {
    page: Chrome,
    organization: Organization,
}

fn route(id: Id) -> String {
    format!("/organizations/{id}")
}

pub async fn list(user: SignedIn) -> Result<HttpResponse> {
    list_page(&user, &Form::default()).await
}

pub async fn create(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let created = async {
        let organization =
            organizations::create(&user.services, user.caller(), form.get("name")).await?;
        user.done(&route(organization.id), "The organization is made. Now invite its members.")
    };
    match once::answer(&user, &form, created).await {
        Err(error) => list_page(&user, &form.refused(error)?).await,
        answer => answer,
    }
}

async fn list_page(user: &SignedIn, form: &Form) -> Result<HttpResponse> {
    form.respond(&ListPage {
        organizations: organizations::own(&user.services, &user.caller).await?,
        page: Chrome::with_session(&user.request),
        form,
    })
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    roster_page(&user, &Form::default(), None).await
}

pub async fn invite(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let id = user.id("organization")?;
    let invited = async {
        let email = Email::parse("email", form.get("email"))?;
        match invitations::invite(&user.services, user.caller(), id, email).await? {
            None => user.done(&route(id), "The invitation is on its way."),
            link => roster_page(&user, &Form::default(), link).await,
        }
    };
    match once::answer(&user, &form, invited).await {
        Err(error) => roster_page(&user, &form.refused(error)?, None).await,
        answer => answer,
    }
}

async fn roster_page(
    user: &SignedIn,
    form: &Form,
    link_to_pass_on: Option<String>,
) -> Result<HttpResponse> {
    let id = user.id("organization")?;
    let (roster, here) = (
        organizations::roster(&user.services, &user.caller, id).await?,
        user.services.config.public_url.path(&route(id)),
    );
    form.respond(&RosterPage {
        page: Chrome::with_session(&user.request),
        form,
        here,
        roster,
        viewer: user.caller.id(),
        link_to_pass_on,
    })
}

pub async fn withdraw(user: SignedIn) -> Result<HttpResponse> {
    let id = user.id("organization")?;
    invitations::withdraw_invitation(&user.services, user.caller(), id, user.id("invitation")?)
        .await?;
    user.done(&route(id), "The invitation is withdrawn.")
}

pub async fn ask_join(user: SignedIn) -> Result<HttpResponse> {
    let (_, organization) = invitations::check_invitation(
        &user.services,
        &user.caller,
        Form::from_query(&user.request).get("token"),
    )
    .await?;
    response::page(&JoinPage { page: Chrome::with_session(&user.request), organization })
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

pub async fn ask_remove(user: SignedIn) -> Result<HttpResponse> {
    let (id, account_id) = (user.id("organization")?, user.id("account")?);
    let roster = organizations::roster(&user.services, &user.caller, id).await?;
    let member = roster.member(account_id)?;
    let (question, button) = if account_id == user.caller.id() {
        ("Leave this organization?", "Leave")
    } else {
        ("Remove this member?", "Remove member")
    };
    let consequence = match roster.members.len() {
        1 => "You are its last member, so it ends, and its shares become your own.",
        _ => {
            "Whoever leaves loses access to all its shares, also those that they made. Their links keep working, under another member's name."
        }
    };
    let subject = format!("{} in {}", member.account.email, roster.organization.name);
    response::page(&Confirm {
        page: Chrome::with_session(&user.request),
        question,
        subject,
        consequence,
        button,
        back: route(id),
    })
}

pub async fn remove(user: SignedIn) -> Result<HttpResponse> {
    let (id, account_id) = (user.id("organization")?, user.id("account")?);
    handover::remove_member(&user.services, user.caller(), id, account_id).await?;
    if account_id == user.caller.id() {
        user.done("/organizations", "You have left.")
    } else {
        user.done(&route(id), "The member is removed.")
    }
}

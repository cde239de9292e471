//! Adding, changing, replacing and revoking a share's links.

use actix_web::HttpResponse;
use askama::Template;

use super::link_form::{self, ExpiryChoices, Recipients};
use super::{new_links, share_route};
use crate::links::Link;
use crate::shares::recipients::RecipientList;
use crate::shares::{Share, links};
use crate::types::error::Result;
use crate::web::http::form::{Form, once};
use crate::web::http::response;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{ConfirmPage, Layout, wording};

#[derive(Template)]
#[template(path = "dashboard/link_form.html")]
struct LinkPage<'a> {
    layout: Layout,
    form: &'a Form,
    share: &'a Share,
    /// The link being changed, if this is not a new one.
    link: Option<&'a Link>,
    expiry: ExpiryChoices,
    preview: Option<RecipientList>,
}

fn page(user: &SignedIn, form: &Form, share: &Share, link: Option<&Link>) -> Result<HttpResponse> {
    form.respond(&LinkPage {
        layout: Layout::with_session(&user.request),
        form,
        share,
        link,
        expiry: ExpiryChoices::new(user),
        preview: None,
    })
}

async fn own_link(user: &SignedIn) -> Result<(Share, Link)> {
    links::find(&user.services, &user.caller, user.path_id()?).await
}

pub async fn ask_add(user: SignedIn) -> Result<HttpResponse> {
    let share = user.share().await?;
    share.check_has_content()?;
    page(&user, &Form::default(), &share, None)
}

pub async fn add(user: SignedIn, mut form: Form) -> Result<HttpResponse> {
    let share = user.share().await?;
    let added = async {
        let asked = match link_form::recipients(&mut form).await? {
            Recipients::Accepted(recipients) => link_form::new_links(&user, &form, recipients)?,
            Recipients::Preview(list) => {
                let expiry = ExpiryChoices::new(&user);
                return response::page(&LinkPage {
                    layout: Layout::with_session(&user.request),
                    form: &form,
                    share: &share,
                    link: None,
                    expiry,
                    preview: Some(list),
                });
            }
        };
        once::answer(&user, &form, async {
            let links = links::add(&user.services, user.caller(), share.id, asked.rules).await?;
            new_links::show(&user, share.clone(), links, asked.generated_password)
        })
        .await
    };
    added.await.or_else(|error| page(&user, &form.refused(error)?, &share, None))
}

pub async fn ask_change(user: SignedIn) -> Result<HttpResponse> {
    let (share, link) = own_link(&user).await?;
    let max_uses = link.max_uses.map(|max| max.to_string()).unwrap_or_default();
    let mut form = Form::of([("expires_in", "keep")]);
    form.show("max_uses", &max_uses);
    page(&user, &form, &share, Some(&link))
}

pub async fn change(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let (share, link) = own_link(&user).await?;
    let changed = async {
        let asked = link_form::link_change(&user, &form)?;
        links::change(&user.services, user.caller(), link.id, asked.rules).await?;
        match asked.generated_password {
            Some(password) => new_links::show(&user, share.clone(), Vec::new(), Some(password)),
            None => user.done(&share_route(&share), "The link is changed."),
        }
    };
    let changed = once::answer(&user, &form, changed).await;
    changed.or_else(|error| page(&user, &form.refused(error)?, &share, Some(&link)))
}

pub async fn ask_replace(user: SignedIn) -> Result<HttpResponse> {
    let consequence = "The old address stops working at once. You get a new one with the same expiry, password and uses left. A size cap starts afresh.";
    confirm(&user, "Replace this link?", consequence, "Replace link").await
}

pub async fn replace(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let (_, link) = own_link(&user).await?;
    once::answer(&user, &form, async {
        let (share, links) = links::replace(&user.services, user.caller(), link.id, false).await?;
        new_links::show(&user, share, links, None)
    })
    .await
}

pub async fn ask_resend(user: SignedIn) -> Result<HttpResponse> {
    let consequence =
        "A new link is mailed, with the same rules. The one in the earlier mail stops working.";
    confirm(&user, "Resend this link?", consequence, "Resend link").await
}

pub async fn resend(user: SignedIn, form: Form) -> Result<HttpResponse> {
    once::answer(&user, &form, async {
        let (share, _) =
            links::replace(&user.services, user.caller(), user.path_id()?, true).await?;
        user.done(&share_route(&share), "A new link is on its way, and the old one is revoked.")
    })
    .await
}

pub async fn ask_revoke(user: SignedIn) -> Result<HttpResponse> {
    let consequence =
        "It stops working at once, and transfers under way are cut. This cannot be undone.";
    confirm(&user, "Revoke this link?", consequence, "Revoke link").await
}

pub async fn revoke(user: SignedIn) -> Result<HttpResponse> {
    let (share, _) = links::revoke(&user.services, user.caller(), user.path_id()?).await?;
    user.done(&share_route(&share), "The link is revoked.")
}

pub async fn show_again(user: SignedIn) -> Result<HttpResponse> {
    let (share, link) = links::show_again(&user.services, user.caller(), user.path_id()?).await?;
    new_links::show(&user, share, vec![link], None)
}

pub async fn reset_throttle(user: SignedIn) -> Result<HttpResponse> {
    let share = links::reset_throttle(&user.services, user.caller(), user.path_id()?).await?;
    user.done(&share_route(&share), "The count of wrong passwords is back at zero.")
}

async fn confirm(
    user: &SignedIn,
    question: &'static str,
    consequence: &'static str,
    button: &'static str,
) -> Result<HttpResponse> {
    let (share, link) = own_link(user).await?;
    let subject = format!("{}: {}", wording::title(&share), wording::link_name(&link));
    response::page(&ConfirmPage {
        layout: Layout::with_session(&user.request),
        question,
        subject,
        consequence,
        button,
        back: share_route(&share),
    })
}

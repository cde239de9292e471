//! The instance's policy, and the test mail.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::admin;
use crate::error::Result;
use crate::outbox::mail;
use crate::policy::Policy;
use crate::web::form::Form;
use crate::web::session::SignedIn;
use crate::web::view::Chrome;

#[derive(Template)]
#[template(path = "admin/settings.html")]
struct SettingsPage<'a> {
    page: Chrome,
    form: &'a Form,
    /// The mail server's reply to a test, or what went wrong.
    test: Option<Result<String, String>>,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    page(&user, None).await
}

pub async fn save(user: SignedIn, form: Form) -> Result<HttpResponse> {
    let change = move |policy: &mut Policy| {
        policy.sign_in_by_mail = form.has("sign_in_by_mail");
        policy.require_second_factor = form.has("require_second_factor");
    };
    admin::set_policy(&user.instance, user.caller.as_admin()?, change).await?;
    user.done("/admin/settings", "The settings are saved.")
}

pub async fn test_mail(user: SignedIn) -> Result<HttpResponse> {
    page(&user, Some(mail::send_test(&user.instance, user.caller.account.mailbox()).await)).await
}

async fn page(user: &SignedIn, test: Option<Result<String, String>>) -> Result<HttpResponse> {
    let policy = user.instance.read(|conn, _| Policy::load(conn)).await?;
    let tick = |is_on| if is_on { "yes" } else { "" };
    let form = Form::of([
        ("sign_in_by_mail", tick(policy.sign_in_by_mail)),
        ("require_second_factor", tick(policy.require_second_factor)),
    ]);
    form.respond(&SettingsPage { page: user.chrome(), form: &form, test })
}

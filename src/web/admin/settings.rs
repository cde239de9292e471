//! The instance's policy, and the test mail.

use actix_web::HttpResponse;
use askama::Template;

use crate::accounts::admin;
use crate::outbox::mail;
use crate::platform::policy::{self, Policy};
use crate::types::error::Result;
use crate::types::share_kind::ShareKind;
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::{Layout, wording};

#[derive(Template)]
#[template(path = "admin/settings.html")]
struct SettingsPage<'a> {
    layout: Layout,
    form: &'a Form,
    /// The mail server's reply to a test, or what went wrong.
    test: Option<Result<String, String>>,
    operators_limit: Option<String>,
}

pub async fn show(user: SignedIn) -> Result<HttpResponse> {
    page(&user, &filled_in(user.policy()), None)
}

pub async fn save(user: SignedIn, form: Form) -> Result<HttpResponse> {
    match read(&form) {
        Ok(mut policy) => {
            if let Some(shown) =
                form.as_shown("policy").and_then(|json| serde_json::from_str(json).ok())
            {
                policy = user.policy().with_edits(&shown, &policy)?;
            }
            admin::set_policy(&user.services, user.caller.as_admin()?, policy).await?;
            user.done("/admin/settings", "The settings are saved.")
        }
        Err(error) => page(&user, &form.refused(error)?, None),
    }
}

pub async fn test_mail(user: SignedIn) -> Result<HttpResponse> {
    let outcome = mail::send_test(&user.services, user.caller.account.mailbox()).await;
    page(&user, &filled_in(user.policy()), Some(outcome))
}

fn page(
    user: &SignedIn,
    form: &Form,
    test: Option<Result<String, String>>,
) -> Result<HttpResponse> {
    let operators_limit =
        user.services.config.max_lifetime.map(crate::types::units::format_duration);
    form.respond(&SettingsPage {
        layout: Layout::with_session(&user.request),
        form,
        test,
        operators_limit,
    })
}

fn read(form: &Form) -> Result<Policy> {
    let days = |text: &str| text.parse().ok().filter(|days| (1..=36_500).contains(days));
    Ok(Policy {
        sign_in_by_mail: form.has("sign_in_by_mail"),
        require_second_factor: form.has("require_second_factor"),
        require_guard: form.has("require_guard"),
        max_lifetime_days: form.parsed(
            "max_lifetime_days",
            "Give a whole number of days from 1 to 36,500.",
            days,
        )?,
        blocked_kinds: ShareKind::ALL
            .iter()
            .filter(|kind| form.is("blocked_kinds", kind))
            .copied()
            .collect(),
        redirect_hosts: policy::parse_hosts(form.get("redirect_hosts"))?,
    })
}

fn filled_in(policy: &Policy) -> Form {
    let tick = |is_on| if is_on { "yes" } else { "" };
    let mut form = Form::of([
        ("sign_in_by_mail", tick(policy.sign_in_by_mail)),
        ("require_second_factor", tick(policy.require_second_factor)),
        ("require_guard", tick(policy.require_guard)),
        (
            "max_lifetime_days",
            &policy.max_lifetime_days.map(|days| days.to_string()).unwrap_or_default(),
        ),
        ("redirect_hosts", &policy.redirect_hosts.join("\n")),
    ]);
    form.show("policy", &serde_json::json!(policy).to_string());
    policy.blocked_kinds.iter().for_each(|kind| form.add("blocked_kinds", kind.as_str()));
    form
}

//! The fields for a link's rules, which three forms share.

use chrono::{NaiveDate, TimeDelta};
use chrono_tz::Tz;
use sha2::{Digest, Sha256};

use crate::links::Expiry;
use crate::platform::passwords::Password;
use crate::shares::Notice;
use crate::shares::links::{LinkChange, NewLinks};
use crate::shares::recipients::RecipientList;
use crate::types::email::Mailbox;
use crate::types::error::{Error, Result};
use crate::types::language::Language;
use crate::types::time::Timestamp;
use crate::types::units::{format_duration, parse_duration};
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;

const PRESET_HOURS: [i64; 5] = [1, 24, 7 * 24, 30 * 24, 90 * 24];

pub struct ExpiryChoices {
    /// Values and labels.
    pub presets: Vec<(String, String)>,
    pub default: String,
    pub first_day: NaiveDate,
    pub last_day: Option<NaiveDate>,
}

impl ExpiryChoices {
    pub fn new(user: &SignedIn) -> Self {
        let (lifetimes, now, zone) = (
            user.policy().lifetimes(&user.services.config),
            user.services.clock.now(),
            user.caller.account.zone(),
        );
        let is_allowed = |expiry: Expiry| expiry.resolve(lifetimes, now).is_ok();
        let value = |span: TimeDelta| format!("{}s", span.num_seconds());
        let mut spans: Vec<_> =
            PRESET_HOURS.map(TimeDelta::hours).into_iter().chain([lifetimes.default]).collect();
        spans.retain(|span| is_allowed(Expiry::In(*span)));
        spans.sort();
        spans.dedup();
        let mut presets: Vec<_> = spans
            .into_iter()
            .map(|span| (value(span), format!("In {}", format_duration(span))))
            .collect();
        if end_of_tomorrow(now, zone).is_some_and(is_allowed) {
            presets.push(("tomorrow".into(), "At the end of tomorrow".into()));
        }
        if is_allowed(Expiry::Never) {
            presets.push(("never".into(), "Never".into()));
        }
        Self {
            presets,
            default: value(lifetimes.default),
            first_day: now.date_in(zone),
            last_day: lifetimes
                .longest
                .and_then(|longest| (now + longest).date_in(zone).pred_opt()),
        }
    }
}

/// What a form asks for, and the password that was made up for it, to be shown once.
pub struct Asked<T> {
    pub rules: T,
    pub generated_password: Option<Password>,
}

/// Reads the recipients. Gives a preview in their place if they came from a file, or are to be
/// mailed and the owner has not seen this very list. The form then carries the list as text.
pub async fn recipients(form: &mut Form) -> Result<Recipients> {
    let (typed, file) = (form.get("recipients").to_owned(), form.small_file.take());
    let has_file = file.is_some();
    let (typed_alone, list) = actix_web::rt::task::spawn_blocking(move || {
        (RecipientList::read(&typed, None), RecipientList::read(&typed, file.as_deref()))
    })
    .await?;
    if let Some(problems) = typed_alone?.problems.chunks(5).next() {
        return Err(Error::invalid("recipients", problems.join(" ")));
    }
    let list = list?;
    if form.has("send_email") {
        list.recipients.iter().try_for_each(|line| Mailbox::parse("recipients", line).map(drop))?;
    }
    let text = list.recipients.join("\n");
    let digest = crate::types::text::hex(&Sha256::digest(&text));
    if !has_file
        && (!form.has("send_email") || list.recipients.is_empty() || form.is("previewed", &digest))
    {
        return Ok(Recipients::Accepted(list.recipients));
    }
    form.set("recipients", &text);
    form.set("previewed", &digest);
    Ok(Recipients::Preview(list))
}

pub enum Recipients {
    Accepted(Vec<String>),
    Preview(RecipientList),
}

pub fn notices(form: &Form) -> Vec<Notice> {
    form.all("notices").filter_map(Notice::parse).collect()
}

pub fn new_links(user: &SignedIn, form: &Form, recipients: Vec<String>) -> Result<Asked<NewLinks>> {
    let (password, generated_password) = password(form)?;
    let rules = NewLinks {
        recipients,
        verify_email: form.has("verify_email"),
        send_email: form.has("send_email"),
        language: form
            .parsed("language", "Choose a language from the list.", Language::parse)?
            .unwrap_or_default(),
        expiry: expiry(user, form)?.unwrap_or_default(),
        max_uses: max_uses(form)?,
        password,
        reshareable: form.has("reshareable"),
    };
    Ok(Asked { rules, generated_password })
}

pub fn link_change(user: &SignedIn, form: &Form) -> Result<Asked<LinkChange>> {
    let (password, generated_password) = password(form)?;
    let password = match (password, form.has("remove_password")) {
        (Some(_), true) => {
            return Err(Error::invalid(
                "password",
                "Either set a new password or remove it, not both.",
            ));
        }
        (None, false) => None,
        (password, _) => Some(password),
    };
    Ok(Asked {
        rules: LinkChange {
            expiry: expiry(user, form)?,
            max_uses: form.was_edited("max_uses").then(|| max_uses(form)).transpose()?,
            password,
        },
        generated_password,
    })
}

fn expiry(user: &SignedIn, form: &Form) -> Result<Option<Expiry>> {
    let zone = user.caller.account.zone();
    let chosen = match form.get("expires_in") {
        "" | "keep" => return Ok(None),
        "never" => Some(Expiry::Never),
        "tomorrow" => end_of_tomorrow(user.services.clock.now(), zone),
        "date" => {
            let end = form.date("expires_at")?.and_then(|day| Timestamp::end_of(day, zone));
            Some(Expiry::At(
                end.ok_or_else(|| Error::invalid("expires_at", "Choose the link's last day."))?,
            ))
        }
        span => parse_duration(span).map(Expiry::In),
    };
    chosen.map(Some).ok_or_else(|| Error::invalid("expires_in", "Choose an expiry from the list."))
}

fn end_of_tomorrow(now: Timestamp, zone: Tz) -> Option<Expiry> {
    Timestamp::end_of(now.date_in(zone).succ_opt()?, zone).map(Expiry::At)
}

fn max_uses(form: &Form) -> Result<Option<i64>> {
    form.parsed("max_uses", "Give a whole number, or leave this empty for no limit.", |text| {
        text.parse().ok()
    })
}

/// The password, and the same again if it was generated.
fn password(form: &Form) -> Result<(Option<Password>, Option<Password>)> {
    match (Password::parse("password", form.get("password"))?, form.has("generate_password")) {
        (Some(_), true) => Err(Error::invalid(
            "password",
            "Either type a password or have one generated, not both.",
        )),
        (None, true) => {
            Ok(Some(Password::generate())).map(|generated| (generated.clone(), generated))
        }
        (typed, false) => Ok((typed, None)),
    }
}

//! Reads the filter of the list of events from a query string.

use chrono::NaiveDateTime;
use chrono_tz::Tz;

use crate::audit::{Action, Filter, Outcome};
use crate::types::error::Result;
use crate::types::text;
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::http::signed_in::SignedIn;
use crate::web::view::Layout;

pub(super) fn filter(user: &SignedIn, query: &Form) -> Result<Filter> {
    let zone = user.caller.account.zone();
    let words = |name| {
        text::line(name, query.get(name), 254)
            .map(|words| Some(words.to_lowercase()).filter(|words| !words.is_empty()))
    };
    let time = |name, is_end| {
        query.parsed(name, "Give a time such as 2030-12-31T09:00.", |text| {
            parse_time(text, zone, is_end)
        })
    };
    Ok(Filter {
        action: query.parsed("action", "Choose an action from the list.", Action::parse)?,
        outcome: query.parsed("outcome", "Choose an outcome from the list.", Outcome::parse)?,
        share_id: query
            .parsed("share_id", "This is not the id of a share.", |text| text.parse().ok())?,
        link_id: query
            .parsed("link_id", "This is not the id of a link.", |text| text.parse().ok())?,
        network: query.parsed(
            "ip",
            "Give an address or a network, such as 203.0.113.0/24.",
            Filter::parse_network,
        )?,
        share: words("share")?,
        recipient: words("recipient")?,
        account: words("account")?,
        from: time("from", false)?,
        to: time("to", true)?,
        ..Filter::default()
    })
}

/// An exact time, or a local day or minute, of which an end takes the last moment.
fn parse_time(text: &str, zone: Tz, is_end: bool) -> Option<Timestamp> {
    if let Ok(day) = text.parse() {
        return if is_end { Timestamp::end_of(day, zone) } else { Timestamp::start_of(day, zone) };
    }
    match NaiveDateTime::parse_from_str(text, "%Y-%m-%dT%H:%M")
        .map(|minute| minute.and_local_timezone(zone))
    {
        Ok(minute) if is_end => Some(Timestamp(Timestamp::from(minute.latest()?).0 + 59_999)),
        Ok(minute) => minute.earliest().map(Timestamp::from),
        Err(_) => serde_json::from_value(text.into()).ok(),
    }
}

pub(super) fn describe(filter: &Filter, layout: &Layout) -> String {
    let narrowing = Filter { from: None, to: None, ..filter.clone() }.in_words().join(", ");
    let mut words = match narrowing.as_str() {
        "" => "all events of all accounts".to_owned(),
        _ => format!("the events with {narrowing}"),
    };
    for (label, time) in [("from", filter.from), ("up to", filter.to)] {
        words.extend(time.map(|time| format!(" {label} {}", layout.time(&time))));
    }
    words
}

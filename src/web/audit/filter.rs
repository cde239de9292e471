//! Parses a filter of events from a query string, and describes one in words.

use chrono::NaiveDateTime;
use chrono_tz::Tz;

use crate::audit::{Action, Filter, Outcome};
use crate::types::error::Result;
use crate::types::text;
use crate::types::time::Timestamp;
use crate::web::http::form::Form;
use crate::web::view::Layout;

/// The format of a `datetime-local` input.
pub(super) const LOCAL_MINUTE_FORMAT: &str = "%Y-%m-%dT%H:%M";
const LAST_MILLISECOND_OF_MINUTE: i64 = 59_999;
const MAX_SEARCH_CHARS: usize = 254;

/// Which end of the filter's time range a value is for.
#[derive(Clone, Copy)]
enum Bound {
    Start,
    End,
}

pub(super) fn parse_filter(form: &Form, zone: Tz) -> Result<Filter> {
    let time = |name, bound| {
        form.parsed(name, "Give a time such as 2030-12-31T09:00.", |text| {
            parse_time(text, zone, bound)
        })
    };
    Ok(Filter {
        action: form.parsed("action", "Choose an action from the list.", Action::parse)?,
        outcome: form.parsed("outcome", "Choose an outcome from the list.", Outcome::parse)?,
        share_id: form
            .parsed("share_id", "This is not the id of a share.", |text| text.parse().ok())?,
        link_id: form
            .parsed("link_id", "This is not the id of a link.", |text| text.parse().ok())?,
        network: form.parsed(
            "ip",
            "Give an address or a network, such as 203.0.113.0/24.",
            Filter::parse_network,
        )?,
        share: parse_search_text(form, "share")?,
        recipient: parse_search_text(form, "recipient")?,
        account: parse_search_text(form, "account")?,
        from: time("from", Bound::Start)?,
        to: time("to", Bound::End)?,
        ..Filter::default()
    })
}

fn parse_search_text(form: &Form, name: &'static str) -> Result<Option<String>> {
    let line = text::line(name, form.get(name), MAX_SEARCH_CHARS)?;
    if line.is_empty() {
        return Ok(None);
    }
    Ok(Some(line.to_lowercase()))
}

/// Accepts a local day, a local minute or an exact timestamp. A range includes the whole of the
/// day or minute on which it ends.
fn parse_time(text: &str, zone: Tz, bound: Bound) -> Option<Timestamp> {
    if let Ok(day) = text.parse() {
        return match bound {
            Bound::Start => Timestamp::start_of(day, zone),
            Bound::End => Timestamp::end_of(day, zone),
        };
    }
    if let Ok(minute) = NaiveDateTime::parse_from_str(text, LOCAL_MINUTE_FORMAT) {
        // A local minute occurs twice when the clocks go back.
        let occurrences = minute.and_local_timezone(zone);
        return match bound {
            Bound::Start => occurrences.earliest().map(Timestamp::from),
            Bound::End => {
                let minute_start = Timestamp::from(occurrences.latest()?);
                Some(Timestamp(minute_start.0 + LAST_MILLISECOND_OF_MINUTE))
            }
        };
    }
    serde_json::from_value(text.into()).ok()
}

/// Returns a phrase such as "the events with action open", followed by the time range.
pub(super) fn describe_filter(filter: &Filter, layout: &Layout) -> String {
    let without_times = Filter { from: None, to: None, ..filter.clone() };
    let conditions = without_times.describe().join(", ");
    let mut description = if conditions.is_empty() {
        "all events of all accounts".to_owned()
    } else {
        format!("the events with {conditions}")
    };
    for (label, time) in [("from", filter.from), ("up to", filter.to)] {
        if let Some(time) = time {
            description += &format!(" {label} {}", layout.time(&time));
        }
    }
    description
}

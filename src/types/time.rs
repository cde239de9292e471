//! Timestamps, calendar days in a time zone, and the clock.

use std::fmt;
use std::ops::{Add, Sub};
use std::sync::atomic::{AtomicI64, Ordering};

use chrono::{DateTime, NaiveDate, NaiveTime, SecondsFormat, TimeDelta, TimeZone, Utc};
use chrono_tz::Tz;
use diesel::deserialize::FromSqlRow;
use diesel::expression::AsExpression;
use diesel::sql_types::BigInt;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::number_column::stored_as_number;

const QUARTER_HOURS_PER_DAY: i64 = 96;

/// Milliseconds since 1970 in UTC, which both databases store and compare alike.
#[derive(
    Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, AsExpression, FromSqlRow, utoipa::ToSchema,
)]
#[diesel(sql_type = BigInt)]
#[schema(value_type = String, format = DateTime, description = "RFC 3339: any offset in, UTC out.")]
pub struct Timestamp(pub i64);

stored_as_number!(Timestamp);

impl Timestamp {
    pub fn utc(self) -> DateTime<Utc> {
        DateTime::from_timestamp_millis(self.0).unwrap_or(DateTime::<Utc>::MAX_UTC)
    }

    pub fn date_in(self, zone: Tz) -> NaiveDate {
        self.utc().with_timezone(&zone).date_naive()
    }

    /// Formats the local time in `zone` with a `strftime` pattern.
    pub fn format(self, zone: Tz, pattern: &str) -> String {
        let text = self.utc().with_timezone(&zone).format(pattern).to_string();
        // Zones without an abbreviation come out as a bare "+04" or "-03".
        text.replace(" +", " UTC+").replace(" -", " UTC-")
    }

    /// The first moment of a day. Some zones skip midnight when their clocks change, so this tries
    /// each quarter of an hour until it finds one that exists.
    pub fn start_of(day: NaiveDate, zone: Tz) -> Option<Self> {
        let midnight = day.and_time(NaiveTime::MIN);
        (0..=QUARTER_HOURS_PER_DAY)
            .filter_map(|quarters| midnight.checked_add_signed(TimeDelta::minutes(15 * quarters)))
            .find_map(|local| zone.from_local_datetime(&local).earliest())
            .map(Self::from)
    }

    /// The last millisecond of a day.
    pub fn end_of(day: NaiveDate, zone: Tz) -> Option<Self> {
        let next_day_start = Self::start_of(day.succ_opt()?, zone)?;
        Some(next_day_start - TimeDelta::milliseconds(1))
    }
}

impl<Z: TimeZone> From<DateTime<Z>> for Timestamp {
    fn from(time: DateTime<Z>) -> Self {
        Self(time.timestamp_millis())
    }
}

impl fmt::Display for Timestamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.utc().to_rfc3339_opts(SecondsFormat::AutoSi, true))
    }
}

impl Serialize for Timestamp {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Timestamp {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        DateTime::parse_from_rfc3339(&text)
            .map(Self::from)
            .map_err(|_| de::Error::custom("expected a time such as 2030-12-31T23:59:00Z"))
    }
}

impl Add<TimeDelta> for Timestamp {
    type Output = Self;

    fn add(self, span: TimeDelta) -> Self {
        Self(self.0.saturating_add(span.num_milliseconds()))
    }
}

impl Sub<TimeDelta> for Timestamp {
    type Output = Self;

    fn sub(self, span: TimeDelta) -> Self {
        self + -span
    }
}

/// The system's time, which tests can move forward.
#[derive(Default)]
pub struct Clock {
    ahead_ms: AtomicI64,
}

impl Clock {
    pub fn now(&self) -> Timestamp {
        Timestamp(Utc::now().timestamp_millis() + self.ahead_ms.load(Ordering::Relaxed))
    }

    pub fn advance(&self, span: TimeDelta) {
        self.ahead_ms.fetch_add(span.num_milliseconds(), Ordering::Relaxed);
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn end_of(day: &str, zone: Tz) -> String {
        Timestamp::end_of(day.parse().unwrap(), zone).unwrap().utc().to_rfc3339()
    }

    #[test]
    fn the_end_of_a_day_follows_daylight_saving_time() {
        assert_eq!(end_of("2027-03-13", Tz::America__New_York), "2027-03-14T04:59:59.999+00:00");
        assert_eq!(end_of("2027-03-14", Tz::America__New_York), "2027-03-15T03:59:59.999+00:00");
    }

    #[test]
    fn a_day_before_a_skipped_midnight_has_an_end() {
        assert_eq!(end_of("2024-09-07", Tz::America__Santiago), "2024-09-08T03:59:59.999+00:00");
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn the_end_of_a_day_is_its_last_moment(
            days in 0u64..4000,
            zone in prop::sample::select(&chrono_tz::TZ_VARIANTS[..]),
        ) {
            let day = NaiveDate::from_ymd_opt(2026, 1, 1).unwrap() + chrono::Days::new(days);
            let end = Timestamp::end_of(day, zone).unwrap();
            prop_assert_eq!(end.date_in(zone), day);
            prop_assert!(Timestamp(end.0 + 1).date_in(zone) > day);
        }
    }
}

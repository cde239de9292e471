//! Row ids. They are no secret, and no access depends on their being hard to guess.

use std::fmt;
use std::str::FromStr;
use std::sync::atomic::{AtomicI64, Ordering};

use diesel::deserialize::FromSqlRow;
use diesel::expression::AsExpression;
use diesel::sql_types::BigInt;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::error::Error;

const RANDOM_BITS: u32 = 21;
const YEAR_2025_MS: i64 = 1_735_689_600_000;

/// The time of creation and some random bits, so ids sort by age and nodes need not confer.
#[derive(
    Debug,
    Clone,
    Copy,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    AsExpression,
    FromSqlRow,
    utoipa::ToSchema,
)]
#[diesel(sql_type = BigInt)]
#[schema(value_type = String, description = "An opaque id.")]
pub struct Id(pub i64);

impl Id {
    pub fn generate() -> Self {
        static LAST: AtomicI64 = AtomicI64::new(0);
        let millis = (chrono::Utc::now().timestamp_millis() - YEAR_2025_MS).max(0);
        LAST.fetch_max(
            (millis << RANDOM_BITS) | rand::random_range(0..1 << RANDOM_BITS),
            Ordering::Relaxed,
        );
        Self(LAST.fetch_add(1, Ordering::Relaxed))
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}

impl FromStr for Id {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let id = i64::from_str_radix(text, 16).map(Self).map_err(|_| Error::NotFound)?;
        if id.to_string() == text { Ok(id) } else { Err(Error::NotFound) }
    }
}

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map_err(|_| serde::de::Error::custom("this is not an id"))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn ids_rise() {
        let ids: Vec<Id> = (0..10_000).map(|_| Id::generate()).collect();
        assert!(ids.windows(2).all(|pair| pair[0] < pair[1]));
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn an_id_has_exactly_one_spelling(number in 0..i64::MAX) {
            let text = Id(number).to_string();
            prop_assert_eq!(text.parse(), Ok(Id(number)));
            for other in [format!("0{text}"), format!("+{}", &text[1..]), text[1..].to_owned()] {
                prop_assert!(other.parse::<Id>().is_err());
            }
        }
    }
}

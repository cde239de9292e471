//! Parsers for the values of flags that several commands have.

use std::fmt::Display;

use chrono::TimeDelta;
use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::types::units::parse_duration;

/// Accepts each of `choices` as `Display` writes it, and lists them in the help.
pub fn one_of<T: Display + Copy + Send + Sync>(
    choices: &'static [T],
) -> impl TypedValueParser<Value = T> {
    let find = |text: String| {
        choices.iter().copied().find(|choice| choice.to_string() == text).ok_or("no such value")
    };
    PossibleValuesParser::new(choices.iter().map(T::to_string)).try_map(find)
}

pub fn parse_span(text: &str) -> Result<TimeDelta, &'static str> {
    parse_duration(text).ok_or("give a duration such as 30m, 12h or 7d")
}

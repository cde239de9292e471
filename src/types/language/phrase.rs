//! Something to say, kept apart from the language that it will be said in.

use std::fmt;

use chrono_tz::Tz;
use fluent_bundle::FluentArgs;

use super::Language;
use crate::types::time::Timestamp;

/// It displays in English.
#[derive(Debug, Clone, PartialEq)]
pub enum Phrase {
    /// Words for owners, admins and programs, which are English only.
    English(String),
    Message(&'static str, Vec<(&'static str, Value)>),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Value {
    Text(String),
    Code(u16),
    Count(i64),
    Size(i64),
    Time(Timestamp, Tz),
    Wait(i64),
}

impl Phrase {
    pub fn of(id: &'static str) -> Self {
        Self::Message(id, Vec::new())
    }

    pub fn with(self, name: &'static str, text: impl ToString) -> Self {
        self.and(name, Value::Text(text.to_string()))
    }

    /// Fluent matches a variant such as `[404]` against a number, and never against text.
    pub fn code(self, name: &'static str, code: u16) -> Self {
        self.and(name, Value::Code(code))
    }

    pub fn count(self, count: i64) -> Self {
        self.and("number", Value::Count(count))
    }

    pub fn size(self, name: &'static str, bytes: i64) -> Self {
        self.and(name, Value::Size(bytes))
    }

    pub fn time(self, time: Timestamp, zone: Tz) -> Self {
        self.and("time", Value::Time(time, zone))
    }

    pub fn wait(self, seconds: i64) -> Self {
        self.and("wait", Value::Wait(seconds))
    }

    fn and(mut self, name: &'static str, value: Value) -> Self {
        if let Self::Message(_, values) = &mut self {
            values.push((name, value));
        }
        self
    }

    pub fn translate(&self, language: Language) -> String {
        let (id, values) = match self {
            Self::English(words) => return words.clone(),
            Self::Message(id, values) => (id, values),
        };
        let mut args = FluentArgs::new();
        for (name, value) in values {
            match *value {
                Value::Text(ref text) => args.set(*name, text.as_str()),
                Value::Code(code) => args.set(*name, code),
                Value::Count(count) => {
                    args.set("count", count);
                    args.set(*name, language.number(count));
                }
                Value::Size(bytes) => args.set(*name, language.size(bytes)),
                Value::Time(time, zone) => args.set(*name, language.time(time, zone)),
                Value::Wait(seconds @ ..60) => {
                    args.set(*name, Self::of("wait-seconds").count(seconds).translate(language));
                }
                Value::Wait(seconds) => {
                    let minutes = (seconds + 59) / 60;
                    args.set(*name, Self::of("wait-minutes").count(minutes).translate(language));
                }
            }
        }
        language.format(id, &args)
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.translate(Language::ENGLISH))
    }
}

impl From<String> for Phrase {
    fn from(words: String) -> Self {
        Self::English(words)
    }
}

impl From<&str> for Phrase {
    fn from(words: &str) -> Self {
        Self::English(words.to_owned())
    }
}

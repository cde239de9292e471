//! A message and its arguments, to be translated once the language is known.

use std::fmt;

use chrono_tz::Tz;
use fluent_bundle::FluentArgs;

use super::Language;
use crate::types::time::Timestamp;

/// `Display` writes it in English.
#[derive(Debug, Clone, PartialEq)]
pub enum Phrase {
    /// Text for owners, admins and programs, which is not translated.
    English(String),
    /// The id of a message in `locales/`, and its arguments by name.
    Message(&'static str, Vec<(&'static str, Argument)>),
}

#[derive(Debug, Clone, PartialEq)]
pub enum Argument {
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
        self.with_argument(name, Argument::Text(text.to_string()))
    }

    /// Passes a number, because Fluent never matches a variant such as `[404]` against text.
    pub fn code(self, name: &'static str, code: u16) -> Self {
        self.with_argument(name, Argument::Code(code))
    }

    /// Sets `$count`, which picks the plural form, and `$number`, which has separators.
    pub fn count(self, count: i64) -> Self {
        self.with_argument("number", Argument::Count(count))
    }

    pub fn size(self, name: &'static str, bytes: i64) -> Self {
        self.with_argument(name, Argument::Size(bytes))
    }

    pub fn time(self, time: Timestamp, zone: Tz) -> Self {
        self.with_argument("time", Argument::Time(time, zone))
    }

    pub fn wait(self, seconds: i64) -> Self {
        self.with_argument("wait", Argument::Wait(seconds))
    }

    fn with_argument(mut self, name: &'static str, argument: Argument) -> Self {
        if let Self::Message(_, arguments) = &mut self {
            arguments.push((name, argument));
        }
        self
    }

    pub fn translate(&self, language: Language) -> String {
        let (id, arguments) = match self {
            Self::English(text) => return text.clone(),
            Self::Message(id, arguments) => (id, arguments),
        };
        let mut fluent_args = FluentArgs::new();
        for (name, argument) in arguments {
            match *argument {
                Argument::Text(ref text) => fluent_args.set(*name, text.as_str()),
                Argument::Code(code) => fluent_args.set(*name, code),
                Argument::Count(count) => {
                    fluent_args.set("count", count);
                    fluent_args.set(*name, language.number(count));
                }
                Argument::Size(bytes) => fluent_args.set(*name, language.size(bytes)),
                Argument::Time(time, zone) => fluent_args.set(*name, language.time(time, zone)),
                Argument::Wait(seconds) => {
                    fluent_args.set(*name, Self::of_wait(seconds).translate(language))
                }
            }
        }
        language.format(id, &fluent_args)
    }

    /// In seconds if it is under a minute, or else in minutes, rounded up.
    fn of_wait(seconds: i64) -> Self {
        if seconds < 60 {
            return Self::of("wait-seconds").count(seconds);
        }
        let minutes = (seconds + 59) / 60;
        Self::of("wait-minutes").count(minutes)
    }
}

impl fmt::Display for Phrase {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.translate(Language::ENGLISH))
    }
}

impl From<String> for Phrase {
    fn from(text: String) -> Self {
        Self::English(text)
    }
}

impl From<&str> for Phrase {
    fn from(text: &str) -> Self {
        Self::English(text.to_owned())
    }
}

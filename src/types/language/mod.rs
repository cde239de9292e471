//! The languages of recipients' pages and mails. The translations are Fluent files in `locales/`.
//! Start with `Language`, in this file; `phrase.rs` holds a message until its language is known.

mod phrase;
#[cfg(test)]
mod tests;

pub use phrase::Phrase;

use std::sync::LazyLock;

use chrono::Datelike;
use chrono_tz::Tz;
use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};
use unic_langid::LanguageIdentifier;

use super::time::Timestamp;
use super::units;

struct Locale {
    tag: &'static str,
    /// The text of its Fluent file.
    source: &'static str,
}

macro_rules! locales {
    ($($tag:literal),+) => {
        &[$(Locale {
            tag: $tag,
            source: include_str!(concat!("../../../locales/", $tag, ".ftl")),
        }),+]
    };
}

/// The first is the default.
const LOCALES: &[Locale] = locales!["en", "de", "fr", "es", "pt", "ja"];
/// Starts the id of each message that the uploader's JavaScript uses.
const SCRIPT_PREFIX: &str = "script-";

static BUNDLES: LazyLock<Vec<FluentBundle<FluentResource>>> =
    LazyLock::new(|| LOCALES.iter().map(build_bundle).collect());

/// An index into `LOCALES`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Language(usize);

impl Language {
    pub const ENGLISH: Self = Self(0);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..LOCALES.len()).map(Self)
    }

    pub fn parse(tag: &str) -> Option<Self> {
        Self::all().find(|language| language.tag().eq_ignore_ascii_case(tag))
    }

    pub fn tag(self) -> &'static str {
        LOCALES[self.0].tag
    }

    pub fn translate(self, id: &str) -> String {
        self.format(id, &FluentArgs::new())
    }

    pub fn time(self, time: Timestamp, zone: Tz) -> String {
        let day = time.date_in(zone);
        let mut args = FluentArgs::new();
        args.set("day", day.day());
        args.set("month", day.month());
        args.set("year", day.year());
        args.set("clock", time.format(zone, "%H:%M %Z"));
        self.format("time", &args)
    }

    pub fn size(self, bytes: i64) -> String {
        let mut args = FluentArgs::new();
        match units::size_in_units(bytes, &self.translate("decimal-separator")) {
            Some((number, unit)) => {
                args.set("number", number);
                args.set("unit", unit);
                self.format("size", &args)
            }
            None => {
                args.set("count", bytes);
                args.set("number", self.number(bytes));
                self.format("size-bytes", &args)
            }
        }
    }

    fn number(self, number: i64) -> String {
        units::with_commas(number).replace(',', &self.translate("group-separator"))
    }

    /// The uploader's messages as JSON. Fluent leaves `{$name}` where a variable has no value,
    /// and the script fills those in.
    pub fn script_messages(self) -> String {
        let mut messages = serde_json::Map::new();
        for id in message_ids(LOCALES[Self::ENGLISH.0].source) {
            if let Some(name) = id.strip_prefix(SCRIPT_PREFIX) {
                messages.insert(name.to_owned(), self.translate(id).into());
            }
        }
        serde_json::Value::Object(messages).to_string()
    }

    fn format(self, id: &str, args: &FluentArgs) -> String {
        let bundle = &BUNDLES[self.0];
        match bundle.get_message(id).and_then(|message| message.value()) {
            Some(pattern) => bundle.format_pattern(pattern, Some(args), &mut Vec::new()).into(),
            None => id.to_owned(),
        }
    }
}

fn build_bundle(locale: &Locale) -> FluentBundle<FluentResource> {
    let identifier: LanguageIdentifier = locale.tag.parse().expect("a language tag");
    let mut bundle = FluentBundle::new_concurrent(vec![identifier]);
    // Fluent's Unicode isolation marks would end up in mail subjects. They are needed only for
    // right-to-left languages, and there is none here.
    bundle.set_use_isolating(false);
    let resource = FluentResource::try_new(locale.source.to_owned()).expect("valid Fluent");
    bundle.add_resource(resource).expect("no message twice");
    bundle
}

fn message_ids(source: &str) -> impl Iterator<Item = &str> {
    let first_lines =
        source.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_lowercase()));
    first_lines.filter_map(|line| line.split(' ').next())
}

/// For a stored tag, which was checked when it was written.
impl From<String> for Language {
    fn from(tag: String) -> Self {
        Self::parse(&tag).unwrap_or_default()
    }
}

impl Serialize for Language {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.tag())
    }
}

impl<'de> Deserialize<'de> for Language {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let tag = String::deserialize(deserializer)?;
        Self::parse(&tag).ok_or_else(|| {
            let tags: Vec<_> = Self::all().map(Self::tag).collect();
            de::Error::custom(format!("expected one of {}", tags.join(", ")))
        })
    }
}

impl utoipa::PartialSchema for Language {
    fn schema() -> utoipa::openapi::RefOr<utoipa::openapi::Schema> {
        utoipa::openapi::ObjectBuilder::new()
            .schema_type(utoipa::openapi::Type::String)
            .enum_values(Some(Self::all().map(Self::tag)))
            .into()
    }
}

impl utoipa::ToSchema for Language {}

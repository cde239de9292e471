//! Checks that the translations are complete, and format values as each language does.

use std::collections::BTreeSet;

use super::*;

/// The variables that a message shows when it is given none.
fn variables(language: Language, id: &str) -> BTreeSet<String> {
    let text = language.translate(id);
    text.split("{$").skip(1).map(|rest| rest.split('}').next().unwrap().to_owned()).collect()
}

#[test]
fn every_language_has_every_message_and_its_variables() {
    let english: Vec<_> = message_ids(LOCALES[0].source).collect();
    assert!(english.len() > 50);
    for language in Language::all() {
        assert_eq!(
            message_ids(LOCALES[language.0].source).collect::<Vec<_>>(),
            english,
            "{}",
            language.tag()
        );
        for id in english.iter().filter(|id| !["time", "size"].contains(id)) {
            let mut wanted = variables(Language::ENGLISH, id);
            // The reason for a throttle is in English.
            wanted.retain(|name| name != "reason" || language == Language::ENGLISH);
            assert_eq!(variables(language, id), wanted, "{id} in {}", language.tag());
        }
    }
}

#[test]
fn dates_sizes_and_plurals_are_local() {
    let time: Timestamp = serde_json::from_str("\"2031-03-01T08:05:00Z\"").unwrap();
    let arrived = |count| Phrase::of("arrived").count(count).size("size", 3 * units::GIB / 2);
    for (tag, date, one, many) in [
        ("en", "1 Mar 2031, 09:05 CET", "1 file arrived safely (1.5 GiB)", "2,000 files"),
        ("de", "1. März 2031, 09:05 CET", "1 Datei ist angekommen (1,5 GiB)", "2.000 Dateien"),
        (
            "fr",
            "1er mars 2031 à 09:05 CET",
            "1 fichier bien reçu (1,5 Gio)",
            "2\u{202f}000 fichiers",
        ),
        ("es", "1 de marzo de 2031, 09:05 CET", "1 archivo recibido (1,5 GiB)", "2.000 archivos"),
        ("pt", "1 de março de 2031, 09:05 CET", "1 arquivo recebido (1,5 GiB)", "2.000 arquivos"),
        ("ja", "2031年3月1日 09:05 CET", "1件のファイルが届きました（1.5 GiB）", "2,000件"),
    ] {
        let language = Language::parse(tag).unwrap();
        assert_eq!(language.time(time, Tz::Europe__Berlin), date);
        assert_eq!(arrived(1).translate(language), one);
        assert!(arrived(2000).translate(language).starts_with(many), "{tag}");
    }
}

#[test]
fn a_text_in_a_message_is_not_read_as_fluent() {
    let phrase = Phrase::of("mail-news").with("kind", "note").with("sender", "{ help } {$kind}");
    assert_eq!(phrase.to_string(), "{ help } {$kind} has sent you a private note");
}

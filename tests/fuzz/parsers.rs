//! The target of `tests/fuzz/run`. An input's first byte picks a parser, which gets the rest.
//! Built without the fuzzer, it replays the files that it is given.

#![cfg_attr(fuzzing, no_main)]

use postern::audit::Filter;
use postern::files::FileName;
use postern::links;
use postern::platform::brand::Colour;
use postern::platform::config::PublicUrl;
use postern::platform::policy;
use postern::shares::recipients::RecipientList;
use postern::types::email::{Email, Mailbox};
use postern::types::units;

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|input: &[u8]| check(input));

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    std::env::args().skip(1).try_for_each(|path| std::fs::read(path).map(|input| check(&input)))
}

fn check(input: &[u8]) {
    let Some((choice, bytes)) = input.split_first() else { return };
    let text = &String::from_utf8_lossy(bytes);
    match choice % 12 {
        0 => recipients("", Some(bytes)),
        1 => recipients(text, None),
        2 => file_name(text),
        3 => stable(text, |text| Email::parse("", text).ok().map(|email| email.as_str().into())),
        4 => stable(text, |text| Mailbox::parse("", text).ok().map(|mailbox| mailbox.to_string())),
        5 => stable(text, |text| links::check_target(text).ok().map(Into::into)),
        6 => stable(text, |text| policy::parse_hosts(text).ok().map(|hosts| hosts.join("\n"))),
        7 => stable(text, |text| Filter::parse_network(text).map(|network| network.to_string())),
        8 => stable(text, |text| Colour::parse(text).map(|colour| colour.on_dark().to_string())),
        9 => stable(text, |text| PublicUrl::parse(text).map(|url| url.absolute("/"))),
        10 => assert!(units::parse_size(text).is_none_or(|size| (0..=1 << 50).contains(&size))),
        _ => assert!(
            units::parse_duration(text).is_none_or(|span| (0..=36_500).contains(&span.num_days()))
        ),
    }
}

/// What a parser accepts, it accepts again unchanged, and that cannot break a header.
fn stable(text: &str, parse: impl Fn(&str) -> Option<String>) {
    if let Some(parsed) = parse(text) {
        assert!(!parsed.contains(['\r', '\0']), "{parsed:?}");
        assert_eq!(parse(&parsed).as_ref(), Some(&parsed));
    }
}

fn file_name(text: &str) {
    stable(text, |text| FileName::parse(text).ok().map(|name| name.as_str().into()));
    if let Ok(name) = FileName::parse(text) {
        for segment in name.as_str().split('/') {
            assert!(segment.contains(|c| c != '.' && c != ' ') && segment.len() < 255, "{name:?}");
            assert!(!segment.contains(|c: char| c == '\\' || c.is_control()), "{name:?}");
        }
    }
}

/// The preview puts its result back into the form, where it is read once more.
fn recipients(typed: &str, file: Option<&[u8]>) {
    if let Ok(list) = RecipientList::read(typed, file) {
        let again = RecipientList::read(&list.recipients.join("\n"), None);
        assert_eq!(again.map(|again| again.recipients), Ok(list.recipients));
    }
}

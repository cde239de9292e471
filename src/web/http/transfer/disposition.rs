//! The `Content-Disposition` of a download (RFC 6266).

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'.').remove(b'-').remove(b'_');

/// Has the exact name for clients that read `filename*`, and an ASCII fallback for the others.
pub fn attachment(name: &str) -> String {
    let is_plain = |c: char| (c.is_ascii_graphic() || c == ' ') && !r#""\%;/"#.contains(c);
    let without_accents = name.nfd().filter(|c| !is_combining_mark(*c)).nfc();
    let fallback: String = without_accents.map(|c| if is_plain(c) { c } else { '_' }).collect();
    let encoded = utf8_percent_encode(name, ENCODED);
    format!("attachment; filename=\"{fallback}\"; filename*=UTF-8''{encoded}")
}

#[cfg(test)]
mod tests {
    use percent_encoding::percent_decode_str;
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn the_ascii_fallback_keeps_what_it_can() {
        assert_eq!(
            attachment("Übersicht 🤯.txt"),
            "attachment; filename=\"Ubersicht _.txt\"; filename*=UTF-8''%C3%9Cbersicht%20%F0%9F%A4%AF.txt"
        );
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn any_name_gives_three_parameters_in_ascii(name in r#"((?s:.)|["\\;%\r\n]){1,12}"#) {
            let header = attachment(&name);
            prop_assert!(header.bytes().all(|byte| (b' '..=b'~').contains(&byte)));
            prop_assert_eq!((header.matches(';').count(), header.matches('"').count()), (2, 2));
            let encoded = header.rsplit_once("UTF-8''").unwrap().1;
            prop_assert_eq!(percent_decode_str(encoded).decode_utf8().unwrap(), name);
        }
    }
}

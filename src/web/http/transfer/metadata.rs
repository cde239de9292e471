//! Parses and formats the values of tus headers.

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};

/// The `filename` in an `Upload-Metadata` header: pairs of a key and base64, between commas.
pub fn file_name(header: &str) -> Option<String> {
    let mut pairs = header.split(',').filter_map(|pair| pair.trim().split_once(' '));
    let (_, encoded) = pairs.find(|(key, _)| *key == "filename")?;
    let bytes = STANDARD_NO_PAD.decode(encoded.trim().trim_end_matches('=')).ok()?;
    String::from_utf8(bytes).ok()
}

/// The `Upload-Metadata` header for a file of this name.
pub fn of_file(name: &str) -> String {
    format!("filename {}", STANDARD.encode(name))
}

/// An `Upload-Length` or `Upload-Offset`: digits and nothing else.
pub fn byte_count(header: &str) -> Option<i64> {
    if !header.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    header.parse().ok()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn broken_metadata_gives_no_name() {
        for bad in ["", "filename", "filename !!!", "filename /w==", "myfilename YQ=="] {
            assert_eq!(file_name(bad), None, "{bad}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_name_is_found_among_other_pairs(
            name in "(?s).{1,20}",
            before in "([a-z]{1,5}( [A-Za-z0-9]{4})?, ?){0,3}",
            after in "(,[a-z]{1,5}( [A-Za-z0-9]{4})?){0,3}",
        ) {
            prop_assert_eq!(file_name(&format!("{before}{}{after}", of_file(&name))), Some(name));
        }

        #[test]
        fn a_count_is_plain_digits(count in 0..i64::MAX, junk in "[-+ .xe]") {
            prop_assert_eq!(byte_count(&count.to_string()), Some(count));
            prop_assert_eq!(byte_count(&format!("{junk}{count}")), None);
            prop_assert_eq!(byte_count(&format!("{count}{junk}")), None);
            prop_assert_eq!(byte_count(&format!("1{count:019}")), None);
        }
    }
}

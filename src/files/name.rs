//! Sanitizes file names, which come from users and end up as paths on other people's computers.

use crate::types::error::{Error, Result};
use crate::types::language::Phrase;
use crate::types::text;

const MAX_PATH_BYTES: usize = 1024;
/// File systems allow 255 bytes. The rest is left for a suffix such as ` (2)` on duplicate names.
const MAX_SEGMENT_BYTES: usize = 245;
const MAX_EXTENSION_BYTES: usize = 16;

/// A relative path with `/` between folders, which stays inside the folder it is unpacked in.
#[derive(Debug, Clone, PartialEq)]
pub struct FileName(String);

impl FileName {
    pub fn parse(given: &str) -> Result<Self> {
        if given.len() > MAX_PATH_BYTES {
            return Err(Error::invalid("files", Phrase::of("name-too-long")));
        }
        // Windows drops dots and spaces at the end of a name, so it treats ".. " like "..".
        let segments: Vec<String> = given
            .split(['/', '\\'])
            .map(sanitize_segment)
            .filter(|segment| !segment.trim_matches(['.', ' ']).is_empty())
            .collect();
        if segments.is_empty() {
            return Ok(Self("file".into()));
        }
        Ok(Self(segments.join("/")))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

fn sanitize_segment(segment: &str) -> String {
    let mut segment = segment.replace(|c: char| c.is_control() || is_direction_mark(c), "_");
    let starts_with_drive_letter = segment.as_bytes().get(1) == Some(&b':');
    if starts_with_drive_letter {
        segment.replace_range(1..2, "_");
    }
    let (stem, extension) = split_extension(&segment);
    let max_stem_bytes = MAX_SEGMENT_BYTES - extension.len();
    format!("{}{extension}", text::truncate(stem, max_stem_bytes))
}

/// These can make "gpj.exe" read as "exe.jpg".
fn is_direction_mark(c: char) -> bool {
    matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Splits `report.pdf` into `("report", ".pdf")`. A leading dot starts no extension, and neither
/// does one that is too far from the end.
pub fn split_extension(segment: &str) -> (&str, &str) {
    match segment.rfind('.') {
        Some(dot) if dot > 0 && segment.len() - dot <= MAX_EXTENSION_BYTES => segment.split_at(dot),
        _ => (segment, ""),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn parsed(name: &str) -> String {
        FileName::parse(name).unwrap().0
    }

    #[test]
    fn ordinary_names_are_kept() {
        for name in [
            "한글.pdf",
            "Übersicht 🤯.txt",
            r#"a,b "c" #1 100%?.txt"#,
            "tax/2026/.notes",
            "10:30.txt",
        ] {
            assert_eq!(parsed(name), name);
        }
    }

    #[test]
    fn a_name_cannot_escape_its_folder() {
        assert_eq!(parsed("../../etc/passwd"), "etc/passwd");
        assert_eq!(parsed(r"C:\Windows\.. \x"), "C_/Windows/x");
        assert_eq!(parsed("/.."), "file");
        assert_eq!(parsed("a\r\nb\u{202e}gpj.exe"), "a__b_gpj.exe");
    }

    #[test]
    fn a_long_name_keeps_its_extension() {
        assert_eq!(
            parsed(&format!("{}.pdf", "한".repeat(100))),
            format!("{}.pdf", "한".repeat(80))
        );
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn every_name_is_a_stable_plain_relative_path(given in r"([./\\: \r\n\x00]|\.\.|[aä한]{1,90}){0,8}") {
            let Ok(FileName(name)) = FileName::parse(&given) else { return Ok(()) };
            for segment in name.split('/') {
                prop_assert!(segment.contains(|c| c != '.' && c != ' '));
                prop_assert!(segment.len() <= MAX_SEGMENT_BYTES && segment.as_bytes().get(1) != Some(&b':'));
                prop_assert!(!segment.contains(|c: char| c == '\\' || c.is_control()));
            }
            prop_assert_eq!(parsed(&name), name);
        }
    }
}

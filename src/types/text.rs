//! Checks for text that users type, and the limits on it.

use super::error::{Error, Result};
use super::units::with_commas;

/// One trimmed line, such as a title or a name.
pub fn line(field: &'static str, text: &str, max_chars: usize) -> Result<String> {
    let text = text.trim();
    if text.chars().any(char::is_control) {
        return Err(Error::invalid(field, "Use one line, without control characters."));
    }
    within(field, text, max_chars)
}

pub fn required_line(field: &'static str, text: &str, max_chars: usize) -> Result<String> {
    Some(line(field, text, max_chars)?)
        .filter(|line| !line.is_empty())
        .ok_or_else(|| Error::invalid(field, "This must not be empty."))
}

/// Trimmed text that may have several lines.
pub fn paragraphs(field: &'static str, text: &str, max_chars: usize) -> Result<String> {
    without_nul(field, text)?;
    within(field, text.trim(), max_chars)
}

/// Neither PostgreSQL nor an HTML page can carry this character.
pub fn without_nul(field: &'static str, text: &str) -> Result<()> {
    if text.contains('\0') {
        return Err(Error::invalid(field, "Remove the NUL character from this text."));
    }
    Ok(())
}

fn within(field: &'static str, text: &str, max_chars: usize) -> Result<String> {
    let chars = text.chars().count();
    if chars > max_chars {
        let (limit, chars) = (with_commas(max_chars as i64), with_commas(chars as i64));
        return Err(Error::invalid(
            field,
            format!("The limit is {limit} characters; this has {chars}."),
        ));
    }
    Ok(text.to_owned())
}

/// The longest start of `text` that fits in `max_bytes`.
pub fn truncate(text: &str, max_bytes: usize) -> &str {
    let end = (0..=max_bytes.min(text.len())).rev().find(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

/// A cell that a spreadsheet shows as text, and does not run as a formula.
pub fn spreadsheet_safe(cell: &str) -> String {
    let could_run = cell.starts_with(['\t', '\r'])
        || cell.trim_start_matches([' ', '"', '\n']).starts_with(['=', '+', '-', '@']);
    if could_run { format!("'{cell}") } else { cell.to_owned() }
}

pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn limits_count_characters_and_not_bytes() {
        assert_eq!(line("title", " äöü ", 3), Ok("äöü".into()));
        let error = line("title", "äöüß", 3).unwrap_err();
        assert_eq!(error.to_string(), "The limit is 3 characters; this has 4.");
    }

    #[test]
    fn formulas_are_defused() {
        assert_eq!(["=1+1", " @x", "a=b"].map(spreadsheet_safe), ["'=1+1", "' @x", "a=b"]);
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_line_never_holds_a_control_character(text in "(?s).{0,12}") {
            if let Ok(line) = line("title", &text, 200) {
                prop_assert!(!line.chars().any(char::is_control));
            }
        }

        #[test]
        fn clipping_keeps_all_that_fits(text in ".{0,20}", max in 0usize..60) {
            let clipped = truncate(&text, max);
            prop_assert!(text.starts_with(clipped) && clipped.len() <= max);
            prop_assert!(clipped == text || clipped.len() + 4 > max);
        }
    }
}

//! Sizes, spans of time and counts, as people write and read them.

use chrono::TimeDelta;

pub const KIB: i64 = 1 << 10;
pub const MIB: i64 = 1 << 20;
pub const GIB: i64 = 1 << 30;
const TIB: i64 = 1 << 40;
const SIZE_UNITS: [(&str, i64); 4] = [("TiB", TIB), ("GiB", GIB), ("MiB", MIB), ("KiB", KIB)];
const SPAN_UNITS: [(&str, &str, i64); 4] =
    [("d", "day", 86_400), ("h", "hour", 3600), ("m", "minute", 60), ("s", "second", 1)];
const LONGEST_SPAN: TimeDelta = TimeDelta::days(36_500);

/// Reads `1500`, `500 MB` or `1.5GiB`, up to 1,024 TiB, so that sums cannot overflow.
pub fn parse_size(text: &str) -> Option<i64> {
    let (number, unit) = number_and_unit(text);
    let factor = match unit.to_ascii_lowercase().as_str() {
        "" | "b" | "byte" | "bytes" => 1,
        "kb" => 1_000,
        "mb" => 1_000_000,
        "gb" => 1_000_000_000,
        "tb" => 1_000_000_000_000,
        _ => SIZE_UNITS.iter().find(|(name, _)| name.eq_ignore_ascii_case(unit))?.1,
    };
    let bytes = number.parse::<f64>().ok()? * factor as f64;
    (bytes <= (1024 * TIB) as f64).then_some(bytes.round() as i64)
}

/// Reads `90s`, `15m`, `12h` or `7d`, from a second to a century.
pub fn parse_duration(text: &str) -> Option<TimeDelta> {
    let (number, unit) = number_and_unit(text);
    let factor = SPAN_UNITS.iter().find(|(symbol, ..)| *symbol == unit)?.2;
    let span = TimeDelta::try_seconds(number.parse::<i64>().ok()?.checked_mul(factor)?)?;
    (span > TimeDelta::zero() && span <= LONGEST_SPAN).then_some(span)
}

fn number_and_unit(text: &str) -> (&str, &str) {
    let text = text.trim();
    let end = text.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(text.len());
    (&text[..end], text[end..].trim_start())
}

/// Rounds down, so that a limit is never shown larger than it is.
pub fn format_size(bytes: i64) -> String {
    match size_in_units(bytes, ".") {
        Some((number, unit)) => format!("{number} {unit}"),
        None => counted(bytes, "byte"),
    }
}

/// The number and the unit, unless the size is under 1 KiB.
pub fn size_in_units(bytes: i64, decimal_separator: &str) -> Option<(String, &'static str)> {
    // A round decimal size was typed that way.
    let decimal = [("TB", 1_000_000_000_000), ("GB", 1_000_000_000), ("MB", 1_000_000)]
        .into_iter()
        .find(|(_, factor)| bytes % factor == 0 && (1..1000).contains(&(bytes / factor)));
    let (unit, factor) = decimal.or(SIZE_UNITS.into_iter().find(|(_, factor)| bytes >= *factor))?;
    Some(match (bytes / factor, bytes % factor * 10 / factor) {
        (whole, 0) => (whole.to_string(), unit),
        (whole, tenths) => (format!("{whole}{decimal_separator}{tenths}"), unit),
    })
}

/// A spelling that `parse_size` reads back as the same number.
pub fn exact_size(bytes: i64) -> String {
    let short = format_size(bytes);
    if parse_size(&short) == Some(bytes) { short } else { format!("{bytes} bytes") }
}

pub fn format_duration(span: TimeDelta) -> String {
    let seconds = span.num_seconds();
    let unit = SPAN_UNITS.iter().find(|(.., factor)| seconds % factor == 0);
    let (_, name, factor) = unit.unwrap_or(&SPAN_UNITS[3]);
    counted(seconds / factor, name)
}

/// "1 file", "2,000 files".
pub fn counted(count: i64, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        with_commas(count),
        if count == 1 {
            ""
        } else if noun.ends_with('s') {
            "es"
        } else {
            "s"
        }
    )
}

pub fn with_commas(number: i64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", with_commas(number / 1000), number % 1000),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn sizes_are_read_in_binary_and_decimal_units() {
        assert_eq!(parse_size("50GiB"), Some(50 * GIB));
        assert_eq!(parse_size(" 1.5 mb "), Some(1_500_000));
        for bad in ["", "GiB", "-1", "1,5 GB", "1e9", "9999999 TiB", "1.2.3"] {
            assert_eq!(parse_size(bad), None, "{bad}");
        }
    }

    #[test]
    fn spans_need_a_unit_and_a_sensible_length() {
        assert_eq!(parse_duration("7d"), Some(TimeDelta::days(7)));
        for bad in ["7", "0d", "1.5h", "7 weeks", "99999999999999999d"] {
            assert_eq!(parse_duration(bad), None, "{bad}");
        }
    }

    #[test]
    fn numbers_read_well() {
        assert_eq!(format_size(GIB * 3 / 2), "1.5 GiB");
        assert_eq!(format_size(500_000_000), "500 MB");
        assert_eq!(format_size(1), "1 byte");
        assert_eq!(format_duration(TimeDelta::hours(36)), "36 hours");
        assert_eq!(counted(1_000_005, "file"), "1,000,005 files");
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn an_exact_size_reads_back(bytes in 0..1024 * TIB, shift in 0..50u32) {
            prop_assert_eq!(parse_size(&exact_size(bytes >> shift)), Some(bytes >> shift));
        }

        #[test]
        fn whatever_is_read_is_in_range(text in "[0-9.]{0,22} ?[a-zäA-Z]{0,3}") {
            prop_assert!(parse_size(&text).is_none_or(|size| (0..=1024 * TIB).contains(&size)));
            prop_assert!(parse_duration(&text).is_none_or(|span| span.num_seconds() > 0));
        }
    }
}

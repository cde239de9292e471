//! Shortens text. It has its own file because `error.rs` needs it, and
//! `text.rs` imports `error.rs`.

/// The longest prefix of `text` that fits in `max_bytes`.
pub fn truncate(text: &str, max_bytes: usize) -> &str {
    let end = (0..=max_bytes.min(text.len())).rev().find(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn truncating_keeps_all_that_fits(text in ".{0,20}", max in 0usize..60) {
            let truncated = truncate(&text, max);
            prop_assert!(text.starts_with(truncated) && truncated.len() <= max);
            prop_assert!(truncated == text || truncated.len() + 4 > max);
        }
    }
}

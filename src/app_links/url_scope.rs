//! Whether a requested URL lies under a link's target.

use percent_encoding::percent_decode_str;
use url::Url;

/// The app gets the path as it was sent and may read it in its own way, so any path that two
/// readers could take differently is refused.
pub fn is_under(target: &Url, requested: &str) -> bool {
    let Ok(url) = Url::parse(requested) else { return false };
    let raw_path = requested.split('?').next().unwrap_or_default().split('/').skip(3);
    let is_ambiguous = |segment: &str| {
        let decoded = percent_decode_str(segment).decode_utf8_lossy();
        let twice = percent_decode_str(&decoded).decode_utf8_lossy();
        twice.contains(['/', '\\'])
            || twice.contains(char::is_control)
            || matches!(twice.split(';').next(), Some("." | ".."))
    };
    let rest = url.path().strip_prefix(target.path().trim_end_matches('/'));
    // A parameter that the target fixes, such as ?order=17, cannot be swapped for another value.
    let is_swapped = |(name, value)| {
        let mut fixed = target.query_pairs().filter(|(fixed, _)| *fixed == name).peekable();
        fixed.peek().is_some() && !fixed.any(|(_, fixed)| fixed == value)
    };
    url.origin() == target.origin()
        && url.username().is_empty()
        && !requested.contains(['#', '\t'])
        && !requested.split('?').next().unwrap_or_default().contains('\\')
        && rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
        && !raw_path.into_iter().any(is_ambiguous)
        && !url.query_pairs().any(is_swapped)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn reaches(requested: &str) -> bool {
        is_under(&"https://shop.example/track/17?order=17".parse().unwrap(), requested)
    }

    #[test]
    fn the_target_and_what_is_below_it_are_reached() {
        for rest in ["", "/", "/map.css", "?order=17&token=x", "/a%20b?path=../x"] {
            assert!(reaches(&format!("https://SHOP.example:443/track/17{rest}")), "{rest}");
        }
    }

    #[test]
    fn neighbours_are_not() {
        for rest in [
            "0",
            "/../18",
            "/%2e%2e/18",
            "/..;/18",
            "/..%2f18",
            "/%252e%252e/18",
            "\\..\\18",
            "?order=18",
            "?order=17&order=18",
        ] {
            assert!(!reaches(&format!("https://shop.example/track/17{rest}")), "{rest}");
        }
        for url in [
            "http://shop.example/track/17",
            "https://shop.example.evil/track/17",
            "https://shop.example/admin/../track/17",
            "/track/17",
        ] {
            assert!(!reaches(url), "{url}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, ..crate::seeded() })]

        #[test]
        fn what_is_reached_is_under_the_target_for_a_lenient_reader_too(rest in r"(/|\.|\.\.|%2e|%2F|%5c|\\|;|a|18){0,7}") {
            if reaches(&format!("https://shop.example/track/17{rest}")) {
                let segments = percent_decode_str(&rest).decode_utf8_lossy();
                let decoded = segments.split(['/', '\\']).map(|segment| segment.split(';').next().unwrap()).collect::<Vec<_>>().join("/");
                let lenient = Url::parse(&format!("https://shop.example/track/17{decoded}/")).unwrap();
                prop_assert!(lenient.path().starts_with("/track/17/"));
            }
        }
    }
}

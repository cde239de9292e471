//! Whether a requested URL lies under a link's target.

use percent_encoding::percent_decode_str;
use url::Url;

/// The app behind the proxy receives the path unnormalized, and may parse it differently than we
/// do. So any URL that two parsers could disagree about is refused.
pub(super) fn is_under(target: &Url, requested: &str) -> bool {
    let Ok(url) = Url::parse(requested) else { return false };
    url.origin() == target.origin()
        && url.username().is_empty()
        && !is_ambiguous(requested)
        && is_path_under(target, &url)
        && !overrides_target_query(target, &url)
}

/// Takes the URL as it was sent, because parsing removes what this looks for.
fn is_ambiguous(requested: &str) -> bool {
    let before_query = requested.split('?').next().unwrap_or_default();
    // Skips the scheme, the empty text between the two slashes, and the host.
    let mut path_segments = before_query.split('/').skip(3);
    requested.contains(['#', '\t'])
        || before_query.contains('\\')
        || path_segments.any(is_ambiguous_segment)
}

/// Some servers decode a path twice, and some ignore what follows a semicolon in a segment.
fn is_ambiguous_segment(segment: &str) -> bool {
    let decoded_once = percent_decode_str(segment).decode_utf8_lossy();
    let decoded_twice = percent_decode_str(&decoded_once).decode_utf8_lossy();
    decoded_twice.contains(['/', '\\'])
        || decoded_twice.contains(char::is_control)
        || matches!(decoded_twice.split(';').next(), Some("." | ".."))
}

fn is_path_under(target: &Url, url: &Url) -> bool {
    let target_path = target.path().trim_end_matches('/');
    let Some(rest) = url.path().strip_prefix(target_path) else { return false };
    rest.is_empty() || rest.starts_with('/')
}

/// Whether `url` gives another value to a parameter that the target sets, such as `?order=17`.
fn overrides_target_query(target: &Url, url: &Url) -> bool {
    url.query_pairs().any(|pair| {
        let target_has_name = target.query_pairs().any(|(name, _)| name == pair.0);
        target_has_name && !target.query_pairs().any(|target_pair| target_pair == pair)
    })
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn is_allowed(requested: &str) -> bool {
        is_under(&"https://shop.example/track/17?order=17".parse().unwrap(), requested)
    }

    #[test]
    fn the_target_and_what_is_below_it_are_allowed() {
        for rest in ["", "/", "/map.css", "?order=17&token=x", "/a%20b?path=../x"] {
            assert!(is_allowed(&format!("https://SHOP.example:443/track/17{rest}")), "{rest}");
        }
    }

    #[test]
    fn urls_outside_the_target_are_refused() {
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
            assert!(!is_allowed(&format!("https://shop.example/track/17{rest}")), "{rest}");
        }
        for url in [
            "http://shop.example/track/17",
            "https://shop.example.evil/track/17",
            "https://shop.example/admin/../track/17",
            "/track/17",
        ] {
            assert!(!is_allowed(url), "{url}");
        }
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 2000, ..crate::seeded() })]

        #[test]
        fn an_allowed_url_is_under_the_target_for_a_lenient_parser_too(rest in r"(/|\.|\.\.|%2e|%2F|%5c|\\|;|a|18){0,7}") {
            if is_allowed(&format!("https://shop.example/track/17{rest}")) {
                let segments = percent_decode_str(&rest).decode_utf8_lossy();
                let decoded = segments.split(['/', '\\']).map(|segment| segment.split(';').next().unwrap()).collect::<Vec<_>>().join("/");
                let lenient = Url::parse(&format!("https://shop.example/track/17{decoded}/")).unwrap();
                prop_assert!(lenient.path().starts_with("/track/17/"));
            }
        }
    }
}

//! Repairs the path of a link that a mail or chat program has damaged.
//!
//! This never reads the database, so a damaged dead link gets the same response as any dead link.

use percent_encoding::percent_decode_str;

use super::route_index::RouteIndex;
use crate::links::Token;

/// Returns the path that was meant. `None` if this is not a link's path, is intact, or cannot be
/// repaired.
pub fn repair(routes: &RouteIndex, path: &str) -> Option<String> {
    let given = path.strip_prefix("/p/")?;
    let first_segment = given.split('/').next().unwrap_or_default();
    let is_intact =
        Token::parse(first_segment).is_some() && given.ends_with(Token::is_token_character);
    if is_intact && !given.contains('%') {
        return None;
    }
    // Mail gateways that wrap a link encode its escapes once more.
    let decoded = decode(&decode(given));
    let (token, rest) = Token::recover(&decoded)?;
    let page = format!("/p/{}", token.expose());
    let sub_route = rest.find('/').map_or("", |slash| &rest[slash..]);
    let sub_route = sub_route.trim_end_matches(|character| !Token::is_token_character(character));
    let is_plain =
        sub_route.chars().all(|character| Token::is_token_character(character) || character == '/');
    let with_sub_route = format!("{page}{sub_route}");
    if is_plain && routes.has_exact_route(&with_sub_route) {
        Some(with_sub_route)
    } else if rest.starts_with('/') {
        // An unknown route under the link, not damage.
        None
    } else {
        // Punctuation or text that was taken into the link.
        Some(page)
    }
}

fn decode(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::web::http::route_index::{Access, RouteSpec};

    fn repair(path: &str) -> Option<String> {
        let specs = ["/p/{token}", "/p/{token}/download"].map(|pattern| RouteSpec {
            access: Access::Link,
            methods: &[],
            pattern,
        });
        super::repair(&RouteIndex::new(specs.into()), path)
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_link_with_all_its_characters_is_repaired(
            token in "[A-Za-z0-9_-]{43}",
            at in 0..43usize,
            inside in "|%20|%0D%0A|=%0A|%C2%AD|%E2%80%8B|%5C|%2520",
            after in r"([.,;:!)\]*']|%3E|%22|%20|%C2%A0){1,3}(|Regards|%3C/a%3E)",
            route in "|/download",
        ) {
            let damaged = format!("/p/{}{inside}{}{after}", &token[..at], &token[at..]);
            prop_assert_eq!(repair(&damaged), Some(format!("/p/{token}")));
            prop_assert_eq!(repair(&format!("/p/{token}.{route}")), Some(format!("/p/{token}{route}")));
            prop_assert_eq!(repair(&format!("/p/{token}{route}")), None);
        }

        #[test]
        fn a_link_that_lacks_a_character_is_not(start in "[A-Za-z0-9_-]{0,42}", after in r"|\.|%20|/download") {
            prop_assert_eq!(repair(&format!("/p/{start}{after}")), None);
        }
    }
}

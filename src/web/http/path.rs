//! Gives a request's path its one spelling, before any route or rule looks at it.

use std::borrow::Cow;

use actix_web::dev::ServiceRequest;
use actix_web::http::Uri;
use actix_web::{HttpMessage, HttpRequest};

use super::damaged_link;
use super::state::AppState;
use crate::links::Token;

const LONGEST_COOKIE_PATH: usize = 512;

struct LinkAsRequested(String);

/// The route by which a link's page was asked for, if that is not the page's own.
pub fn link_as_requested(request: &HttpRequest) -> Option<String> {
    Some(request.extensions().get::<LinkAsRequested>()?.0.clone())
}

pub fn normalise(request: &mut ServiceRequest) {
    let state = AppState::of(request.request());
    let prefix = state.services.config.public_url.prefix();
    let decoded = decode_unreserved(request.path());
    let route = without_prefix(&decoded, prefix);
    let repaired = damaged_link::repair(&state.routes, route);
    let route = repaired.as_deref().unwrap_or(route);
    if route == request.path() {
        return;
    }
    let as_requested = without_prefix(request.path(), prefix);
    let is_links_page = route.strip_prefix("/p/").is_some_and(|rest| Token::parse(rest).is_some());
    let fits_in_cookie = as_requested.len() <= LONGEST_COOKIE_PATH
        && as_requested.chars().all(|c| c.is_ascii_graphic() && c != ';');
    if is_links_page && as_requested != route && fits_in_cookie {
        request.extensions_mut().insert(LinkAsRequested(as_requested.to_owned()));
    }
    let whole = match request.uri().query() {
        Some(query) => format!("{route}?{query}"),
        None => route.to_owned(),
    };
    if let Ok(uri) = Uri::builder().path_and_query(whole).build() {
        request.head_mut().uri = uri;
    }
}

/// A proxy may pass the sub-path on or take it off; both work.
fn without_prefix<'a>(path: &'a str, prefix: &str) -> &'a str {
    match path.strip_prefix(prefix) {
        Some("") => "/",
        Some(rest) if rest.starts_with('/') => rest,
        _ => path,
    }
}

/// These characters mean the same encoded or not, and some mail programs encode a token's.
fn decode_unreserved(path: &str) -> Cow<'_, str> {
    let Some((start, rest)) = path.split_once('%') else { return path.into() };
    let mut decoded = start.to_owned();
    for piece in rest.split('%') {
        let digits = piece.get(..2).filter(|digits| digits.chars().all(|c| c.is_ascii_hexdigit()));
        match digits.and_then(|digits| u8::from_str_radix(digits, 16).ok()) {
            Some(byte) if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) => {
                decoded.push(byte.into());
                decoded.push_str(&piece[2..]);
            }
            _ => decoded.extend(["%", piece]),
        }
    }
    decoded.into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn only_unreserved_characters_are_decoded(pieces in prop::collection::vec(("[a-zA-Z0-9_~./? %ä-]", any::<bool>()), 0..12)) {
            let (mut path, mut expected) = (String::new(), String::new());
            for (character, is_encoded) in pieces {
                let encoded: String = character.bytes().map(|byte| format!("%{byte:02x}")).collect();
                let spelled = if is_encoded || character == "%" { &encoded } else { &character };
                path += spelled;
                expected += if "/? %ä".contains(&character) { spelled } else { &character };
            }
            prop_assert_eq!(decode_unreserved(&path), expected);
        }

        #[test]
        fn a_broken_escape_stays_as_it_is(path in "(%|%4|%\\+4|%ä|%4ä|/)*") {
            prop_assert_eq!(decode_unreserved(&path), path.as_str());
        }
    }
}

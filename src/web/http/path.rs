//! Normalises a request's path before it is routed: decodes needless escapes, removes the
//! instance's sub-path and repairs a damaged link.

use std::borrow::Cow;

use actix_web::dev::ServiceRequest;
use actix_web::http::Uri;
use actix_web::{HttpMessage, HttpRequest};

use super::damaged_link;
use super::state::AppState;
use crate::links::Token;

const MAX_COOKIE_PATH_LENGTH: usize = 512;

struct LinkAsRequested(String);

/// The route of a link's page as the client spelled it, if `normalise` had to change it. Browsers
/// match cookies against that spelling.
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
    if is_link_page(route) && as_requested != route && is_valid_cookie_path(as_requested) {
        request.extensions_mut().insert(LinkAsRequested(as_requested.to_owned()));
    }
    let path_and_query = match request.uri().query() {
        Some(query) => format!("{route}?{query}"),
        None => route.to_owned(),
    };
    if let Ok(uri) = Uri::builder().path_and_query(path_and_query).build() {
        request.head_mut().uri = uri;
    }
}

fn is_link_page(route: &str) -> bool {
    route.strip_prefix("/p/").and_then(Token::parse).is_some()
}

fn is_valid_cookie_path(path: &str) -> bool {
    path.len() <= MAX_COOKIE_PATH_LENGTH && path.chars().all(|c| c.is_ascii_graphic() && c != ';')
}

/// A proxy may pass the sub-path on or take it off; both work.
fn without_prefix<'a>(path: &'a str, prefix: &str) -> &'a str {
    match path.strip_prefix(prefix) {
        Some("") => "/",
        Some(rest) if rest.starts_with('/') => rest,
        _ => path,
    }
}

/// Unreserved characters (RFC 3986) mean the same whether percent-encoded or not, and some mail
/// programs encode those in a token.
fn decode_unreserved(path: &str) -> Cow<'_, str> {
    let Some((start, rest)) = path.split_once('%') else { return path.into() };
    let mut decoded = start.to_owned();
    for piece in rest.split('%') {
        match leading_hex_byte(piece) {
            Some(byte) if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) => {
                decoded.push(byte.into());
                decoded.push_str(&piece[2..]);
            }
            _ => decoded.extend(["%", piece]),
        }
    }
    decoded.into()
}

fn leading_hex_byte(text: &str) -> Option<u8> {
    let digits = text.get(..2)?;
    // `from_str_radix` alone would accept a plus sign.
    if !digits.chars().all(|c| c.is_ascii_hexdigit()) {
        return None;
    }
    u8::from_str_radix(digits, 16).ok()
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

//! Who a request is from.

use std::net::{IpAddr, SocketAddr};

use actix_web::HttpRequest;
use actix_web::http::header::{
    AUTHORIZATION, AcceptLanguage, AsHeaderName, Header, Quality, USER_AGENT, X_FORWARDED_FOR,
};
use ipnet::IpNet;

use super::state::AppState;
use crate::audit::ClientInfo;
use crate::types::language::Language;

pub fn client_info(request: &HttpRequest) -> ClientInfo {
    let trusted = &AppState::of(request).services.config.trusted_proxies;
    let ip = request.peer_addr().map(|peer| {
        let forwarded = request
            .headers()
            .get_all(X_FORWARDED_FOR)
            .map(|value| String::from_utf8_lossy(value.as_bytes()));
        real_address(peer.ip(), &forwarded.collect::<Vec<_>>().join(","), trusted)
    });
    let user_agent =
        request.headers().get(USER_AGENT).map(|value| String::from_utf8_lossy(value.as_bytes()));
    ClientInfo::new(ip, user_agent.as_deref())
}

/// A header's value, if it is ASCII text.
pub fn header(request: &HttpRequest, name: impl AsHeaderName) -> Option<&str> {
    request.headers().get(name)?.to_str().ok()
}

/// The best of our languages by `Accept-Language`, in any region.
pub fn language(request: &HttpRequest) -> Language {
    let mut wishes = AcceptLanguage::parse(request).map(|header| header.0).unwrap_or_default();
    wishes.retain(|wish| wish.quality > Quality::ZERO);
    wishes.sort_by_key(|wish| std::cmp::Reverse(wish.quality));
    wishes
        .iter()
        .find_map(|wish| Language::parse(wish.item.item()?.primary_language()))
        .unwrap_or_default()
}

pub fn bearer(request: &HttpRequest) -> Option<&str> {
    let (scheme, credential) = header(request, AUTHORIZATION)?.split_once(' ')?;
    scheme.eq_ignore_ascii_case("bearer").then(|| credential.trim())
}

/// Walks back from the peer while the hop is trusted. What lies further left, anyone can write.
fn real_address(peer: IpAddr, forwarded_for: &str, trusted: &[IpNet]) -> IpAddr {
    let mut address = peer.to_canonical();
    for hop in forwarded_for.rsplit(',').map(str::trim) {
        let earlier = hop.parse().or_else(|_| hop.parse::<SocketAddr>().map(|socket| socket.ip()));
        match earlier {
            Ok(earlier) if trusted.iter().any(|network| network.contains(&address)) => {
                address = earlier.to_canonical()
            }
            _ => break,
        }
    }
    address
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn seen(peer: &str, forwarded_for: &str) -> String {
        real_address(peer.parse().unwrap(), forwarded_for, &["10.0.0.0/8".parse().unwrap()])
            .to_string()
    }

    #[test]
    fn trusted_hops_are_passed_over() {
        assert_eq!(seen("10.0.0.1", "203.0.113.7:4711, 10.0.0.2"), "203.0.113.7");
        assert_eq!(seen("::ffff:10.0.0.1", "[2001:db8::1]:80"), "2001:db8::1");
        assert_eq!(seen("10.0.0.1", "203.0.113.7, unknown"), "10.0.0.1");
        assert_eq!(seen("10.0.0.1", ""), "10.0.0.1");
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_visitor_cannot_choose_their_address(forged in r"((10|198)\.0\.0\.[0-9]|.{0,4}|,| ){0,6}") {
            prop_assert_eq!(seen("203.0.113.7", &forged), "203.0.113.7");
            prop_assert_eq!(seen("10.0.0.1", &format!("{forged}, 203.0.113.7")), "203.0.113.7");
        }
    }
}

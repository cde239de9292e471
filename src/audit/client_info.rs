//! The client's address and user agent, as events record them.

use std::net::{IpAddr, Ipv6Addr};

use crate::types::text;

const MAX_USER_AGENT_BYTES: usize = 400;

/// Where a request came from. Empty for CLI commands and for clean-up.
#[derive(Debug, Clone, Default)]
pub struct ClientInfo {
    pub ip: Option<IpAddr>,
    pub user_agent: Option<String>,
}

impl ClientInfo {
    pub fn new(ip: Option<IpAddr>, user_agent: Option<&str>) -> Self {
        let sanitize =
            |agent| text::truncate(agent, MAX_USER_AGENT_BYTES).replace(char::is_control, " ");
        Self { ip, user_agent: user_agent.map(sanitize) }
    }

    /// The key for rate limits: an IPv4 address, or the /64 of an IPv6 address, since one customer
    /// usually has a whole /64.
    pub fn rate_limit_key(&self) -> IpAddr {
        match self.ip {
            Some(IpAddr::V6(ip)) => Ipv6Addr::from_bits(ip.to_bits() >> 64 << 64).into(),
            Some(ipv4) => ipv4,
            None => Ipv6Addr::UNSPECIFIED.into(),
        }
    }
}

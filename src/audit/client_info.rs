use std::net::{IpAddr, Ipv6Addr};

use crate::types::text;

const MAX_USER_AGENT_BYTES: usize = 400;

/// Where a request came from. Empty for commands and for clean-up.
#[derive(Debug, Clone, Default)]
pub struct ClientInfo {
    pub ip: Option<IpAddr>,
    pub user_agent: Option<String>,
}

impl ClientInfo {
    pub fn new(ip: Option<IpAddr>, user_agent: Option<&str>) -> Self {
        let tidy =
            |agent| text::truncate(agent, MAX_USER_AGENT_BYTES).replace(char::is_control, " ");
        Self { ip, user_agent: user_agent.map(tidy) }
    }

    /// What limits count by. One IPv6 customer has a whole /64.
    pub fn network(&self) -> IpAddr {
        match self.ip {
            Some(IpAddr::V6(ip)) => Ipv6Addr::from_bits(ip.to_bits() >> 64 << 64).into(),
            ip => ip.unwrap_or(Ipv6Addr::UNSPECIFIED.into()),
        }
    }
}

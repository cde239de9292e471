//! The rules that admins set. They are in the database, so that all nodes follow the same.

use chrono::TimeDelta;
use diesel::prelude::*;
use serde::{Deserialize, Serialize};
use url::{Host, Url};

use super::config::Config;
use super::db::schema::instance;
use super::db::{self, Conn, Lock};
use crate::types::error::{Error, Result};
use crate::types::share_kind::ShareKind;

#[derive(Clone, Serialize, Deserialize)]
#[serde(default)]
pub struct Policy {
    pub sign_in_by_mail: bool,
    pub require_second_factor: bool,
    /// Whether a share's link needs a password or a mailed code.
    pub require_guard: bool,
    pub max_lifetime_days: Option<u16>,
    pub blocked_kinds: Vec<ShareKind>,
    /// Hosts, or `*.` and a domain. Empty allows all.
    pub redirect_hosts: Vec<String>,
}

/// What the operator's settings and the admins' policy allow together.
#[derive(Clone, Copy)]
pub struct Lifetimes {
    pub default: TimeDelta,
    pub longest: Option<TimeDelta>,
}

impl Default for Policy {
    fn default() -> Self {
        Self {
            sign_in_by_mail: true,
            require_second_factor: false,
            require_guard: false,
            max_lifetime_days: None,
            blocked_kinds: Vec::new(),
            redirect_hosts: Vec::new(),
        }
    }
}

impl Policy {
    pub fn load(conn: &mut Conn) -> Result<Self> {
        let json: Option<String> = instance::table.select(instance::policy).first(conn)?;
        serde_json::from_str(json.as_deref().unwrap_or("{}")).map_err(Error::internal)
    }

    /// Gives each change in words.
    pub fn save(&self, conn: &mut Conn) -> Result<Vec<String>> {
        db::lock(conn, Lock::Policy)?;
        let (before, after) = (serde_json::json!(Self::load(conn)?), serde_json::json!(self));
        diesel::update(instance::table)
            .set(instance::policy.eq(after.to_string()))
            .execute(conn)?;
        let changed =
            after.as_object().into_iter().flatten().filter(|(name, value)| before[name] != **value);
        Ok(changed.map(|(name, value)| format!("{name} = {value}")).collect())
    }

    /// This policy with the rules that someone has changed, from `shown` to `edited`.
    pub fn with_edits(&self, shown: &Self, edited: &Self) -> Result<Self> {
        let [mut merged, shown, edited] =
            [self, shown, edited].map(|policy| serde_json::json!(policy));
        for (name, value) in edited.as_object().into_iter().flatten() {
            if shown[name] != *value {
                merged[name] = value.clone();
            }
        }
        serde_json::from_value(merged).map_err(Error::internal)
    }

    pub fn lifetimes(&self, config: &Config) -> Lifetimes {
        let own = self.max_lifetime_days.map(|days| TimeDelta::days(days.into()));
        let longest = own.into_iter().chain(config.max_lifetime).min();
        Lifetimes {
            default: config.default_lifetime.min(longest.unwrap_or(TimeDelta::MAX)),
            longest,
        }
    }

    pub fn allows_kind(&self, kind: &ShareKind) -> bool {
        !self.blocked_kinds.contains(kind)
    }

    pub fn check_kind(&self, kind: ShareKind) -> Result<()> {
        if self.allows_kind(&kind) {
            return Ok(());
        }
        Err(Error::invalid(
            "kind",
            format!("An admin has switched off shares of the kind “{kind}”."),
        ))
    }

    pub fn check_guard(&self, is_guarded: bool) -> Result<()> {
        if self.require_guard && !is_guarded {
            return Err(Error::invalid(
                "password",
                "An admin requires a password or a mailed code on every link.",
            ));
        }
        Ok(())
    }

    pub fn check_redirect(&self, target: &Url) -> Result<()> {
        let host = target.host_str().unwrap_or_default();
        let matches = |pattern: &String| match pattern.strip_prefix('*') {
            Some(dotted_domain) => host.ends_with(dotted_domain),
            None => host == pattern,
        };
        if self.redirect_hosts.is_empty() || self.redirect_hosts.iter().any(matches) {
            return Ok(());
        }
        let allowed = self.redirect_hosts.join(", ");
        Err(Error::invalid("target_url", format!("An admin allows redirects only to {allowed}.")))
    }
}

/// Spells each host as a parsed URL does, so that the two can be compared.
pub fn parse_hosts(text: &str) -> Result<Vec<String>> {
    let parse = |pattern: &str| {
        let (star, host) =
            pattern.strip_prefix("*.").map_or(("", pattern), |domain| ("*.", domain));
        match Host::parse(host) {
            Ok(Host::Domain(name)) if !name.contains('*') && !name.starts_with('.') => {
                Ok(format!("{star}{name}"))
            }
            Ok(address @ (Host::Ipv4(_) | Host::Ipv6(_))) if star.is_empty() => {
                Ok(address.to_string())
            }
            _ => Err(Error::invalid(
                "redirect_hosts",
                format!(
                    "“{}” is not a host such as example.com or *.example.com.",
                    crate::types::text::truncate(pattern, 80)
                ),
            )),
        }
    };
    text.split(|c: char| c == ',' || c.is_whitespace())
        .filter(|word| !word.is_empty())
        .map(parse)
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn allows(hosts: &str, target: &Url) -> bool {
        Policy { redirect_hosts: parse_hosts(hosts).unwrap(), ..Policy::default() }
            .check_redirect(target)
            .is_ok()
    }

    #[test]
    fn hosts_are_compared_as_browsers_read_them() {
        assert!(allows("BÜCHER.example", &"https://xn--bcher-kva.example:8443/x".parse().unwrap()));
        for bad in [
            "https://example.com",
            "example.com/path",
            "*",
            "*example.com",
            "*.10.0.0.1",
            ".example.com",
        ] {
            assert!(parse_hosts(bad).is_err(), "{bad}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn a_look_alike_is_no_allowed_host(before in "[a-c.-]{0,4}", after in r"(|\.evil\.test|x|/a\.example|\\@evil\.test)") {
            if let Ok(url) = Url::parse(&format!("https://{before}a.example{after}")) {
                let labels: Vec<_> = url.host_str().unwrap().split('.').collect();
                prop_assert_eq!(allows("a.example", &url), labels == ["a", "example"]);
                prop_assert_eq!(allows("*.a.example", &url), labels.len() > 2 && labels.ends_with(&["a", "example"]));
            }
        }
    }
}

//! Mail addresses.

use unicode_normalization::UnicodeNormalization;

use super::error::{Error, Result};
use super::text::truncate;

const MAX_ADDRESS_BYTES: usize = 254;
const MAX_LOCAL_PART_BYTES: usize = 64;
const MAX_NAME_BYTES: usize = 60;

/// A mail address in lower case, so that one person has one account.
#[derive(Debug, Clone, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Email(String);

impl Email {
    pub fn parse(field: &'static str, text: &str) -> Result<Self> {
        let address: String = text.trim().to_lowercase().nfc().collect();
        if !is_valid_address(&address) {
            return Err(Error::invalid(field, "Give a mail address such as name@example.com."));
        }
        Ok(Self(address))
    }

    pub fn domain(&self) -> &str {
        self.0.rsplit('@').next().unwrap_or_default()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

fn is_valid_address(address: &str) -> bool {
    let Some((local_part, domain)) = address.split_once('@') else { return false };
    address.len() <= MAX_ADDRESS_BYTES
        && local_part.len() <= MAX_LOCAL_PART_BYTES
        && is_dot_separated(local_part, "!#$%&'*+-/=?^_`{|}~")
        && is_dot_separated(domain, "-")
}

/// Whether `text` consists of non-empty runs of letters, digits and `symbols`, joined by dots.
fn is_dot_separated(text: &str, symbols: &str) -> bool {
    let is_allowed = |c: char| c.is_alphanumeric() || symbols.contains(c);
    text.split('.').all(|piece| !piece.is_empty() && piece.chars().all(is_allowed))
}

/// An address with its display name, which may be empty.
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Mailbox {
    pub name: String,
    pub address: String,
}

impl Mailbox {
    /// Parses `address` or `Name <address>`, with or without quotation marks around the name.
    pub fn parse(field: &'static str, text: &str) -> Result<Self> {
        let text = text.trim();
        if text.is_empty() {
            return Err(Error::invalid(field, "This needs a recipient with a mail address."));
        }
        let name_and_address = text.strip_suffix('>').and_then(|rest| rest.rsplit_once('<'));
        let (name, address) = name_and_address.unwrap_or(("", text));
        let Ok(address) = Email::parse(field, address) else {
            let message = format!("“{}” is not a mail address.", truncate(text, 80));
            return Err(Error::invalid(field, message));
        };
        Ok(Self::new(name, &address))
    }

    pub fn new(name: &str, address: &Email) -> Self {
        let is_separator = |c: char| c.is_control() || c.is_whitespace() || "\"\\<>".contains(c);
        // A second address in the name would mislead whoever reads the mail.
        let words = name.split(is_separator).filter(|word| !word.is_empty() && !word.contains('@'));
        let name = words.collect::<Vec<_>>().join(" ");
        Self {
            name: truncate(&name, MAX_NAME_BYTES).trim_end().to_owned(),
            address: address.0.clone(),
        }
    }

    pub fn name_or_address(&self) -> &str {
        if self.name.is_empty() { &self.address } else { &self.name }
    }
}

impl std::fmt::Display for Mailbox {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self.name.as_str() {
            "" => f.write_str(&self.address),
            name if name.contains([',', ';', '(', ')']) => {
                write!(f, "\"{name}\" <{}>", self.address)
            }
            name => write!(f, "{name} <{}>", self.address),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn case_and_outer_spaces_do_not_count() {
        assert_eq!(
            Email::parse("email", " O'Connor@Example.com ").unwrap().as_str(),
            "o'connor@example.com"
        );
        for bad in
            ["", "ann", "ann@", "@example.com", "a b@example.com", "a@b@c", "ann@example..com"]
        {
            assert!(Email::parse("email", bad).is_err(), "{bad}");
        }
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn an_address_is_stable_and_cannot_break_a_header(text in "[aÄ'.<,\n ]{1,3}@[bB.>;\r]{1,3}") {
            if let Ok(email) = Email::parse("email", &text) {
                prop_assert!(!email.as_str().contains(['<', '>', ',', ';', ' ', '\r', '\n']));
                prop_assert_eq!(Email::parse("email", email.as_str()), Ok(email));
            }
        }
    }
}

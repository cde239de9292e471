use unicode_normalization::UnicodeNormalization;

use crate::error::{Error, Result};

/// A mail address in lower case, so that one person has one account.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Email(String);

impl Email {
    pub fn parse(field: &'static str, text: &str) -> Result<Self> {
        let address: String = text.trim().to_lowercase().nfc().collect();
        let has_pieces_of = |text: &str, allowed: &str| {
            let is_allowed = |c: char| c.is_alphanumeric() || allowed.contains(c);
            text.split('.').all(|piece| !piece.is_empty() && piece.chars().all(is_allowed))
        };
        let is_address = address.len() <= 254
            && address.split_once('@').is_some_and(|(local, domain)| {
                local.len() <= 64
                    && has_pieces_of(local, "!#$%&'*+-/=?^_`{|}~")
                    && has_pieces_of(domain, "-")
            });
        if is_address {
            Ok(Self(address))
        } else {
            Err(Error::invalid(field, "Give a mail address such as name@example.com."))
        }
    }

    pub fn as_str(&self) -> &str {
        &self.0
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

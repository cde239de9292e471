//! A token and its hash are separate types. Neither prints, and only the hash binds to SQL.

use diesel::backend::Backend;
use diesel::serialize::{self, Output, ToSql};
use diesel::sql_types::Binary;
use secrecy::{ExposeSecret, SecretString};
use sha2::{Digest, Sha256};

use crate::types::random;

const LENGTH: usize = 43;

#[derive(Debug, Clone)]
pub struct Token(SecretString);

#[derive(Clone, Copy, PartialEq, Eq, Hash, diesel::expression::AsExpression)]
#[diesel(sql_type = Binary)]
pub struct TokenHash([u8; 32]);

impl Token {
    pub fn generate() -> Self {
        Self(random::text().into())
    }

    pub fn parse(text: &str) -> Option<Self> {
        (text.len() == LENGTH && text.chars().all(Self::has_character)).then(|| Self(text.into()))
    }

    /// The token at the start of a text that a mail or chat program has damaged, and what follows
    /// it. They break lines, escape underscores, and take punctuation or a word into the link.
    pub fn recover(text: &str) -> Option<(Self, &str)> {
        let mut found = String::with_capacity(LENGTH);
        for (at, character) in text.char_indices() {
            let rest = &text[at + character.len_utf8()..];
            if Self::has_character(character) {
                found.push(character);
            } else if character == '/' && !rest.starts_with(['_', '-']) {
                // Browsers turn the backslash of an escape into a slash. Any other ends the token.
                return None;
            }
            if found.len() == LENGTH {
                return can_follow_link(rest).then(|| (Self(found.into()), rest));
            }
        }
        None
    }

    pub fn has_character(character: char) -> bool {
        character.is_ascii_alphanumeric() || character == '-' || character == '_'
    }

    /// Hashes the spelling, so that a token has only one.
    pub fn hash(&self) -> TokenHash {
        TokenHash(Sha256::digest(self.expose()).into())
    }

    pub fn expose(&self) -> &str {
        self.0.expose_secret()
    }
}

/// A word gets stuck to a link when the line break after it is lost. Other letters and digits
/// there mean that this is some longer value, and no token.
fn can_follow_link(rest: &str) -> bool {
    let stuck = rest.split(|character: char| !character.is_ascii_alphanumeric()).next();
    match stuck.unwrap_or_default().as_bytes() {
        [] => true,
        [first, second, ..] => first.is_ascii_alphabetic() && second.is_ascii_lowercase(),
        [only] => *only == b'I',
    }
}

impl TokenHash {
    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }
}

impl std::fmt::Debug for TokenHash {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("TokenHash")
    }
}

impl<DB: Backend> ToSql<Binary, DB> for TokenHash
where
    [u8]: ToSql<Binary, DB>,
{
    fn to_sql<'b>(&'b self, out: &mut Output<'b, '_, DB>) -> serialize::Result {
        self.as_bytes().to_sql(out)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn a_token_reads_back_and_does_not_print() {
        let token = Token::generate();
        assert_eq!(Token::parse(token.expose()).unwrap().hash(), token.hash());
        assert_ne!(Token::generate().hash(), token.hash());
        assert!(!format!("{token:?}").contains(token.expose()));
    }

    proptest! {
        #![proptest_config(crate::seeded())]

        #[test]
        fn only_43_characters_of_base64url_are_a_token(start in "[A-Za-z0-9_-]{41,43}", last in "[a=+/. ä]") {
            let is_token = start.len() == 42 && last == "a";
            prop_assert_eq!(Token::parse(&format!("{start}{last}")).is_some(), is_token);
        }
    }
}

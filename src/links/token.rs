//! The secret in a link's URL, and the hash of it that is stored. They are separate types so that
//! only the hash can be bound to a query. `Debug` shows the value of neither.

use diesel::backend::Backend;
use diesel::serialize::{self, Output, ToSql};
use diesel::sql_types::Binary;
use secrecy::{ExposeSecret, SecretString};
use sha2::{Digest, Sha256};

use crate::types::random;

/// 32 random bytes in base64url.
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
        let is_valid = text.len() == LENGTH && text.chars().all(Self::is_token_character);
        is_valid.then(|| Self(text.into()))
    }

    /// Extracts the token from the start of a text that a mail or chat program has damaged, and
    /// returns it with the rest of the text. Such programs break lines, escape underscores, and
    /// include punctuation or the next word in the link.
    pub fn recover(text: &str) -> Option<(Self, &str)> {
        let mut found = String::with_capacity(LENGTH);
        for (at, character) in text.char_indices() {
            let rest = &text[at + character.len_utf8()..];
            if Self::is_token_character(character) {
                found.push(character);
            } else if character == '/' && !rest.starts_with(['_', '-']) {
                // Browsers turn the backslash in `\_` and `\-` into a slash, which is skipped. Any
                // other slash ends the path segment, which is then too short for a token.
                return None;
            }
            if found.len() == LENGTH {
                return can_follow_link(rest).then(|| (Self(found.into()), rest));
            }
        }
        None
    }

    /// Whether `character` can occur in a token.
    pub fn is_token_character(character: char) -> bool {
        character.is_ascii_alphanumeric() || character == '-' || character == '_'
    }

    /// Hashes the text and not the decoded bytes, so that each token has only one valid spelling.
    pub fn hash(&self) -> TokenHash {
        TokenHash(Sha256::digest(self.expose()).into())
    }

    pub fn expose(&self) -> &str {
        self.0.expose_secret()
    }
}

/// Whether `rest` starts with something other than a letter or digit, or with what looks like a
/// word: one gets attached to a link when the line break between them is lost. Any other letters
/// and digits mean that the text is some longer value, and not a token.
fn can_follow_link(rest: &str) -> bool {
    let attached = rest.split(|character: char| !character.is_ascii_alphanumeric()).next();
    match attached.unwrap_or_default().as_bytes() {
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

//! Reads a list that was typed, or pasted from a mail program or a spreadsheet.

use super::list::RecipientList;
use crate::types::email::{Email, Mailbox};

/// How far to look ahead for the `<address>` that would make a comma part of a name.
const MAX_NAME_PIECES: usize = 12;

#[derive(PartialEq)]
enum Piece<'a> {
    Word(&'a str),
    /// The text between double quotes.
    Quoted(&'a str),
    /// The text between `<` and `>`.
    Bracketed(&'a str),
    Comma,
    Semicolon,
}

pub fn read(text: &str, list: &mut RecipientList) {
    for (index, line) in text.lines().enumerate() {
        let line = line.trim();
        if line.contains('@') {
            read_addresses(&split_into_pieces(line), index + 1, list);
        } else if !line.is_empty() {
            // A recipient may be just a name.
            list.add_unless_seen(line.to_lowercase(), line.replace('\t', " "));
        }
    }
}

/// Collects words as a name until an address follows, which then gets that name.
fn read_addresses(pieces: &[Piece], line_number: usize, list: &mut RecipientList) {
    let mut name = String::new();
    for (index, piece) in pieces.iter().enumerate() {
        let is_before_brackets = matches!(pieces.get(index + 1), Some(Piece::Bracketed(_)));
        match piece {
            Piece::Bracketed(address) => {
                add_address(&name, address, line_number, list);
                name.clear();
            }
            Piece::Word(address) if address.contains('@') && !is_before_brackets => {
                add_address(&name, address, line_number, list);
                name.clear();
            }
            Piece::Word(text) | Piece::Quoted(text) => {
                name.push(' ');
                // Some programs repeat the address in place of a name.
                let repeats_address = text.contains('@') && is_before_brackets;
                if !repeats_address {
                    name.push_str(text);
                }
            }
            // Some programs write "Doe, Jane <jane@example.com>" without quoting the name.
            Piece::Comma if !name.is_empty() && name_ends_in_brackets(&pieces[index..]) => {
                name.push(',');
            }
            Piece::Comma | Piece::Semicolon => {
                report_leftover(&name, line_number, list);
                name.clear();
            }
        }
    }
    report_leftover(&name, line_number, list);
}

fn add_address(name: &str, address: &str, line_number: usize, list: &mut RecipientList) {
    let bare = address.trim().trim_start_matches("mailto:");
    let unquoted = bare.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    match Email::parse("", unquoted.unwrap_or(bare)) {
        Ok(email) if email.domain().contains('.') => list.add(&Mailbox::new(name, &email)),
        _ => list.add_problem("Line", line_number, address),
    }
}

/// Reports text that no address followed.
fn report_leftover(text: &str, line_number: usize, list: &mut RecipientList) {
    if !text.trim().is_empty() {
        list.add_problem("Line", line_number, text);
    }
}

fn name_ends_in_brackets(rest: &[Piece]) -> bool {
    let is_part_of_name = |piece: &Piece| match piece {
        Piece::Comma | Piece::Quoted(_) => true,
        Piece::Word(word) => !word.contains('@'),
        Piece::Bracketed(_) | Piece::Semicolon => false,
    };
    let after_name = rest.iter().take(MAX_NAME_PIECES).find(|piece| !is_part_of_name(piece));
    matches!(after_name, Some(Piece::Bracketed(_)))
}

fn split_into_pieces(line: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    let mut rest = line;
    while let Some(first) = rest.chars().next() {
        let after_first = &rest[first.len_utf8()..];
        // Without its closing character, a piece runs to the end of the line.
        let split_at_closing =
            |closing| after_first.split_once(closing).unwrap_or((after_first, ""));
        let (piece, remaining) = match first {
            ',' => (Some(Piece::Comma), after_first),
            ';' => (Some(Piece::Semicolon), after_first),
            '"' => {
                let (quoted, remaining) = split_at_closing('"');
                (Some(Piece::Quoted(quoted)), remaining)
            }
            '<' => {
                let (bracketed, remaining) = split_at_closing('>');
                (Some(Piece::Bracketed(bracketed)), remaining)
            }
            // A comment in parentheses is skipped, unless it contains an address.
            '(' => {
                let (comment, remaining) = split_at_closing(')');
                (None, if comment.contains('@') { after_first } else { remaining })
            }
            other if other == ')' || other.is_whitespace() => (None, after_first),
            _ => {
                let end = rest.find(ends_word).unwrap_or(rest.len());
                let (word, remaining) = rest.split_at(end);
                (Some(Piece::Word(word)), remaining)
            }
        };
        pieces.extend(piece);
        rest = remaining;
    }
    pieces
}

fn ends_word(character: char) -> bool {
    character.is_whitespace() || ",;\"<()".contains(character)
}

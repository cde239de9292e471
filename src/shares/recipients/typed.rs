//! Reads a list that was typed, or pasted from a mail program or a spreadsheet.

use super::RecipientList;
use crate::types::email::{Email, Mailbox};

#[derive(PartialEq)]
enum Piece<'a> {
    Word(&'a str),
    Quoted(&'a str),
    Bracketed(&'a str),
    Comma,
    Semicolon,
}

pub fn read(text: &str, list: &mut RecipientList) {
    for (index, line) in
        text.lines().map(str::trim).enumerate().filter(|(_, line)| !line.is_empty())
    {
        if line.contains('@') {
            read_addresses(&pieces(line), index + 1, list);
        } else {
            list.add_as(line.to_lowercase(), line.replace('\t', " "));
        }
    }
}

fn read_addresses(pieces: &[Piece], line: usize, list: &mut RecipientList) {
    let mut name = String::new();
    for (index, piece) in pieces.iter().enumerate() {
        let is_before_brackets = matches!(pieces.get(index + 1), Some(Piece::Bracketed(_)));
        let address = match piece {
            Piece::Bracketed(text) => text,
            Piece::Word(text) if text.contains('@') && !is_before_brackets => text,
            Piece::Word(text) | Piece::Quoted(text) => {
                // A name that only repeats the address is no name.
                name += &format!(
                    " {}",
                    if text.contains('@') && is_before_brackets { "" } else { text }
                );
                continue;
            }
            // "Doe, Jane <jane@example.com>" comes without quotation marks from some programs.
            Piece::Comma if !name.is_empty() && ends_in_brackets(&pieces[index..]) => {
                name.push(',');
                continue;
            }
            Piece::Comma | Piece::Semicolon => {
                complain_of_leftover(&std::mem::take(&mut name), line, list);
                continue;
            }
        };
        let bare = address.trim().trim_start_matches("mailto:");
        let bare = bare.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(bare);
        match Email::parse("", bare).ok().filter(|email| email.domain().contains('.')) {
            Some(email) => list.add(&Mailbox::new(&name, &email)),
            None => list.complain("Line", line, address),
        }
        name.clear();
    }
    complain_of_leftover(&name, line, list);
}

fn complain_of_leftover(words: &str, line: usize, list: &mut RecipientList) {
    if !words.trim().is_empty() {
        list.complain("Line", line, words);
    }
}

fn ends_in_brackets(rest: &[Piece]) -> bool {
    let is_name = |piece: &&Piece| {
        matches!(piece, Piece::Comma | Piece::Quoted(_))
            || matches!(piece, Piece::Word(word) if !word.contains('@'))
    };
    matches!(rest.iter().take(12).find(|piece| !is_name(piece)), Some(Piece::Bracketed(_)))
}

fn pieces(mut rest: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let until = |end| after.split_once(end).unwrap_or((after, ""));
        let (piece, left) = match first {
            ',' => (Some(Piece::Comma), after),
            ';' => (Some(Piece::Semicolon), after),
            '"' => (Some(Piece::Quoted(until('"').0)), until('"').1),
            '<' => (Some(Piece::Bracketed(until('>').0)), until('>').1),
            '(' if !until(')').0.contains('@') => (None, until(')').1),
            _ if first.is_whitespace() || matches!(first, '(' | ')') => (None, after),
            _ => {
                let (word, left) = rest.split_at(
                    rest.find(|c: char| c.is_whitespace() || ",;\"<()".contains(c))
                        .unwrap_or(rest.len()),
                );
                (Some(Piece::Word(word)), left)
            }
        };
        pieces.extend(piece);
        rest = left;
    }
    pieces
}

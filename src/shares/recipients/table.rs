//! Finds the addresses and names in a CSV file.

use super::RecipientList;
use crate::types::email::{Email, Mailbox};
use crate::types::error::{Error, Result};

/// No list needs more, and it bounds the work on a file that is no list.
const MOST_COLUMNS: usize = 200;
const ADDRESS_HEADINGS: [&str; 8] =
    ["mail", "courriel", "correo", "メール", "address", "adresse", "recipient", "empfänger"];
const NAME_HEADINGS: [&str; 5] = ["name", "nom", "apellido", "名前", "氏名"];
const OTHER_NAME_HEADINGS: [&str; 6] = ["user", "file", "company", "firm", "nick", "organi"];

struct Row {
    number: usize,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn mailbox(&self, column: usize) -> Option<Mailbox> {
        let cell = self.cell(column).trim_start_matches("mailto:").trim_start_matches('\'');
        cell.contains('@').then(|| {
            Mailbox::parse("", cell).ok().filter(|mailbox| {
                mailbox.address.rsplit('@').next().is_some_and(|domain| domain.contains('.'))
            })
        })?
    }

    fn is_headed(&self, column: usize, words: &[&str]) -> bool {
        let heading = self.cell(column).to_lowercase();
        !heading.contains('@') && words.iter().any(|word| heading.contains(word))
    }
}

pub fn read(text: &str, list: &mut RecipientList) -> Result<()> {
    // The right delimiter leaves the most cells that are an address and nothing else.
    let readings = [b'|', b'\t', b';', b',']
        .into_iter()
        .map(|delimiter| rows(text, delimiter))
        .map(|rows| (address_counts(&rows), rows));
    let best = readings.max_by_key(|(counts, rows)| {
        (counts.iter().sum::<usize>(), rows.iter().filter(|row| row.cells.len() > 1).count())
    });
    let (counts, rows) = best.unwrap_or_default();
    let first =
        rows.iter().position(|row| (0..counts.len()).any(|column| row.mailbox(column).is_some()));
    let first = first.ok_or_else(|| {
        Error::invalid("recipients_file", "No mail address was found in this file.")
    })?;
    let candidates: Vec<usize> = (0..counts.len()).filter(|column| counts[*column] > 0).collect();
    let header = rows[..first]
        .iter()
        .rposition(|row| candidates.iter().any(|column| row.is_headed(*column, &ADDRESS_HEADINGS)));
    let is_headed = |column: usize| {
        header.is_some_and(|header| rows[header].is_headed(column, &ADDRESS_HEADINGS))
    };
    let column = candidates
        .iter()
        .copied()
        .min_by_key(|column| (!is_headed(*column), counts[*column] * 2 < rows.len() - first))
        .unwrap_or(0);
    if candidates.len() > 1 {
        list.remarks
            .push(format!("Several columns have addresses. Column {} was used.", column + 1));
    }
    // Without a known heading, all above the first address is title, unless it looks like an attempt at one.
    let start = header.map_or_else(
        || rows[..first].iter().position(|row| row.cell(column).contains('@')).unwrap_or(first),
        |header| header + 1,
    );
    if header.is_none() && start > 0 {
        list.remarks
            .push(format!("The rows above row {} were taken as headings.", rows[start].number));
    }
    let name_columns: Vec<usize> = match header.map(|header| &rows[header]) {
        Some(header) => (0..counts.len())
            .filter(|c| {
                header.is_headed(*c, &NAME_HEADINGS) && !header.is_headed(*c, &OTHER_NAME_HEADINGS)
            })
            .collect(),
        None => (0..counts.len())
            .filter(|c| rows[start..].iter().any(|row| row.cell(*c).contains(char::is_alphabetic)))
            .filter(|c| counts[*c] == 0)
            .take(1)
            .collect(),
    };
    for row in &rows[start..] {
        let name = name_columns
            .iter()
            .filter(|c| **c != column)
            .map(|c| row.cell(*c))
            .collect::<Vec<_>>()
            .join(" ");
        match row.mailbox(column) {
            Some(found) if found.name.is_empty() => {
                list.add(&Mailbox::new(&name, &Email::parse("recipients_file", &found.address)?))
            }
            Some(found) => list.add(&found),
            None if header.is_some_and(|header| rows[header].cells == row.cells) => {}
            None => list.complain("Row", row.number, row.cell(column)),
        }
    }
    Ok(())
}

/// The rows that hold anything, numbered as a spreadsheet shows them.
fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    // Excel's hint is not a row. The csv crate would drop empty lines, and with them their numbers.
    let text = text
        .split_once('\n')
        .filter(|(hint, _)| hint.trim_matches('"').starts_with("sep="))
        .map_or(text, |(_, rest)| rest);
    let padded: String =
        text.lines().flat_map(|line| [if line.is_empty() { " " } else { line }, "\n"]).collect();
    let padded = padded
        .replace(&format!("{} \"", char::from(delimiter)), &format!("{}\"", char::from(delimiter)));
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(padded.as_bytes());
    let numbered = reader.records().enumerate().filter_map(|(index, record)| {
        Some(Row {
            number: index + 1,
            cells: record
                .ok()?
                .iter()
                .take(MOST_COLUMNS)
                .map(|cell| cell.trim().to_owned())
                .collect(),
        })
    });
    numbered.filter(|row| row.cells.iter().any(|cell| !cell.is_empty())).collect()
}

fn address_counts(rows: &[Row]) -> Vec<usize> {
    let columns = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    (0..columns)
        .map(|column| rows.iter().filter(|row| row.mailbox(column).is_some()).count())
        .collect()
}

//! Finds the addresses and names in a CSV file, by guessing its delimiter, its header row and what
//! its columns mean.

use std::ops::Range;

use super::list::RecipientList;
use crate::types::email::{Email, Mailbox};
use crate::types::error::{Error, Result};

/// More than any real list has. Bounds the work on a file that is something else.
const MAX_COLUMNS: usize = 200;
/// If several fit equally well, the last one wins.
const DELIMITERS: [u8; 4] = [b'|', b'\t', b';', b','];
const ADDRESS_HEADINGS: [&str; 8] =
    ["mail", "courriel", "correo", "メール", "address", "adresse", "recipient", "empfänger"];
const NAME_HEADINGS: [&str; 5] = ["name", "nom", "apellido", "名前", "氏名"];
/// Headings such as "Username" or "Company name", which are not a person's name.
const OTHER_NAME_HEADINGS: [&str; 6] = ["user", "file", "company", "firm", "nick", "organi"];

pub fn read(text: &str, list: &mut RecipientList) -> Result<()> {
    let table = Table::parse_with_best_delimiter(text);
    let Some(first_address_row) = table.first_row_with_address() else {
        return Err(Error::invalid("recipients_file", "No mail address was found in this file."));
    };
    let header_index = table.find_header(first_address_row);
    let header = header_index.map(|index| &table.rows[index]);

    let address_column = table.best_address_column(header, first_address_row);
    if table.columns_with_addresses().count() > 1 {
        list.remarks.push(format!(
            "Several columns have addresses. Column {} was used.",
            address_column + 1
        ));
    }

    let start = match header_index {
        Some(index) => index + 1,
        None => table.guess_first_data_row(address_column, first_address_row),
    };
    let data_rows = &table.rows[start..];
    if header.is_none() && start > 0 {
        list.remarks
            .push(format!("The rows above row {} were taken as headings.", data_rows[0].number));
    }

    let mut name_columns = table.name_columns(header, data_rows);
    name_columns.retain(|column| *column != address_column);
    for row in data_rows {
        let Some(mailbox) = row.mailbox(address_column) else {
            let repeats_header = header.is_some_and(|header| header.cells == row.cells);
            if !repeats_header {
                list.add_problem("Row", row.number, row.cell(address_column));
            }
            continue;
        };
        if mailbox.name.is_empty() {
            let email = Email::parse("recipients_file", &mailbox.address)?;
            list.add(&Mailbox::new(&row.join(&name_columns), &email));
        } else {
            list.add(&mailbox);
        }
    }
    Ok(())
}

#[derive(Default)]
struct Table {
    rows: Vec<Row>,
    /// For each column, how many of its cells are an address.
    address_counts: Vec<usize>,
}

impl Table {
    /// The right delimiter yields the most cells that are an address and nothing else. Among
    /// equals, it is the one that splits the most rows.
    fn parse_with_best_delimiter(text: &str) -> Self {
        let tables = DELIMITERS.into_iter().map(|delimiter| Self::parse(text, delimiter));
        let best = tables.max_by_key(|table| {
            let addresses: usize = table.address_counts.iter().sum();
            let split_rows = table.rows.iter().filter(|row| row.cells.len() > 1).count();
            (addresses, split_rows)
        });
        best.unwrap_or_default()
    }

    fn parse(text: &str, delimiter: u8) -> Self {
        let rows = parse_rows(text, delimiter);
        let width = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let address_counts = (0..width)
            .map(|column| rows.iter().filter(|row| row.mailbox(column).is_some()).count())
            .collect();
        Self { rows, address_counts }
    }

    fn first_row_with_address(&self) -> Option<usize> {
        self.rows.iter().position(|row| self.columns().any(|column| row.mailbox(column).is_some()))
    }

    /// Returns the last row above the addresses that has a heading like "Email" over any of them.
    fn find_header(&self, first_address_row: usize) -> Option<usize> {
        self.rows[..first_address_row].iter().rposition(|row| {
            self.columns_with_addresses().any(|column| row.has_heading(column, &ADDRESS_HEADINGS))
        })
    }

    /// Prefers a column with a heading like "Email", then one with an address in at least half of
    /// its rows, then the leftmost.
    fn best_address_column(&self, header: Option<&Row>, first_address_row: usize) -> usize {
        let row_count = self.rows.len() - first_address_row;
        let best = self.columns_with_addresses().min_by_key(|&column| {
            let has_heading = header.is_some_and(|row| row.has_heading(column, &ADDRESS_HEADINGS));
            let is_sparse = self.address_counts[column] * 2 < row_count;
            (!has_heading, is_sparse)
        });
        best.unwrap_or(0)
    }

    /// Without a header, the rows above the first address count as titles. A cell with an `@` is
    /// probably a mistyped address, though, so the data starts there and it gets reported.
    fn guess_first_data_row(&self, address_column: usize, first_address_row: usize) -> usize {
        let above = &self.rows[..first_address_row];
        let mistyped = above.iter().position(|row| row.cell(address_column).contains('@'));
        mistyped.unwrap_or(first_address_row)
    }

    /// Returns all columns with a heading like "Name". Without a header, returns the first column
    /// that has letters and no addresses.
    fn name_columns(&self, header: Option<&Row>, data_rows: &[Row]) -> Vec<usize> {
        if let Some(header) = header {
            return self
                .columns()
                .filter(|&column| header.has_heading(column, &NAME_HEADINGS))
                .filter(|&column| !header.has_heading(column, &OTHER_NAME_HEADINGS))
                .collect();
        }
        let has_letters =
            |column| data_rows.iter().any(|row| row.cell(column).contains(char::is_alphabetic));
        let first =
            self.columns().find(|&column| has_letters(column) && self.address_counts[column] == 0);
        Vec::from_iter(first)
    }

    fn columns_with_addresses(&self) -> impl Iterator<Item = usize> {
        self.columns().filter(|&column| self.address_counts[column] > 0)
    }

    fn columns(&self) -> Range<usize> {
        0..self.address_counts.len()
    }
}

struct Row {
    /// As a spreadsheet shows it: from 1, and counting empty rows.
    number: usize,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn join(&self, columns: &[usize]) -> String {
        let cells: Vec<&str> = columns.iter().map(|&column| self.cell(column)).collect();
        cells.join(" ")
    }

    fn mailbox(&self, column: usize) -> Option<Mailbox> {
        let cell = self.cell(column).trim_start_matches("mailto:").trim_start_matches('\'');
        if !cell.contains('@') {
            return None;
        }
        let mailbox = Mailbox::parse("", cell).ok()?;
        let domain = mailbox.address.rsplit('@').next()?;
        if !domain.contains('.') {
            return None;
        }
        Some(mailbox)
    }

    fn has_heading(&self, column: usize, keywords: &[&str]) -> bool {
        let heading = self.cell(column).to_lowercase();
        !heading.contains('@') && keywords.iter().any(|keyword| heading.contains(keyword))
    }
}

/// Returns the rows that are not empty.
fn parse_rows(text: &str, delimiter: u8) -> Vec<Row> {
    let text = prepare_for_csv_reader(text, char::from(delimiter));
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    for (index, record) in reader.records().enumerate() {
        let Ok(record) = record else { continue };
        let cells: Vec<String> =
            record.iter().take(MAX_COLUMNS).map(|cell| cell.trim().to_owned()).collect();
        if cells.iter().any(|cell| !cell.is_empty()) {
            rows.push(Row { number: index + 1, cells });
        }
    }
    rows
}

fn prepare_for_csv_reader(text: &str, delimiter: char) -> String {
    // A first line such as `sep=;` is a hint for Excel, and not a row.
    let text = match text.split_once('\n') {
        Some((first_line, rest)) if first_line.trim_matches('"').starts_with("sep=") => rest,
        _ => text,
    };
    // The csv crate skips empty lines, which would shift the row numbers, so they get a space.
    let padded: String =
        text.lines().flat_map(|line| [if line.is_empty() { " " } else { line }, "\n"]).collect();
    // It also recognises an opening quote only directly after the delimiter.
    padded.replace(&format!("{delimiter} \""), &format!("{delimiter}\""))
}

//! The text of a saved spreadsheet, in whichever encoding it was saved.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::types::error::{Error, Result};

pub fn text_of(bytes: &[u8], remarks: &mut Vec<String>) -> Result<String> {
    let refuse = |message| Err(Error::invalid("recipients_file", message));
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return refuse("This is a workbook. Save its sheet as CSV, and choose that file.");
    }
    // Addresses are ASCII, so in UTF-16 without a mark every other byte of them is zero.
    let zeros = |parity| bytes.iter().skip(parity).step_by(2).filter(|byte| **byte == 0).count();
    let encoding = match Encoding::for_bom(bytes) {
        Some((marked, _)) => marked,
        None if zeros(1) > bytes.len() / 8 => UTF_16LE,
        None if zeros(0) > bytes.len() / 8 => UTF_16BE,
        None if std::str::from_utf8(bytes).is_ok() => UTF_8,
        None => {
            remarks.push(
                "The file was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”."
                    .into(),
            );
            WINDOWS_1252
        }
    };
    let (text, _, is_broken) = encoding.decode(bytes);
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if is_broken || text.contains('\0') {
        return refuse("This file is not readable text. Save it as “CSV UTF-8”.");
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n").replace(['\u{feff}', '\u{200b}'], ""))
}

//! Detects the encoding of an uploaded CSV file, and decodes it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::types::error::{Error, Result};

/// How .xlsx and .ods files begin.
const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// How .xls files begin.
const OLE_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";
const DOS_END_OF_FILE: char = '\u{1a}';
const BYTE_ORDER_MARK: char = '\u{feff}';
const ZERO_WIDTH_SPACE: char = '\u{200b}';

/// Returns the text with `\n` as its only line ending. Adds a remark if the encoding is a guess.
pub fn to_text(bytes: &[u8], remarks: &mut Vec<String>) -> Result<String> {
    let refuse = |message| Err(Error::invalid("recipients_file", message));
    if bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(OLE_SIGNATURE) {
        return refuse("This is a workbook. Save its sheet as CSV, and choose that file.");
    }
    let encoding = match detect_unicode(bytes) {
        Some(encoding) => encoding,
        None => {
            remarks.push(
                "The file was read as Windows-1252. If names look wrong, save it as “CSV UTF-8”."
                    .into(),
            );
            WINDOWS_1252
        }
    };
    let (text, _, has_errors) = encoding.decode(bytes);
    let text = text.trim_end_matches(['\0', DOS_END_OF_FILE]);
    if has_errors || text.contains('\0') {
        return refuse("This file is not readable text. Save it as “CSV UTF-8”.");
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    Ok(text.replace([BYTE_ORDER_MARK, ZERO_WIDTH_SPACE], ""))
}

fn detect_unicode(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    // Addresses are ASCII, so in UTF-16 every other byte of them is zero.
    let has_many_zeros = |offset| {
        let zeros = bytes.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
        zeros > bytes.len() / 8
    };
    if has_many_zeros(1) {
        Some(UTF_16LE)
    } else if has_many_zeros(0) {
        Some(UTF_16BE)
    } else if std::str::from_utf8(bytes).is_ok() {
        Some(UTF_8)
    } else {
        None
    }
}

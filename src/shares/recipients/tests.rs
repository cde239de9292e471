//! Tests of reading recipients from typed text and from files.

use proptest::prelude::*;

use super::*;

const PEOPLE: [&str; 2] =
    ["\"Müller, Jörg\" <joerg@example.com>", "Pat O'Connor <o'connor@example.com>"];

fn of_file(bytes: impl AsRef<[u8]>) -> RecipientList {
    RecipientList::read("", Some(bytes.as_ref())).unwrap()
}

#[test]
fn lists_pasted_from_mail_programs_and_spreadsheets_are_read() {
    for pasted in [
        "\"Müller, Jörg\" <Joerg@Example.com>; Pat O'Connor <o'connor@example.com>;",
        "Müller, Jörg <joerg@example.com>, Pat O'Connor <mailto:o'connor@example.com> (home), JOERG@example.com",
        "\"Müller, Jörg\"\tjoerg@example.com\r\n\r\n Pat O'Connor\to'connor@example.com ",
    ] {
        let list = RecipientList::read(pasted, None).unwrap();
        assert_eq!(
            (list.recipients, list.problems),
            (PEOPLE.map(String::from).into(), vec![]),
            "{pasted}"
        );
    }
    let plain = RecipientList::read(
        "a@example.com b@example.com,'c@example.com' <c@example.com>\nFront desk",
        None,
    )
    .unwrap();
    assert_eq!(plain.recipients, ["a@example.com", "b@example.com", "c@example.com", "Front desk"]);
}

#[test]
fn an_invalid_address_is_reported_with_its_line_or_row() {
    let typed = RecipientList::read(
        "a@example.com\n\nbob.example.com, c@example.com; d@@example.com",
        None,
    )
    .unwrap();
    assert_eq!(
        typed.problems,
        [
            "Line 3: “bob.example.com” is not a mail address.",
            "Line 3: “d@@example.com” is not a mail address."
        ]
    );
    let file = of_file(
        "Clients\n\nName;E-Mail\nAnn;ann(at)example.com\n\"two\nlines\";b@example.com\n;\nCy;\nDi;di@example\n",
    );
    assert_eq!(file.recipients, ["two lines <b@example.com>"]);
    assert_eq!(
        file.problems.iter().map(|problem| &problem[..5]).collect::<Vec<_>>(),
        ["Row 4", "Row 7", "Row 8"]
    );
}

#[test]
fn columns_are_found_by_heading_and_a_guess_is_reported() {
    let file = of_file(
        "Manager,Username,First name,Last name,Email\nboss@example.com,an1,Ann,Lee,ann@example.com\n",
    );
    assert_eq!(file.recipients, ["Ann Lee <ann@example.com>"]);
    assert_eq!(file.remarks, ["Several columns have addresses. Column 5 was used."]);
    for bad in [&b"PK\x03\x04"[..], b"name\nAnn", b"\x89PNG\0\0\x01"] {
        assert_eq!(
            RecipientList::read("", Some(bad)).unwrap_err().field(),
            Some("recipients_file")
        );
    }
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn a_sheet_reads_the_same_however_it_was_saved(
        delimiter in "[,;\t]",
        line_end in "\r\n|\n|\r",
        title in "|Clients 2026\n|sep=;\n|\n\n",
        header in "|Name_Email\n|NAME_E-MAIL\n|name_ email address\n",
        padding in " ?",
        encoding in 0..6,
    ) {
        let rows = format!("\"Müller, Jörg\"_{padding}joerg@example.com\n_\n\nPat O'Connor{padding}_o'connor@example.com\nAgain_JOERG@example.com\n");
        let text = format!("{title}{header}{rows}").replace('_', &delimiter).replace('\n', &line_end);
        let marked = format!("\u{feff}{text}");
        let bytes = match encoding {
            0 => text.into_bytes(),
            1 => marked.into_bytes(),
            2 => encoding_rs::WINDOWS_1252.encode(&text).0.into_owned(),
            3 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            4 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            _ => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        };
        let list = of_file(bytes);
        prop_assert_eq!(list.recipients, PEOPLE);
        prop_assert!(list.problems.is_empty());
    }

    #[test]
    fn the_list_that_a_preview_shows_reads_back_unchanged(typed in r#"([ab]@c\.d|[<>",;()\n\t ]|ü|x){0,14}"#) {
        let list = RecipientList::read(&typed, RecipientList::read("", Some(typed.as_bytes())).is_ok().then_some(typed.as_bytes())).unwrap();
        let again = RecipientList::read(&list.recipients.join("\n"), None).unwrap();
        prop_assert_eq!((again.recipients, again.problems), (list.recipients, vec![]));
    }
}

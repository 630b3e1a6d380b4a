//! What is refused, and why.

use std::io::{Cursor, Write};

use suig_lesson::FileError;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::*;

fn zip_of(files: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, text) in files {
        zip.start_file(path, SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn refusal(bytes: impl Into<Vec<u8>>) -> FileError {
    match mark_files(&[file("a", bytes)], None).err() {
        Some(TableError::File { cause, .. }) => cause,
        other => panic!("{other:?}"),
    }
}

#[test]
fn ten_thousand_answers_may_have_a_header() {
    let marker = Marker::new(TASK).unwrap();
    let read =
        |count| marker.read(&[file("a", format!("name;link\n{}", "A;#robots=0,1\n".repeat(count)))], None);
    assert_eq!(read(10_000).unwrap().rows.len(), 10_000);
    assert_eq!(read(10_001), Err(TableError::TooManyAnswers));
    assert_eq!(refusal("A;B\n".repeat(20_000)), FileError::TooManyRows);
}

#[test]
fn a_row_of_many_cells_is_refused() {
    for commas in [500, 10_000, 31 << 20] {
        assert_eq!(refusal(",".repeat(commas) + "x"), FileError::TooManyColumns);
        assert_eq!(
            refusal(format!("name,link\nA,{RIGHT}\n{}x", ",".repeat(commas))),
            FileError::TooManyColumns
        );
    }
}

#[test]
fn a_small_file_that_unpacks_to_a_large_one_is_refused() {
    let mut zip = zip_of(&[("a.txt", "a")]);
    let directory = zip.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
    zip[directory + 24..][..4].copy_from_slice(&(65_u32 << 20).to_le_bytes());
    assert_eq!(refusal(zip), FileError::TooLargeUnpacked);

    let ods = |rows: u32, columns: u32| {
        let content = format!(
            "<table:table><table:table-row table:number-rows-repeated=\"{rows}\"><table:table-cell \
             office:value-type=\"string\" table:number-columns-repeated=\"{columns}\"><text:p>A name</text:p>\
             </table:table-cell></table:table-row></table:table>"
        );
        refusal(zip_of(&[
            ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
            ("content.xml", &content),
        ]))
    };
    assert_eq!(ods(1_000_000, 1), FileError::TooManyRows);
    assert_eq!(ods(1, 16_000), FileError::TooManyColumns);
    assert_eq!(ods(10_000, 500), FileError::TooLargeUnpacked);
}

#[test]
fn a_file_of_another_kind_is_refused_with_its_kind() {
    assert_eq!(refusal(b"\x89PNG\0\0"), FileError::NotText);
    assert_eq!(refusal(b"\xD0\xCF\x11\xE0\0"), FileError::OldWorkbook);
    assert_eq!(refusal(zip_of(&[("[Content_Types].xml", "")])), FileError::OtherDocument);
    assert_eq!(refusal("<html><table><tr><td>A"), FileError::WebTable);
    assert!(matches!(refusal(b"PK\x03\x04\0"), FileError::Damaged(_)));
}

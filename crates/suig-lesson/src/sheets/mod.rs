//! Turns each kind of file into sheets of rows and cells.

mod archive;
mod chat;
mod delimited;
mod pages;
mod plain;
mod sheet;
mod workbook;

use chardetng::EncodingDetector;
use serde::{Deserialize, Serialize};
use suig_sim::editing::{decode_leniently, with_plain_lines};

use self::archive::Archive;
use self::pages::Pages;
pub(crate) use self::sheet::*;
use crate::{FileError, TableError};

/// The most bytes in a file of answers.
pub const MOST_ANSWER_BYTES: usize = 32 << 20;
pub(crate) const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// An `.xls` file begins so, and so does any workbook with a password.
pub(crate) const OLD_OFFICE_SIGNATURE: &[u8] = b"\xD0\xCF\x11\xE0";

/// A file of answers. Its kind is told from its bytes.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AnswerFile {
    /// The name by which messages call the file. It is empty for text that was pasted.
    pub name: String,
    /// The content.
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

/// The sheets of all files. The students' own pages make one sheet together, which comes last.
pub(crate) fn read_files(files: &[AnswerFile]) -> Result<Vec<Sheet>, TableError> {
    let mut sheets = Vec::new();
    let mut pages = Pages::default();
    for AnswerFile { name, bytes } in files {
        let in_file = |cause| TableError::File { file: name.clone(), cause };
        sheets.extend(read_file(name, bytes, &mut pages).map_err(in_file)?);
        if sheets.iter().map(|sheet| sheet.rows.len()).sum::<usize>() > 2 * MOST_ROWS {
            return Err(TableError::TooManyAnswers);
        }
    }
    sheets.extend(pages.into_sheet());
    Ok(sheets)
}

fn read_file(name: &str, bytes: &[u8], pages: &mut Pages) -> Result<Vec<Sheet>, FileError> {
    if bytes.len() > MOST_ANSWER_BYTES {
        return Err(FileError::TooLarge);
    } else if bytes.starts_with(OLD_OFFICE_SIGNATURE) {
        return Err(FileError::OldWorkbook);
    } else if bytes.starts_with(ZIP_SIGNATURE) {
        let archive = Archive::unpack(bytes)?;
        return workbook::read(name, bytes, &archive).unwrap_or_else(|| archive.into_sheets(pages));
    }
    if delimited::has_overlong_row(bytes) {
        return Err(FileError::TooManyColumns);
    }
    let text = decode(bytes).ok_or(FileError::NotText)?;
    if pages::is_web_page(&text) {
        // A page counts as one student's, so a class in a table would get one mark.
        if text.to_ascii_lowercase().contains("<tr") {
            return Err(FileError::WebTable);
        }
        pages.add(name, Some(text))?;
        return Ok(Vec::new());
    }
    Ok(vec![Sheet { name: name.into(), ..read_text(&text)? }])
}

pub(crate) fn read_text(text: &str) -> Result<Sheet, FileError> {
    chat::read(text).or_else(|| delimited::read(text)).unwrap_or_else(|| read_lines(text))
}

pub(crate) use self::plain::read as read_lines;

/// The text of a file in UTF-8, UTF-16 or a legacy code page, with plain line ends.
pub(crate) fn decode(bytes: &[u8]) -> Option<String> {
    let has_byte_order_mark = bytes.starts_with("\u{FEFF}".as_bytes());
    // Text has zero bytes only in UTF-16.
    let text = if bytes.contains(&0) || has_byte_order_mark || str::from_utf8(bytes).is_ok() {
        decode_leniently(bytes).filter(|text| !text.contains('\0'))?
    } else {
        let mut detector = EncodingDetector::new();
        detector.feed(bytes, true);
        detector.guess(None, false).decode(bytes).0.into()
    };
    Some(with_plain_lines(&text))
}

//! Reads what a form or a course site exports: text or CSV, with a link somewhere on each row.

use chardetng::EncodingDetector;
use csv::{ReaderBuilder, StringRecord};
use suig_sim::editing::{decode_leniently, with_plain_lines};

use crate::links_in_text::{continues_link, has_link, take_links};

/// The most bytes in a file of answers.
pub const MOST_ANSWER_BYTES: usize = 32 << 20;
const MOST_ROWS: usize = 10_000;
/// The separators, with the least likely to be mere punctuation first. The comma is taken if none of them is common.
const SEPARATORS: [u8; 3] = [b'\t', b';', b'|'];

/// One row of answers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Answer {
    /// The line on which the row begins, from 1.
    pub line: usize,
    /// All of the row but its links.
    pub name: String,
    /// The links on the row.
    pub links: Vec<String>,
}

/// Why a file gives no answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "the messages say it")]
pub enum AnswersError {
    #[error("it is larger than the limit of 32 MiB")]
    TooLarge,
    #[error("it has more than the limit of 10,000 rows")]
    TooManyRows,
    #[error("it is a workbook or an archive; save the answers as CSV")]
    Archive,
    #[error("it is not text in UTF-8, UTF-16 or a legacy code page")]
    NotText,
}

/// The rows of a file, without the empty ones, and without a first row that has no link.
pub fn read_answers(bytes: &[u8]) -> Result<Vec<Answer>, AnswersError> {
    // An escaped ampersand would end its link where the separator is a semicolon.
    let text = with_plain_lines(&decode(bytes)?).replace("&amp;", "&");
    let separator = separator_of(&text);
    let mut answers = Vec::new();
    let mut header_width = None;
    for (index, Row { line, cells, source }) in rows(&text, separator)?.into_iter().enumerate() {
        if index == 0 && !has_link(source) {
            header_width = Some(cells.len()).filter(|&width| width > 1);
            continue;
        }
        let cells = if separator == b',' { with_whole_links(cells, source, header_width) } else { cells };
        let mut links = Vec::new();
        let mut rests: Vec<String> = cells.iter().map(|cell| take_links(cell, &mut links)).collect();
        rests.retain(|rest| !rest.is_empty());
        answers.push(Answer { line, name: rests.join(", "), links });
    }
    Ok(answers)
}

fn decode(bytes: &[u8]) -> Result<String, AnswersError> {
    if bytes.len() > MOST_ANSWER_BYTES {
        return Err(AnswersError::TooLarge);
    } else if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0") {
        return Err(AnswersError::Archive);
    }
    let has_byte_order_mark = bytes.starts_with("\u{FEFF}".as_bytes());
    // Text has zero bytes only in UTF-16.
    if bytes.contains(&0) || has_byte_order_mark || str::from_utf8(bytes).is_ok() {
        return decode_leniently(bytes).filter(|text| !text.contains('\0')).ok_or(AnswersError::NotText);
    }
    let mut detector = EncodingDetector::new();
    detector.feed(bytes, true);
    Ok(detector.guess(None, false).decode(bytes).0.into())
}

/// The separator that Excel's `sep=` line names, or else the first that most lines have outside their quotes.
fn separator_of(text: &str) -> u8 {
    if let Some(separator) = text.lines().next().and_then(named_separator) {
        return separator;
    }
    let unquoted: String = text.split('"').step_by(2).collect();
    let lines = || unquoted.lines().filter(|line| !line.trim().is_empty());
    let is_common = |separator: &u8| {
        2 * lines().filter(|line| line.as_bytes().contains(separator)).count() > lines().count()
    };
    SEPARATORS.into_iter().find(is_common).unwrap_or(b',')
}

fn named_separator(line: &str) -> Option<u8> {
    match line.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
        &[separator] => Some(separator),
        _ => None,
    }
}

struct Row<'a> {
    line: usize,
    cells: Vec<String>,
    source: &'a str,
}

/// The rows that are not empty.
fn rows(text: &str, separator: u8) -> Result<Vec<Row<'_>>, AnswersError> {
    // A quote that is never closed would take all later rows into one cell.
    let has_paired_quotes = text.matches('"').count().is_multiple_of(2);
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(separator).quoting(has_paired_quotes);
    let mut reader = builder.from_reader(text.as_bytes());
    let mut record = StringRecord::new();
    let mut rows = Vec::new();
    let mut start = 0;
    let mut lines_before = 0;
    while reader.read_record(&mut record).map_err(|_| AnswersError::NotText)? {
        let end = reader.position().byte() as usize;
        // The reader skips blank lines, which therefore count toward the row after them.
        let with_blank_lines = &text[start..end];
        let source = with_blank_lines.trim_start_matches('\n');
        let line = lines_before + with_blank_lines.len() - source.len() + 1;
        if record.iter().any(|cell| !cell.trim().is_empty())
            && named_separator(source.trim_end_matches('\n')).is_none()
        {
            rows.push(Row { line, cells: record.iter().map(String::from).collect(), source });
        }
        if rows.len() > MOST_ROWS {
            return Err(AnswersError::TooManyRows);
        }
        lines_before += with_blank_lines.matches('\n').count();
        start = end;
    }
    Ok(rows)
}

/// Joins the cells into which its own commas have cut a link without quotes. A header's width says how many cuts
/// there are, which keeps a number in the next column from being taken for one more robot.
fn with_whole_links(cells: Vec<String>, source: &str, header_width: Option<usize>) -> Vec<String> {
    let has_quoted_link = source.split('"').skip(1).step_by(2).any(has_link);
    let mut cuts = header_width.map_or(usize::MAX, |width| cells.len().saturating_sub(width));
    let mut joined: Vec<String> = Vec::new();
    let mut is_in_link = false;
    for cell in cells {
        // Only a link has `&` and `=`, so such a cell is joined even in a row that is shorter than its header.
        is_in_link &= !has_quoted_link && continues_link(&cell) && (cuts > 0 || cell.contains('&'));
        match joined.last_mut().filter(|_| is_in_link) {
            Some(link) => {
                link.extend([",", &cell]);
                cuts = cuts.saturating_sub(1);
            }
            None => {
                is_in_link = cell.split_whitespace().last().is_some_and(has_link);
                joined.push(cell);
            }
        }
    }
    joined
}

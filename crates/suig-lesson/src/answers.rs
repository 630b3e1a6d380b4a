//! Reads answers as bare rows, for a caller that has no exercise by which to choose their column.

use crate::FileError;
use crate::cell::{Content, words_of};
use crate::sheets::{
    MOST_ANSWER_BYTES, MOST_ANSWERS, OLD_OFFICE_SIGNATURE, ZIP_SIGNATURE, decode, read_lines, read_text,
};
use crate::table::{ReadRow, ReadSheet};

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

/// The rows of a text or CSV file, without its titles and its header. A column that repeats one link is left out if
/// another has links too. [`Marker::read`](crate::Marker::read) takes more kinds of file, and never guesses the column.
pub fn read_answers(bytes: &[u8]) -> Result<Vec<Answer>, AnswersError> {
    if bytes.len() > MOST_ANSWER_BYTES {
        return Err(AnswersError::TooLarge);
    } else if bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(OLD_OFFICE_SIGNATURE) {
        return Err(AnswersError::Archive);
    }
    let text = decode(bytes).ok_or(AnswersError::NotText)?;
    let sheet = match read_text(&text) {
        // `AnswersError` has no variant for columns, and cannot get one without breaking its users.
        Err(FileError::TooManyColumns) => read_lines(&text),
        sheet => sheet,
    };
    let sheet = ReadSheet::new(sheet.map_err(|_| AnswersError::TooManyRows)?, |_| false);
    if sheet.rows.len() > MOST_ANSWERS {
        return Err(AnswersError::TooManyRows);
    }
    let (mut left_out, varying): (Vec<usize>, Vec<usize>) =
        sheet.columns_with_links().into_iter().partition(|&column| sheet.has_one_link_throughout(column));
    left_out.retain(|_| !varying.is_empty());
    let answer = |row: &ReadRow| {
        let cells = row.contents.iter().enumerate().filter(|(column, _)| !left_out.contains(column));
        let cells: Vec<&Content> = cells.map(|(_, cell)| cell).collect();
        let links = cells.iter().flat_map(|cell| cell.links.clone()).collect();
        Answer { line: row.line, name: words_of(cells), links }
    };
    Ok(sheet.rows.iter().map(answer).collect())
}

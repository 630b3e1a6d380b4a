//! The rows and cells that each kind of file is turned into, and their limits.

use crate::FileError;

pub(crate) const MOST_ANSWERS: usize = 10_000;
/// A sheet may have this many rows of titles and headers besides its answers.
const MOST_OTHER_ROWS: usize = 100;
pub(crate) const MOST_ROWS: usize = MOST_ANSWERS + MOST_OTHER_ROWS;
pub(crate) const MOST_COLUMNS: usize = 500;
pub(crate) const MOST_UNPACKED_BYTES: usize = 64 << 20;

#[derive(Debug, Default)]
pub(crate) struct Sheet {
    /// The file's name, and the sheet's if the file has several.
    pub name: String,
    /// The header, if the kind of file fixes it. Otherwise it may be among the rows.
    pub header: Option<Vec<String>>,
    /// The rows that are not empty.
    pub rows: Vec<SheetRow>,
    /// What the teacher should know of how the file was read.
    pub notes: Vec<String>,
    /// Whether the first row may be the question, although the header is fixed.
    pub may_begin_with_question: bool,
}

#[derive(Debug, Default)]
pub(crate) struct SheetRow {
    /// The line on which the row begins, from 1.
    pub line: usize,
    pub cells: Vec<String>,
    /// Whether a link had no quotes in a file of commas, so that its end is open to doubt.
    pub has_bare_link: bool,
}

impl SheetRow {
    pub fn new(line: usize, cells: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { line, cells: cells.into_iter().map(Into::into).collect(), has_bare_link: false }
    }

    pub fn is_empty(&self) -> bool {
        self.cells.iter().all(|cell| cell.trim().is_empty())
    }
}

impl Sheet {
    pub fn with_header(header: &[&str]) -> Self {
        Self { header: Some(header.iter().map(ToString::to_string).collect()), ..Self::default() }
    }

    /// Adds `row` unless it is empty.
    pub fn push(&mut self, row: SheetRow) -> Result<(), FileError> {
        if row.cells.len() > MOST_COLUMNS {
            return Err(FileError::TooManyColumns);
        } else if !row.is_empty() {
            self.rows.push(row);
        }
        if self.rows.len() > MOST_ROWS { Err(FileError::TooManyRows) } else { Ok(()) }
    }
}

/// The value that comes most often, or the largest of several such.
pub(crate) fn commonest(values: impl IntoIterator<Item = usize>) -> Option<usize> {
    let mut values: Vec<usize> = values.into_iter().collect();
    values.sort_unstable();
    values.chunk_by(PartialEq::eq).max_by_key(|equal| equal.len()).map(|equal| equal[0])
}

/// Names some lines, as in "line 2" or "lines 2, 3 and 5".
pub(crate) fn lines_in_words(lines: &[usize]) -> String {
    let numbers: Vec<String> = lines.iter().map(ToString::to_string).collect();
    format!("{} {}", if lines.len() == 1 { "line" } else { "lines" }, listed(&numbers))
}

/// Lists the first few items, and counts the others.
pub(crate) fn listed(items: &[String]) -> String {
    const MOST_NAMED: usize = 12;
    match items {
        _ if items.len() > MOST_NAMED => {
            format!("{} and {} more", items[..MOST_NAMED].join(", "), items.len() - MOST_NAMED)
        }
        [earlier @ .., last] if !earlier.is_empty() => format!("{} and {last}", earlier.join(", ")),
        _ => items.concat(),
    }
}

//! A sheet whose header is known, and whose links have been found.

use super::header::{skipped_note, take_header, take_question};
use crate::cell::Content;
use crate::sheets::{Sheet, SheetRow, commonest};

pub(crate) struct ReadSheet {
    pub name: String,
    /// The header's cells, of which there are none if the sheet has no header.
    pub header: Vec<String>,
    /// The number of cells in the header, or else in most rows.
    pub width: usize,
    pub rows: Vec<ReadRow>,
    pub notes: Vec<String>,
}

pub(crate) struct ReadRow {
    pub line: usize,
    /// The cells as the file has them.
    pub cells: Vec<String>,
    pub contents: Vec<Content>,
    pub has_bare_link: bool,
}

impl ReadSheet {
    /// `is_handed_out` tells the links that a header may quote from the links of attempts.
    pub fn new(sheet: Sheet, is_handed_out: impl Fn(&str) -> bool) -> Self {
        let Sheet { name, header, rows, mut notes, may_begin_with_question } = sheet;
        let mut rows: Vec<ReadRow> = rows.into_iter().map(ReadRow::new).collect();
        let is_punctuation =
            |row: &mut ReadRow| !row.cells.iter().any(|cell| cell.contains(char::is_alphanumeric));
        let skipped = rows.extract_if(.., is_punctuation);
        notes.extend(skipped.map(|row| skipped_note(row.line, "punctuation", &row.cells.concat())));
        if may_begin_with_question {
            take_question(&mut rows, &is_handed_out, &mut notes);
        }
        let header = header.or_else(|| Some(take_header(&mut rows, is_handed_out, &mut notes)?.cells));
        let usual_width = || commonest(rows.iter().map(|row| row.cells.len())).unwrap_or(0);
        let width = header.as_ref().map_or_else(usual_width, Vec::len);
        for row in &mut rows {
            while row.cells.len() > width && row.cells.pop_if(|cell| cell.trim().is_empty()).is_some() {
                row.contents.pop();
            }
        }
        Self { name, header: header.unwrap_or_default(), width, rows, notes }
    }

    pub fn is_whole(&self, row: &ReadRow) -> bool {
        row.cells.len() == self.width
    }
}

impl ReadRow {
    fn new(SheetRow { line, cells, has_bare_link }: SheetRow) -> Self {
        Self { line, contents: cells.iter().map(|cell| Content::of(cell)).collect(), cells, has_bare_link }
    }

    pub fn links(&self, column: usize) -> &[String] {
        self.contents.get(column).map_or(&[], |cell| &cell.links)
    }

    pub fn has_link(&self) -> bool {
        self.contents.iter().any(|cell| !cell.links.is_empty())
    }

    /// The number of cells that are not blank.
    pub fn filled(&self) -> usize {
        self.contents.iter().filter(|cell| !cell.is_blank()).count()
    }
}

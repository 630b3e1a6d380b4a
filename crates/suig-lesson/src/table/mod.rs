//! Makes one table of the teacher's sheets, with the answer of each row.

mod column;
mod header;
mod read_sheet;
mod repeats;
mod response;

use serde::{Deserialize, Serialize};

pub use self::column::Column;
pub(crate) use self::header::skipped_note;
pub(crate) use self::read_sheet::{ReadRow, ReadSheet};
pub(crate) use self::response::Response;
use crate::cell::words_of;
use crate::sheets::{MOST_ANSWERS, MOST_COLUMNS, listed, read_files};
use crate::{AnswerFile, Marker, TableError};

/// The teacher's own columns and rows. Several files share the columns whose headers are the same.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AnswerTable {
    /// The name of each column.
    pub header: Vec<String>,
    /// The rows of answers.
    pub rows: Vec<AnswerRow>,
    /// The columns with links, in a file that has several.
    pub choices: Vec<Column>,
    /// Sentences on the rows that were skipped or are damaged, the column that was taken, and repeated students.
    pub notes: Vec<String>,
}

/// One student's row.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AnswerRow {
    /// The file's name, if there are several files or sheets.
    pub file: Option<String>,
    /// The line on which the row begins, from 1.
    pub line: usize,
    /// The row's words, without its markup, its links, and the cells of other columns that have links.
    pub name: String,
    /// The cells as the file has them. Empty ones at the end may be missing.
    pub cells: Vec<String>,
    /// The index of the answer's column.
    pub column: Option<usize>,
    pub(crate) response: Response,
    /// Where the same student is, if on several rows.
    pub(crate) repeats: Option<String>,
}

impl AnswerRow {
    fn place(&self) -> String {
        let file = self.file.as_ref().map(|file| format!(" of {file}"));
        format!("line {}{}", self.line, file.unwrap_or_default())
    }
}

impl Marker {
    /// Reads the files. `column` is the header of the answer's column, its beginning, or its number from 1. It is
    /// needed only after [`TableError::SeveralColumns`].
    pub fn read(&self, files: &[AnswerFile], column: Option<&str>) -> Result<AnswerTable, TableError> {
        let read = |sheet| ReadSheet::new(sheet, |link| self.is_handed_out(link));
        let sheets: Vec<ReadSheet> = read_files(files)?.into_iter().map(read).collect();
        if sheets.iter().map(|sheet| sheet.rows.len()).sum::<usize>() > MOST_ANSWERS {
            return Err(TableError::TooManyAnswers);
        }
        if let Some((asked, first)) = column.zip(sheets.first())
            && sheets.iter().all(|sheet| sheet.find_column(asked).is_none())
        {
            let columns = (0..first.width).map(|index| first.column(index)).collect();
            return Err(TableError::NoSuchColumn { asked: asked.into(), columns });
        }
        let is_alone = sheets.len() == 1;
        let mut table = AnswerTable::default();
        let mut students = Vec::new();
        let mut question = None;
        for mut sheet in sheets {
            let with_links = sheet.columns_with_links();
            // Among several files, one with a single column of links needs no choice.
            let asked =
                column.filter(|_| is_alone || with_links.len() > 1).and_then(|it| sheet.find_column(it));
            let chosen = self.choose_column(&mut sheet, &with_links, asked).unwrap_or_else(|columns| {
                question.get_or_insert(columns);
                None
            });
            let identifying = sheet.identifying_columns(chosen);
            students.extend(sheet.rows.iter().map(|row| row.student(&identifying)));
            table.append(sheet, chosen, &with_links, is_alone)?;
        }
        if let Some(columns) = question {
            return Err(TableError::SeveralColumns { columns, table: Box::new(table) });
        }
        table.point_out_repeats(&students);
        Ok(table)
    }

    /// The answer's column, if any has links. An error has the columns among which the teacher must choose.
    fn choose_column(
        &self,
        sheet: &mut ReadSheet,
        with_links: &[usize],
        asked: Option<usize>,
    ) -> Result<Option<usize>, Vec<Column>> {
        if asked.is_some() || with_links.len() < 2 {
            let Some(column) = asked.or(with_links.first().copied()) else { return Ok(None) };
            let doubt = if with_links.contains(&column) {
                sheet.rules_out(column, self)
            } else {
                Some("has no link")
            };
            let note =
                doubt.map(|doubt| format!("Column {} is marked, but it {doubt}.", sheet.column(column)));
            sheet.notes.extend(note);
            return Ok(Some(column));
        }
        let (mut left, mut reasons) = (Vec::new(), String::new());
        for &column in with_links {
            match sheet.rules_out(column, self) {
                Some(reason) => reasons += &format!(" Column {} {reason}.", sheet.column(column)),
                None => left.push(column),
            }
        }
        let &[column] = &left[..] else {
            let open = if left.is_empty() { with_links } else { &left };
            return Err(open.iter().map(|&column| sheet.column(column)).collect());
        };
        sheet.notes.push(format!("The answers are taken from column {}.{reasons}", sheet.column(column)));
        Ok(Some(column))
    }
}

impl AnswerTable {
    fn append(
        &mut self,
        sheet: ReadSheet,
        chosen: Option<usize>,
        with_links: &[usize],
        is_alone: bool,
    ) -> Result<(), TableError> {
        let file = (!is_alone && !sheet.name.is_empty()).then(|| sheet.name.clone());
        let prefix = file.as_ref().map(|file| format!("{file}: ")).unwrap_or_default();
        self.notes.extend(sheet.notes.iter().map(|note| format!("{prefix}{note}")));
        if self.choices.is_empty() && with_links.len() > 1 {
            self.choices = with_links.iter().map(|&column| sheet.column(column)).collect();
        }
        let places = self.places_for(&sheet)?;
        for row in &sheet.rows {
            let mut cells = Vec::new();
            for (cell, &place) in row.cells.iter().zip(&places) {
                cells.resize(cells.len().max(place + 1), String::new());
                cells[place].clone_from(cell);
            }
            let is_of_name = |&(column, _): &(usize, _)| {
                Some(column) == chosen || !with_links.contains(&column) || row.links(column).is_empty()
            };
            let name = words_of(row.contents.iter().enumerate().filter(is_of_name).map(|(_, cell)| cell));
            self.rows.push(AnswerRow {
                name: if name.is_empty() { file.clone().unwrap_or_default() } else { name },
                file: file.clone(),
                line: row.line,
                cells,
                column: chosen.map(|column| places[column]),
                response: sheet.response(row, chosen, with_links),
                repeats: None,
            });
        }
        Ok(())
    }

    /// Where each column of `sheet` goes in the table. A column that the table lacks is added.
    fn places_for(&mut self, sheet: &ReadSheet) -> Result<Vec<usize>, TableError> {
        let width = sheet.rows.iter().map(|row| row.cells.len()).fold(sheet.width, usize::max);
        let mut places = Vec::new();
        for column in 0..width {
            let name = sheet.header.get(column).cloned().unwrap_or_else(|| format!("column {}", column + 1));
            let known =
                (0..self.header.len()).find(|place| self.header[*place] == name && !places.contains(place));
            places.push(known.unwrap_or(self.header.len()));
            self.header.extend(known.is_none().then_some(name));
        }
        if self.header.len() > MOST_COLUMNS { Err(TableError::TooManyColumns) } else { Ok(places) }
    }

    fn point_out_repeats(&mut self, students: &[String]) {
        for indices in repeats::repeated(students) {
            let places = listed(&indices.iter().map(|&index| self.rows[index].place()).collect::<Vec<_>>());
            self.notes.push(format!(
                "“{}” is on {places}. Each row has its own mark.",
                excerpt(&students[indices[0]])
            ));
            for index in indices {
                self.rows[index].repeats = Some(places.clone());
            }
        }
    }
}

/// The beginning of `text`, on one line.
fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut characters = text.trim().chars().map(|c| if c.is_whitespace() { ' ' } else { c });
    let beginning: String = characters.by_ref().take(LONGEST).collect();
    beginning + if characters.next().is_some() { "…" } else { "" }
}

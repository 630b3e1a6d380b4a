//! Tells a sheet's titles and header from its answers.
//!
//! Only the rows above the first attempt are in question, so no attempt is ever skipped.

use std::cmp::Ordering;

use super::{ReadRow, excerpt};
use crate::cell::{Content, words_of};
use crate::sheets::commonest;

/// Forms and course sites name their columns so. A header in other words is known by its place and its shape.
const LABELS: [&str; 12] = [
    "name",
    "full name",
    "first name",
    "last name",
    "id",
    "email",
    "email address",
    "username",
    "timestamp",
    "link",
    "url",
    "answer",
];
const MOST_HEADER_ROWS: usize = 100;
const MOST_ROWS_TO_THE_QUESTION: usize = 2;

/// Takes the titles and the header out of `rows`, with a note on each, and gives the header.
/// `is_handed_out` tells the links that a question may quote from the links of attempts.
pub(crate) fn take_header(
    rows: &mut Vec<ReadRow>,
    is_handed_out: impl Fn(&str) -> bool,
    notes: &mut Vec<String>,
) -> Option<ReadRow> {
    let is_answer = |index: usize| {
        let is_attempt = |(column, cell): (usize, &Content)| {
            // A column that repeats the question in every row is no header.
            let is_repeated =
                rows.get(index + 1).and_then(|next| next.contents.get(column)).is_some_and(|below| {
                    !cell.links.is_empty() && below.links == cell.links && below.words == cell.words
                });
            is_repeated || !cell.links.iter().all(|link| is_handed_out(link))
        };
        rows[index].contents.iter().enumerate().any(is_attempt)
    };
    let above = (0..rows.len().min(MOST_HEADER_ROWS)).take_while(|&index| !is_answer(index)).count();
    let (above, answers) = rows.split_at(above);
    let shape = AnswerPattern::of(if answers.is_empty() { above } else { answers });
    let first_full = above.iter().position(|row| shape.is_filled_by(row));
    let shown = above.iter().rposition(|row| shape.is_header(row));
    // Under a row of codes, a header may ask the question. Under a row of labels, such a row is a student's.
    let asks = |row: &ReadRow| row.has_link() && shape.is_filled_by(row) && !shape.is_students(row);
    let question =
        above.iter().take_while(|row| !has_label(row)).take(MOST_ROWS_TO_THE_QUESTION).position(asks);
    let last = shown.max(question).or(first_full.filter(|&first| !shape.is_students(&above[first])));
    let has_title = above.first().is_some_and(|row| !row.has_link() && row.filled() == 1);
    let count = last.map_or(usize::from(has_title), |last| last + 1);

    let mut skipped: Vec<ReadRow> = rows.drain(..count).collect();
    let rank = |row: &ReadRow| (row.filled(), has_label(row));
    let header = (0..count).rev().filter(|_| last.is_some()).max_by_key(|&index| rank(&skipped[index]));
    for (index, row) in skipped.iter().enumerate() {
        let role = if header.is_some_and(|header| header <= index) { "a header" } else { "a title" };
        notes.push(skipped_note(row.line, role, &words_of(&row.contents)));
    }
    let header = skipped.swap_remove(header?);
    // Files that were joined into one have their header several times.
    for again in rows.extract_if(.., |row| row.cells == header.cells) {
        notes.push(skipped_note(again.line, "a header", &words_of(&again.contents)));
    }
    Some(header)
}

pub(crate) fn skipped_note(line: usize, role: &str, words: &str) -> String {
    format!("Line {line} is skipped as {role}: “{}”.", excerpt(words))
}

fn has_label(row: &ReadRow) -> bool {
    row.contents.iter().any(|cell| LABELS.iter().any(|label| cell.words.eq_ignore_ascii_case(label)))
}

/// What the rows of answers have in common.
struct AnswerPattern {
    /// The column in which most rows have their first link.
    link_column: Option<usize>,
    /// The columns in which each row has a number, a time or an address.
    value_columns: Vec<usize>,
    width: usize,
}

impl AnswerPattern {
    fn of(answers: &[ReadRow]) -> Self {
        let width = commonest(answers.iter().map(|row| row.cells.len())).unwrap_or(0);
        let whole = || answers.iter().filter(|row| row.cells.len() == width);
        let first_link = |row: &ReadRow| row.contents.iter().position(|cell| !cell.links.is_empty());
        Self {
            link_column: commonest(answers.iter().filter_map(first_link)),
            value_columns: (0..width)
                .filter(|&column| whole().all(|row| is_value(&row.contents[column])))
                .collect(),
            width,
        }
    }

    /// Whether `row` has enough cells for a header, which a title has not.
    fn is_filled_by(&self, row: &ReadRow) -> bool {
        let names_the_links = self
            .link_column
            .is_none_or(|column| row.contents.get(column).is_some_and(|cell| !cell.is_blank()));
        names_the_links && row.filled() >= self.width.min(2)
    }

    /// Compares how often `row` has words where the answers have values, and how often it has values too.
    fn words_against_values(&self, row: &ReadRow) -> Ordering {
        let cells = || self.value_columns.iter().filter_map(|&column| row.contents.get(column));
        let values = cells().filter(|cell| is_value(cell)).count();
        (cells().filter(|cell| !cell.is_blank()).count() - values).cmp(&values)
    }

    /// Whether `row` shows that it is no student's.
    fn is_header(&self, row: &ReadRow) -> bool {
        // Qualtrics writes this in the last of its three rows of header.
        let has_import_ids = row.cells.iter().any(|cell| cell.starts_with("{\"ImportId\""));
        self.is_filled_by(row) && (has_label(row) || has_import_ids || self.words_against_values(row).is_gt())
    }

    /// Whether `row` shows that it is a student's. A question has words around its link, and an exercise that is
    /// handed back has none.
    fn is_students(&self, row: &ReadRow) -> bool {
        let is_bare_link = |cell: &Content| !cell.links.is_empty() && cell.words.is_empty();
        row.contents.iter().any(is_bare_link) || self.words_against_values(row).is_lt()
    }
}

fn is_value(cell: &Content) -> bool {
    let Content { words, links } = cell;
    links.is_empty() && (words.starts_with(|c: char| c.is_ascii_digit()) || is_address(words))
}

pub(super) fn is_address(words: &str) -> bool {
    words.contains('@') && !words.contains(' ')
}

/// Takes the first row of a plain text if it has the exercise's link, and is a sentence or stands apart.
pub(super) fn take_question(
    rows: &mut Vec<ReadRow>,
    is_handed_out: impl Fn(&str) -> bool,
    notes: &mut Vec<String>,
) {
    const MOST_WORDS_OF_A_NAME: usize = 4;
    let [first, second, ..] = &rows[..] else { return };
    let words = words_of(&first.contents);
    let is_title = second.line > first.line + 1 || words.split(' ').count() > MOST_WORDS_OF_A_NAME;
    if is_title
        && first.has_link()
        && first.contents.iter().flat_map(|cell| &cell.links).all(|link| is_handed_out(link))
    {
        notes.push(skipped_note(rows.remove(0).line, "a title", &words));
    }
}

//! Reads plain text, with a name and a link on each line, or the name on the line above.

use super::{Sheet, SheetRow, lines_in_words};
use crate::FileError;
use crate::cell::{Content, ends_in_link, wrapped_rest};

pub(crate) fn read(text: &str) -> Result<Sheet, FileError> {
    let mut lines = Sheet::default();
    for (line, text) in whole_lines(text) {
        let Content { words, links } = Content::of(text);
        lines.push(SheetRow::new(line, [words, links.join(" ")]))?;
    }
    let mut sheet = Sheet::with_header(&["name", "link"]);
    sheet.rows = lines.rows;
    let mut skipped = Vec::new();
    if has_names_above(&sheet.rows) {
        sheet.rows = with_names_from_above(sheet.rows, &mut skipped);
        sheet.notes.push("A link on a line of its own takes its name from the line above.".into());
    } else if sheet.rows.first().is_some_and(|first| !has_link(first)) {
        let SheetRow { line, cells, .. } = sheet.rows.remove(0);
        sheet.notes.push(crate::table::skipped_note(line, "a title", &cells[0]));
    } else {
        sheet.may_begin_with_question = true;
    }
    if !skipped.is_empty() {
        sheet.notes.push(format!("Skipped as times of day: {}.", lines_in_words(&skipped)));
    }
    Ok(sheet)
}

/// Each line with its number. A line goes on past its end where that has cut a link.
pub(super) fn whole_lines(mut text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut next_number = 1;
    std::iter::from_fn(move || {
        let line = whole_line(text);
        let number = next_number;
        next_number += 1 + line.matches('\n').count();
        let is_over = text.is_empty();
        text = text.get(line.len() + 1..).unwrap_or_default();
        (!is_over).then_some((number, line))
    })
}

/// The first line of `text`, with the further lines that hold the rest of its link.
pub(super) fn whole_line(text: &str) -> &str {
    let end_from = |start: usize| text[start..].find('\n').map_or(text.len(), |length| start + length);
    let end = end_from(0);
    let rest = ends_in_link(&text[..end]).map_or("", |link| wrapped_rest(link, &text[end..]));
    &text[..end_from(end + rest.len())]
}

fn has_link(row: &SheetRow) -> bool {
    !row.cells[1].is_empty()
}

fn is_only_a_link(row: &SheetRow) -> bool {
    has_link(row) && row.cells[0].is_empty()
}

/// Whether most links stand alone under a line without one. If the text begins with a link, the names may as well be
/// below.
fn has_names_above(rows: &[SheetRow]) -> bool {
    let under_words = rows.windows(2).filter(|pair| !has_link(&pair[0]) && is_only_a_link(&pair[1])).count();
    2 * under_words > rows.iter().filter(|row| has_link(row)).count() && !is_only_a_link(&rows[0])
}

fn with_names_from_above(rows: Vec<SheetRow>, skipped: &mut Vec<usize>) -> Vec<SheetRow> {
    let is_time =
        |words: &str| words.contains(':') && words.chars().all(|c| "0123456789:. APMapm".contains(c));
    let mut named: Vec<SheetRow> = Vec::new();
    for mut row in rows {
        match named.last_mut() {
            Some(above) if !has_link(above) && is_only_a_link(&row) => above.cells[1] = row.cells.remove(1),
            _ if !has_link(&row) && is_time(&row.cells[0]) => skipped.push(row.line),
            _ => named.push(row),
        }
    }
    named
}

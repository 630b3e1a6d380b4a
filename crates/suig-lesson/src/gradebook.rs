//! Writes marks as CSV, in which no cell can become a formula.

use csv::Writer;

use crate::{AnswerTable, MarkedAnswer};

/// The characters with which a spreadsheet's formula can begin.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];
/// A spreadsheet that expects another separator ignores our quotes, and begins a cell after each of these.
const CELL_ENDS: [char; 4] = [';', '\t', '\n', '\r'];

/// The teacher's own columns, and then `score`, `result` and `reason`. `marks` has a mark for each row of `table`.
pub fn to_gradebook(table: &AnswerTable, marks: &[MarkedAnswer]) -> Vec<u8> {
    let header = [&table.header[..], &["score", "result", "reason"].map(String::from)].concat();
    let rows = table.rows.iter().zip(marks).map(|(row, MarkedAnswer { mark, .. })| {
        let mut cells = row.cells.clone();
        cells.resize(table.header.len(), String::new());
        let score = mark.standing.score().map(|score| score.to_string()).unwrap_or_default();
        cells.extend([score, mark.standing.key().into(), mark.reason.clone()]);
        cells
    });
    write(header, rows)
}

/// Each mark's `line`, `name`, `result` and `reason`, on a line of its own.
pub fn to_csv(answers: &[MarkedAnswer]) -> Vec<u8> {
    let rows = answers.iter().map(|MarkedAnswer { line, name, mark }| {
        let cells = [&line.to_string(), name, mark.standing.key(), &mark.reason];
        cells.map(|cell| cell.replace(char::is_control, " ")).into()
    });
    write(["line", "name", "result", "reason"].map(String::from).into(), rows)
}

/// The file is UTF-8. It begins with a byte-order mark, without which Excel takes it for a legacy code page.
fn write(header: Vec<String>, rows: impl Iterator<Item = Vec<String>>) -> Vec<u8> {
    let mut writer = Writer::from_writer(Vec::from("\u{FEFF}"));
    for row in [header].into_iter().chain(rows) {
        writer
            .write_record(row.iter().map(|cell| without_formulas(cell)))
            .expect("rows of one length go to memory");
    }
    writer.into_inner().expect("the rows go to memory")
}

/// Puts an apostrophe before what a spreadsheet would take for a formula. A dash or a negative number is none.
fn without_formulas(cell: &str) -> String {
    if cell.strip_prefix('-').is_some_and(|number| number.chars().all(|c| c.is_ascii_digit() || c == '.')) {
        return cell.into();
    }
    let guarded = |part: &str| {
        let is_formula =
            part.trim_start_matches(|c: char| c.is_whitespace() || c == '"').starts_with(FORMULA_SIGNS);
        if is_formula { format!("'{part}") } else { part.into() }
    };
    cell.split_inclusive(CELL_ENDS).map(guarded).collect()
}

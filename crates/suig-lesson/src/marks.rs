//! The marks that answers get, and their table for a spreadsheet.

use csv::Writer;
use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

/// The characters with which a spreadsheet's formula can begin.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// Whether an attempt counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray, Serialize, Deserialize)]
#[strum(serialize_all = "lowercase")]
pub enum Standing {
    /// The attempt does what the task asks.
    Solved,
    /// The attempt does not, or breaks the exercise's conditions.
    Unsolved,
    /// Neither was shown within the budget.
    Undecided,
    /// There is no link, or it cannot be read.
    Unreadable,
}

impl Standing {
    /// The standing as JSON and CSV write it.
    pub fn key(self) -> &'static str {
        self.into()
    }
}

/// What an attempt comes to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    /// Whether the attempt counts.
    pub standing: Standing,
    /// Why, in a sentence or two.
    pub reason: String,
    /// The link to the run that was judged, or to a table's counterexample.
    pub run: Option<String>,
}

impl Mark {
    pub(crate) fn new(standing: Standing, reason: impl Into<String>) -> Self {
        Self { standing, reason: reason.into(), run: None }
    }
}

/// A row of answers, with its mark.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MarkedAnswer {
    /// The line on which the row begins, from 1.
    pub line: usize,
    /// All of the row but its links.
    pub name: String,
    /// The row's mark.
    pub mark: Mark,
}

/// Counts the marks, as in "3 answers: 2 solved, 1 unreadable."
pub fn summary(answers: &[MarkedAnswer]) -> String {
    let mut counts = Vec::new();
    for &standing in Standing::VARIANTS {
        let count = answers.iter().filter(|answer| answer.mark.standing == standing).count();
        if count > 0 {
            counts.push(format!("{count} {}", standing.key()));
        }
    }
    match answers.len() {
        0 => "No answers: no row has a link.".into(),
        1 => format!("1 answer: {}.", counts[0]),
        count => format!("{count} answers: {}.", counts.join(", ")),
    }
}

/// The marks as CSV in UTF-8. It begins with a byte-order mark, without which Excel takes it for a legacy code page.
pub fn to_csv(answers: &[MarkedAnswer]) -> Vec<u8> {
    let mut writer = Writer::from_writer(Vec::from("\u{FEFF}"));
    let mut write = |row: [&str; 4]| writer.write_record(row).expect("rows of one length go to memory");
    write(["line", "name", "result", "reason"]);
    for MarkedAnswer { line, name, mark } in answers {
        write([
            &line.to_string(),
            &without_formulas(name),
            mark.standing.key(),
            &without_formulas(&mark.reason),
        ]);
    }
    writer.into_inner().expect("the rows go to memory")
}

/// Puts an apostrophe before what a spreadsheet would take for a formula. Where the separator is a semicolon, a
/// spreadsheet also begins a cell after each of those.
fn without_formulas(text: &str) -> String {
    let guarded = |cell: &str| {
        let is_formula = cell.trim_start_matches([' ', '"']).starts_with(FORMULA_SIGNS);
        if is_formula { format!("'{cell}") } else { cell.into() }
    };
    text.replace(char::is_control, " ").split(';').map(guarded).collect::<Vec<_>>().join(";")
}

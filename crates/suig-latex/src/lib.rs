//! Reads rule tables as papers set them, and writes each in plain notation.
//!
//! [`is_latex`] and [`latex_in`] tell LaTeX from plain notation. [`tables`] then gives a [`Found`] for each
//! table of the text, which holds either the [`Table`] or a [`LatexError`] with the line that could not be read.
//!
//! ```
//! let latex = r"R1: $\emptyset^\phi [W] (\neg\emptyset^\phi)$ :: $\to$ % Step inward.";
//! let table = suig_latex::tables(latex)?.remove(0).table?;
//! assert!(table.algorithm.source().ends_with("# Step inward.\nR1: .^phi [W] ~(.^phi) :: ->\n"));
//! # Ok::<(), suig_latex::LatexError>(())
//! ```
//!
//! The reader is a pipeline, with a module for each step:
//!
//! | Module | What it does |
//! |---|---|
//! | `tokens` | Splits the text into TeX's tokens |
//! | `macros` | Expands the author's macros |
//! | `typeset` | Reduces the tokens to `marks`, which are what a reader of the page would see |
//! | `outline` | Finds the tables among the marks, and cuts each rule into label, guard and action |
//! | `formula` | Translates a guard or an action into plain notation |
//! | `plain` | Writes the whole table in plain notation, and parses it |
#![forbid(unsafe_code)]

mod commands;
mod formula;
mod headings;
mod line;
mod macros;
mod marks;
mod outline;
mod plain;
mod tokens;
mod typeset;

use suig_sim::Algorithm;
use suig_sim::editing::{Reading, decode_leniently, with_plain_lines};

/// The most bytes of LaTeX, as UTF-8.
pub const LONGEST_TEXT: usize = 1 << 20;
const MOST_TABLES: usize = 100;

/// What could not be read, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {line}: {message}")]
pub struct LatexError {
    line: usize,
    message: String,
}

impl LatexError {
    fn new(line: usize, message: impl Into<String>) -> Self {
        Self { line, message: message.into() }
    }
}

/// One place in the text that has rules.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Found {
    /// The line of the table's first rule, counted from 1.
    pub line: usize,
    /// The table's caption.
    pub name: Option<String>,
    /// The table, or why it cannot be read. One table's error does not keep the others from being read.
    pub table: Result<Table, LatexError>,
}

/// A table that was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Table {
    /// The algorithm, whose source is in plain notation.
    pub algorithm: Algorithm,
    /// Whether the LaTeX lists its colours. If not, the table has the colours that its rules name.
    pub lists_colors: bool,
    /// Sentences on what was inferred, for the user to check.
    pub notes: Vec<String>,
}

/// Whether `text` is for [`tables`] to read. A table in plain notation never is.
pub fn is_latex(text: &str) -> bool {
    looks_like_latex(text) && text.parse::<Algorithm>().is_err()
}

fn looks_like_latex(text: &str) -> bool {
    // In plain notation `#` opens a comment, which may well quote LaTeX.
    let uncommented_lines = || text.split(['\n', '\r']).filter_map(|line| line.split('#').next());
    let has = |sign: &str| uncommented_lines().any(|line| line.contains(sign));
    if has("\\begin{") || has("\\newcommand") || has("\\def\\") {
        return true;
    }
    if !has("::") || !uncommented_lines().any(has_command) {
        return false;
    }
    // With a `colors:` line and no `$`, the text is a plain table with a stray command such as `\phi`.
    has("$") || Reading::of(&with_plain_lines(text)).colors.is_empty()
}

fn has_command(line: &str) -> bool {
    line.split('\\').skip(1).any(|after| after.starts_with(|c: char| c.is_ascii_alphabetic()))
}

/// The text of a file, if it [`is_latex`]. Its prose may be in any code page.
pub fn latex_in(file: &[u8]) -> Option<String> {
    decode_leniently(file).filter(|text| is_latex(text))
}

/// Each table in `text`, which may be a whole paper. There is at least one.
pub fn tables(text: &str) -> Result<Vec<Found>, LatexError> {
    if text.len() > LONGEST_TEXT {
        return Err(LatexError::new(1, "the LaTeX is longer than the limit of 1 MiB; give only the table"));
    }
    let text = with_plain_lines(text);
    let marks = typeset::marks(macros::Input::new(&text))?;
    let drafts = outline::drafts(&marks);
    if let Some(draft) = drafts.get(MOST_TABLES) {
        return Err(LatexError::new(draft.line(), "there are more tables than the limit of 100"));
    }
    if drafts.is_empty() {
        let lines = text.lines().count().max(1);
        return Err(LatexError::new(lines, "found no rule up to here, expected `label: guard :: action`"));
    }
    let found = |draft: &outline::Draft| Found {
        line: draft.line(),
        name: draft.name.clone(),
        table: plain::table(draft),
    };
    Ok(drafts.iter().map(found).collect())
}

//! Reads rule tables as papers set them, and writes each in plain notation.
//!
//! ```
//! let latex = r"R1: $\emptyset^\phi [W] (\neg\emptyset^\phi)$ :: $\to$ % Step inward.";
//! let table = suig_latex::tables(latex)?.remove(0).table?;
//! assert!(table.algorithm.source().ends_with("# Step inward.\nR1: .^phi [W] ~(.^phi) :: ->\n"));
//! # Ok::<(), suig_latex::LatexError>(())
//! ```
//!
//! The text becomes `tokens`, whose `macros` are expanded. `typeset` reduces them to the `marks` that a reader of
//! the page would see. `outline` finds the tables among those, `formula` reads each rule, and `plain` writes it.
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
    /// The line of its first rule, from 1.
    pub line: usize,
    /// Its caption.
    pub name: Option<String>,
    /// One table's error does not keep the others from being read.
    pub table: Result<Table, LatexError>,
}

/// A table that was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Table {
    /// Its source is in plain notation.
    pub algorithm: Algorithm,
    /// Whether the LaTeX lists its colours. If not, they are those that its rules name.
    pub lists_colors: bool,
    /// Sentences on what was inferred, for the user to check.
    pub notes: Vec<String>,
}

/// Whether `text` is for [`tables`] to read. A table in plain notation never is.
pub fn is_latex(text: &str) -> bool {
    let code = || text.split(['\n', '\r']).filter_map(|line| line.split('#').next());
    let has = |sign: &str| code().any(|line| line.contains(sign));
    let has_command =
        |line: &str| line.split('\\').skip(1).any(|rest| rest.starts_with(|c: char| c.is_ascii_alphabetic()));
    let has_plain_colors = || !Reading::of(&with_plain_lines(text)).colors.is_empty();
    let has_rules = || has("::") && code().any(has_command) && (has("$") || !has_plain_colors());
    (["\\begin{", "\\newcommand", "\\def\\"].into_iter().any(has) || has_rules())
        && text.parse::<Algorithm>().is_err()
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
    let drafts = outline::drafts(&typeset::marks(macros::Input::new(&text))?);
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

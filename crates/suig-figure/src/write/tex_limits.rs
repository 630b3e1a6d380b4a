//! Refuses what pdflatex could not compile, or could not fit on a line.

use suig_sim::Algorithm;

use crate::{FigureError, Math, Scene};

/// A picture of this size takes about a third of TeX's main memory, which leaves the rest to the document.
const MOST_PICTURE_BYTES: usize = 1_000_000;
/// TeX cannot break a line within brackets, and a line of a slide holds this many of the widest letter.
const MOST_SYMBOLS_IN_A_PART: usize = 26;
const LONGEST_LABEL: usize = 40;
/// A slide takes a table as one box, and no box can be higher than about 1,200 lines.
const MOST_TABLE_LINES: usize = 1_000;
/// What one line of a slide's column holds, at the least.
const SYMBOLS_IN_A_LINE: usize = 20;

impl Scene {
    /// The same as [`to_tikz`](Self::to_tikz), unless the picture is too large for TeX's memory.
    pub fn to_tikz_within_limits(&self, title: &str, link: &str) -> Result<String, FigureError> {
        self.check_tikz_size()?;
        Ok(self.to_tikz(title, link))
    }

    pub(super) fn check_tikz_size(&self) -> Result<(), FigureError> {
        let bytes = self.tikz_in_box().len();
        if bytes > MOST_PICTURE_BYTES {
            return Err(FigureError(format!(
                "this figure takes {:.1} MB of TikZ, and the limit for TeX's memory is 1 MB; use SVG, or fewer robots",
                (bytes as f64 / 1e5).ceil() / 10.0
            )));
        }
        Ok(())
    }
}

/// The same as [`latex_table`](crate::latex_table), unless the table is too large for TeX to set.
pub fn latex_table_within_limits(algorithm: &Algorithm, link: &str) -> Result<String, FigureError> {
    check_table_size(algorithm)?;
    Ok(super::latex_table(algorithm, link))
}

pub(super) fn check_table_size(algorithm: &Algorithm) -> Result<(), FigureError> {
    let mut lines = algorithm.name().len().div_ceil(2 * SYMBOLS_IN_A_LINE);
    for (_, rule) in algorithm.rules_on() {
        let parts: Vec<FormulaSize> = Math::of_guard(&rule.guard).iter().map(FormulaSize::of).collect();
        if parts.iter().any(|part| part.symbols.max(part.rows) > MOST_SYMBOLS_IN_A_PART) {
            return Err(FigureError(format!(
                "a bracket in the rule `{}` is wider or higher than LaTeX's limit of {MOST_SYMBOLS_IN_A_PART} symbols",
                rule.label
            )));
        }
        if rule.label.chars().count() > LONGEST_LABEL {
            return Err(FigureError(format!(
                "a label is longer than LaTeX's limit of {LONGEST_LABEL} characters"
            )));
        }
        let guard = FormulaSize::side_by_side(parts);
        // A character outside ASCII may be written as its code, which is about as wide as its bytes are many.
        let words = rule.label.len() + rule.meaning.as_ref().map_or(0, String::len);
        lines +=
            guard.rows * guard.symbols.div_ceil(SYMBOLS_IN_A_LINE) + words.div_ceil(2 * SYMBOLS_IN_A_LINE);
    }
    if lines > MOST_TABLE_LINES {
        return Err(FigureError(format!(
            "this table takes about {lines} lines, and the limit for LaTeX is 1,000"
        )));
    }
    Ok(())
}

/// The room that a formula takes. Brackets count as one symbol a pair.
#[derive(Clone, Copy)]
struct FormulaSize {
    symbols: usize,
    rows: usize,
}

impl FormulaSize {
    fn of(math: &Math) -> Self {
        match math {
            Math::Symbol(_) | Math::Color(_) => Self { symbols: 1, rows: 1 },
            Math::Row(parts) => Self::side_by_side(parts.iter().map(Self::of).collect()),
            Math::Power(base, _) => Self::side_by_side(vec![Self::of(base), Self { symbols: 1, rows: 1 }]),
            Math::Stack(_, rows) => {
                let rows: Vec<Self> = rows.iter().map(Self::of).collect();
                let widest = rows.iter().map(|row| row.symbols).max().unwrap_or(0);
                Self { symbols: widest + 1, rows: rows.iter().map(|row| row.rows).sum() }
            }
        }
    }

    fn side_by_side(parts: Vec<Self>) -> Self {
        let rows = parts.iter().map(|part| part.rows).max().unwrap_or(1);
        Self { symbols: parts.iter().map(|part| part.symbols).sum(), rows }
    }
}

//! A table as it was found among the marks.

use crate::LatexError;
use crate::line::is_action;
use crate::marks::{LocatedMark, has_any};

/// The guards and the actions are still marks.
#[derive(Default)]
pub struct Draft {
    pub name: Option<String>,
    /// Whether this project exported the table, whose rules are then already in their order of priority.
    pub is_own_export: bool,
    pub color_list: Option<ColorList>,
    pub initial_color: Option<InitialColor>,
    /// The assumptions, in plain notation.
    pub assumes: Option<String>,
    pub rules: Vec<DraftRule>,
    /// Sentences for the user to check.
    pub notes: Vec<String>,
    /// The first reason that was found to refuse the table.
    pub error: Option<LatexError>,
}

/// A table's colours, and the line on which their list begins.
#[derive(Clone)]
pub struct ColorList {
    pub line: usize,
    pub letters: Vec<char>,
}

/// The colour that robots are said to start in, and the line that says so.
#[derive(Clone, Copy)]
pub struct InitialColor {
    pub line: usize,
    pub letter: char,
}

pub struct DraftRule {
    pub line: usize,
    pub label: Option<String>,
    pub meaning: Option<String>,
    pub guard: Vec<LocatedMark>,
    pub action: Vec<LocatedMark>,
}

impl Draft {
    /// The line of the first rule.
    pub fn line(&self) -> usize {
        self.rules.first().map_or(1, |rule| rule.line)
    }

    pub(super) fn refuse(&mut self, line: usize, message: String) {
        self.error.get_or_insert(LatexError::new(line, message));
    }
}

impl DraftRule {
    /// Whether this is a rule at all. Prose has `::` too, where it explains the notation or quotes a program.
    pub(super) fn is_plausible(&self) -> bool {
        has_any(&self.guard, "∅?¬!φ") || (has_any(&self.guard, "[") && is_action(&self.action))
    }
}

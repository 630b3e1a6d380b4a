//! The parser's errors, each with its line and column.

use alloc::{format, string::String};

use super::characters::legible;

/// The most characters of the text that a message quotes.
const LONGEST_QUOTE: usize = 40;

/// Why a text is no rule table.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("line {}, column {}: {message}", at.line, at.column)]
pub struct ParseError {
    at: TextPosition,
    message: String,
}

/// A place in a rule text. Lines and columns count from 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct TextPosition {
    pub line: usize,
    pub column: usize,
}

impl TextPosition {
    pub const START: Self = Self { line: 1, column: 1 };

    /// The position just after `text`, which starts here and holds no line break.
    pub fn after(self, text: &str) -> Self {
        Self { column: self.column + text.chars().count(), ..self }
    }

    pub fn error(self, message: impl Into<String>) -> ParseError {
        ParseError { at: self, message: message.into() }
    }

    /// An error that says what was found and what was expected. An empty `found` stands for the end of the line.
    pub fn unexpected(self, found: &str, expected: &str) -> ParseError {
        let shown = legible(found.chars().take(LONGEST_QUOTE));
        if shown.is_empty() {
            self.error(format!("found the end of the line, expected {expected}"))
        } else {
            self.error(format!("found `{shown}`, expected {expected}"))
        }
    }
}

impl ParseError {
    pub(super) fn with_suggestion(self, key: &str, value: &str) -> Self {
        Self { message: format!("{}; perhaps you mean `{key}: {value}`", self.message), ..self }
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The line, from 1.
    pub fn line(&self) -> usize {
        self.at.line
    }

    /// The column in characters, from 1.
    pub fn column(&self) -> usize {
        self.at.column
    }
}

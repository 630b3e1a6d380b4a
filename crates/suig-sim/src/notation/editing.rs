//! Answers an editor's questions, for highlighting and completion, about text that may be unfinished or wrong.
//!
//! These items serve the other crates of this project, and may change in any release.

use alloc::{format, string::String, vec, vec::Vec};
use core::ops::Range;

pub use super::characters::{fold, is_invisible, legible};
pub use super::encoding::{decode_leniently, with_plain_lines};
use super::error::{ParseError, TextPosition};
pub use super::header::Header;
use super::header::{parse_assumptions, parse_colors};
use super::lexer::Kind;
pub use super::line::name_in;
use super::line::{Entry, Line};
use super::rule::{parse_definition, parse_rule_of_any_width};
pub use super::table::Reading;
use crate::Algorithm;

/// What a piece of a line is to the parser.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// A comment, from its `#` on.
    Comment,
    /// The key `name`, `colors` or `assumes`, or the word `let`.
    Header,
    /// The value of `name` or `assumes`.
    Words,
    /// A rule's label.
    Label,
    /// A capital letter, be it one of the table's colours or not.
    Color(char),
    /// `phi` or a number.
    Count,
    /// `::`, a move or `stay`.
    Action,
    /// Anything else.
    Symbol,
}

/// The pieces of a line from left to right, each with its columns in characters from 1.
pub fn pieces(line: &str) -> Vec<(Range<usize>, Role)> {
    let Line { entry, comment } = Line::new(1, line);
    let mut pieces = match entry {
        Some(Ok(entry)) => pieces_of_entry(&entry),
        Some(Err(_)) | None => Vec::new(),
    };
    if let Some(comment) = comment {
        let before_comment = &line[..line.len() - comment.len()];
        pieces.push((columns(TextPosition::START.after(before_comment), comment), Role::Comment));
    }
    pieces
}

/// The columns that `text` takes up if it starts at `at`.
fn columns(at: TextPosition, text: &str) -> Range<usize> {
    at.column..at.after(text).column
}

fn pieces_of_entry(entry: &Entry<'_>) -> Vec<(Range<usize>, Role)> {
    let key_role = if entry.is_rule() { Role::Label } else { Role::Header };
    let mut pieces = vec![(columns(entry.key_at, entry.key), key_role)];
    if matches!(entry.header(), Some(Header::Name | Header::Assumes)) {
        pieces.push((columns(entry.value_at, entry.value), Role::Words));
        return pieces;
    }
    let mut tokens = entry.tokens();
    loop {
        let token = tokens.take();
        let role = match token.kind {
            Kind::End => return pieces,
            Kind::Capital(letter) => Role::Color(letter),
            Kind::Phi | Kind::Number(_) => Role::Count,
            Kind::DoubleColon | Kind::Stay | Kind::Symbol('→' | '←') => Role::Action,
            Kind::Symbol(_) | Kind::Word => Role::Symbol,
        };
        pieces.push((columns(token.at, token.text), role));
    }
}

/// Whether the parser finds no error before the end of `line`, which may be unfinished.
///
/// The value of `name:` is free text, with nothing to complete, so a line with a name gives `false`.
pub fn can_begin_with(line: &str, table: &Reading) -> bool {
    let Line { entry: Some(Ok(entry)), comment: None } = Line::new(1, line) else { return false };
    let error = match entry.header() {
        Some(_) if entry.value.is_empty() => None,
        Some(Header::Name) => return false,
        Some(Header::Colors) => parse_colors(entry.tokens()).err(),
        Some(Header::Assumes) => parse_assumptions(entry.tokens()).err(),
        None if entry.is_definition => parse_definition(entry.tokens(), table.vocabulary()).err(),
        None => parse_rule_of_any_width(entry.tokens(), table.vocabulary()).err(),
    };
    let end_of_line = entry.value_at.after(entry.value);
    error.is_none_or(|error| error.column() == end_of_line.column)
}

/// The index of the first line of `source` that has this header.
fn line_of(source: &str, header: Header) -> Option<usize> {
    let has_header =
        |line| matches!(Line::new(1, line).entry, Some(Ok(entry)) if entry.header() == Some(header));
    source.split('\n').position(has_header)
}

/// `source` with `line` in place of its line with this header, or else at its end.
pub fn with_header(source: &str, header: Header, line: &str) -> String {
    let Some(index) = line_of(source, header) else { return format!("{source}\n{line}\n") };
    let mut lines: Vec<&str> = source.split('\n').collect();
    lines[index] = line;
    lines.join("\n")
}

/// The table's text with each rule that is switched off as a comment, so that the text alone gives the same runs.
pub fn without_rules_off(table: &Algorithm) -> String {
    let mut rule = 0;
    let mut lines = Vec::new();
    for line in table.source().split('\n') {
        let is_rule = matches!(Line::new(1, line).entry, Some(Ok(entry)) if entry.is_rule());
        // Without the blank line, the comment would pass for the meaning of the next rule.
        lines.push(if is_rule && table.rules_off().contains(&rule) {
            format!("# Switched off: {line}\n")
        } else {
            line.into()
        });
        rule += usize::from(is_rule);
    }
    lines.join("\n")
}

/// An error on the line of `source` with this header, or else on the first line.
pub fn error_at_header(source: &str, header: Header, message: String) -> ParseError {
    TextPosition { line: line_of(source, header).unwrap_or(0) + 1, column: 1 }.error(message)
}

//! Parses a whole table, line by line.
//!
//! The headers are read before the rules, wherever they stand, because a rule needs the table's colours. An error
//! spoils only its own line, so that an editor can show all errors at once.

use alloc::{format, string::String, vec::Vec};

use super::characters::{fold, is_blank};
use super::encoding::{text_too_long, with_plain_lines};
use super::error::{ParseError, TextPosition};
use super::header::{Header, parse_assumptions, parse_colors};
use super::lexer::Tokens;
use super::line::{Entry, Line};
use super::names::NamedTest;
use super::rule::{NegatedPower, ParsedRule, Vocabulary, parse_definition, parse_rule};
use super::slips::{corrected_colors, corrected_rule};
use crate::algorithm::{Rule, RuleWarning, Table};
use crate::{Assumption, Color, Pattern, Warning, limits};

/// The most patterns in a table whose names and stars are written out. Compiling that many takes a moment.
const MOST_PATTERNS: u64 = 300_000;
/// The most bytes in a mended value that an error shows.
const LONGEST_SUGGESTION: usize = 200;

pub(crate) fn parse_table(text: &str) -> Result<Table, ParseError> {
    let source = with_plain_lines(text);
    let Reading { name, colors, assumptions, rules, rule_warnings, errors, .. } = Reading::of(&source);
    if let Some(error) = errors.into_iter().next() {
        return Err(error);
    }
    let rules = rules.into_iter().map(|(_line, rule)| rule).collect();
    Ok(Table { source, name, colors, assumptions, rules, rule_warnings })
}

/// As much as can be read of a text, which may have errors.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    name: Option<String>,
    /// The table's colours. If their header is missing or wrong, there are none, and no rule is read.
    pub colors: Vec<Color>,
    assumptions: Vec<Assumption>,
    tests: Vec<NamedTest>,
    /// The patterns so far, with names and stars written out.
    patterns: u64,
    /// The rules that could be read, each paired with its line number, which counts from 1.
    pub rules: Vec<(usize, Rule)>,
    rule_warnings: Vec<RuleWarning>,
    /// All errors. The first is the one that `parse` reports.
    pub errors: Vec<ParseError>,
}

struct CommentedEntry<'a> {
    entry: Entry<'a>,
    /// The text of the comment after the entry, or else of the comment just above it.
    comment: Option<&'a str>,
}

impl Reading {
    /// Reads `source`, in which only a line feed ends a line.
    pub fn of(source: &str) -> Self {
        let mut reading = Self::default();
        if source.len() > limits::RULE_TEXT {
            reading.errors.push(text_too_long());
            return reading;
        }
        let entries = reading.read_entries(source);
        reading.read_name(&entries);
        reading.read_colors(&entries);
        reading.read_assumptions(&entries);
        if !reading.colors.is_empty() {
            reading.read_definitions(&entries);
            reading.read_rules(&entries);
        }
        reading
    }

    /// The names that `let` lines define.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.tests.iter().map(|test| test.name.as_str())
    }

    pub(super) fn vocabulary(&self) -> Vocabulary<'_> {
        Vocabulary { colors: &self.colors, tests: &self.tests }
    }

    fn read_entries<'a>(&mut self, source: &'a str) -> Vec<CommentedEntry<'a>> {
        let mut entries = Vec::new();
        let mut comment_above = None;
        for (index, text) in source.split('\n').enumerate() {
            let line = Line::new(index + 1, text);
            let comment = line.comment.and_then(comment_text);
            let Some(entry) = line.entry else {
                comment_above = comment;
                continue;
            };
            match entry {
                Ok(entry) => entries.push(CommentedEntry { entry, comment: comment.or(comment_above) }),
                Err(error) => self.errors.push(error),
            }
            comment_above = None;
        }
        entries
    }

    /// The first entry with this header. Each further one is reported as an error.
    fn find_header<'a>(
        &mut self,
        entries: &'a [CommentedEntry<'a>],
        header: Header,
    ) -> Option<&'a Entry<'a>> {
        let mut found = entries.iter().filter(|line| line.entry.header() == Some(header));
        let first = &found.next()?.entry;
        for again in found {
            self.errors.push(duplicate_error("header", first, &again.entry));
        }
        Some(first)
    }

    fn read_name(&mut self, entries: &[CommentedEntry<'_>]) {
        let Some(entry) = self.find_header(entries, Header::Name) else { return };
        let name = entry.value.trim_matches(is_blank);
        if !name.is_empty() {
            self.name = Some(name.into());
        }
    }

    fn read_colors(&mut self, entries: &[CommentedEntry<'_>]) {
        let parsed = match self.find_header(entries, Header::Colors) {
            Some(entry) => parse_or_suggest(entry, parse_colors, || corrected_colors(entry.value)),
            None => {
                Err(TextPosition::START.error("found no colours, expected a line such as `colors: W R B`"))
            }
        };
        match parsed {
            Ok(colors) => self.colors = colors,
            Err(error) => self.errors.push(error),
        }
    }

    fn read_assumptions(&mut self, entries: &[CommentedEntry<'_>]) {
        let Some(entry) = self.find_header(entries, Header::Assumes) else { return };
        match parse_assumptions(entry.tokens()) {
            Ok(assumptions) => self.assumptions = assumptions,
            Err(error) => self.errors.push(error),
        }
    }

    /// A definition may use those above it, and a rule any of them.
    fn read_definitions(&mut self, entries: &[CommentedEntry<'_>]) {
        for CommentedEntry { entry, .. } in entries.iter().filter(|line| line.entry.is_definition) {
            let test =
                parse_definition(entry.tokens(), self.vocabulary()).and_then(|(test, negated_power)| {
                    match negated_power {
                    // A warning needs a rule to stand by.
                    Some(_) => Err(entry.key_at.error(
                        "a `~` before a power or a star can be read in two ways; write `(~P)*` or `~(P*)`",
                    )),
                    None => self.count_patterns(entry, test.pattern.count()).map(|()| test),
                }
                });
            match test {
                Ok(test) => self.tests.push(test),
                Err(error) => self.errors.push(error),
            }
        }
    }

    fn count_patterns(&mut self, entry: &Entry<'_>, more: u64) -> Result<(), ParseError> {
        if self.patterns.saturating_add(more) > MOST_PATTERNS {
            return Err(entry.key_at.error("with its names and stars written out, the table has more than the limit of 300,000 patterns; use fewer stars in a row"));
        }
        self.patterns += more;
        Ok(())
    }

    fn read_rules(&mut self, entries: &[CommentedEntry<'_>]) {
        let lines: Vec<_> = entries.iter().filter(|line| line.entry.is_rule()).collect();
        for (index, line) in lines.iter().enumerate() {
            if index == limits::RULES {
                self.errors.push(line.entry.key_at.error("there are more rules than the limit of 256"));
                return;
            }
            match self.parse_rule_entry(&line.entry, &lines[..index]) {
                Ok(parsed) => self.add_rule(line, parsed),
                Err(error) => self.errors.push(error),
            }
        }
    }

    fn parse_rule_entry(
        &mut self,
        entry: &Entry<'_>,
        earlier: &[&CommentedEntry<'_>],
    ) -> Result<ParsedRule, ParseError> {
        // An entry with no sign of a guard or an action is more likely a misspelt header.
        let looks_like_a_rule = entry.value.chars().any(|c| matches!(fold(c), '[' | ':' | '∷'));
        if !looks_like_a_rule {
            return Err(entry.key_at.unexpected(entry.key, "`name`, `colors`, `assumes` or a whole rule"));
        }
        if let Some(first) = earlier.iter().find(|line| line.entry.key == entry.key) {
            return Err(duplicate_error("label", &first.entry, entry));
        }
        let parsed = parse_or_suggest(
            entry,
            |tokens| parse_rule(tokens, self.vocabulary()),
            || corrected_rule(entry.tokens()),
        )?;
        let parts = parsed.guard.left.iter().chain([&parsed.guard.own_node]).chain(&parsed.guard.right);
        self.count_patterns(entry, parts.map(Pattern::size).fold(0, u64::saturating_add))?;
        Ok(parsed)
    }

    fn add_rule(&mut self, line: &CommentedEntry<'_>, parsed: ParsedRule) {
        let ParsedRule { guard, action, negated_power } = parsed;
        let label = String::from(line.entry.key);
        if let Some(NegatedPower { base, count }) = negated_power {
            let warning = match count {
                Some(count) => Warning::NegatedPower(label.clone(), base, count),
                None => Warning::NegatedStar(label.clone()),
            };
            self.rule_warnings.push(RuleWarning { rule: self.rules.len(), warning });
        }
        let rule = Rule { label, meaning: line.comment.map(String::from), guard, action };
        self.rules.push((line.entry.key_at.line, rule));
    }
}

/// The words of a comment without its `#`, or `None` if there are none.
fn comment_text(comment: &str) -> Option<&str> {
    let text = comment.strip_prefix(['#', '＃'])?.trim_matches(is_blank);
    if text.is_empty() { None } else { Some(text) }
}

/// Parses an entry's value. If that fails and the value from `slips` parses, the error suggests the mended value.
fn parse_or_suggest<T>(
    entry: &Entry<'_>,
    parse: impl Fn(Tokens<'_>) -> Result<T, ParseError>,
    mend: impl Fn() -> String,
) -> Result<T, ParseError> {
    parse(entry.tokens()).map_err(|error| {
        let mended = mend();
        match parse(Tokens::new(&mended, entry.value_at)) {
            Ok(_) if mended.len() <= LONGEST_SUGGESTION => error.with_suggestion(entry.key, &mended),
            _ => error,
        }
    })
}

fn duplicate_error(what: &str, first: &Entry<'_>, again: &Entry<'_>) -> ParseError {
    again.key_at.error(format!("the {what} `{}` is already on line {}", again.key, first.key_at.line))
}

//! Parses a whole table, line by line.

use alloc::{format, string::String, vec::Vec};

use super::characters::{fold_full_width, is_blank};
use super::encoding::{text_too_long, with_plain_lines};
use super::error::{ParseError, Position};
use super::header::{Header, parse_assumptions, parse_colors};
use super::lexer::Tokens;
use super::line::{Entry, Line};
use super::mend::{mended_colors, mended_rule};
use super::rule::{Parsed, parse_rule};
use crate::algorithm::{Rule, Table};
use crate::{Assumption, Color, Warning, limits};

const LONGEST_SUGGESTION: usize = 200;

pub(crate) fn parse_table(text: &str) -> Result<Table, ParseError> {
    let source = with_plain_lines(text);
    let Reading { name, colors, assumptions, rules, negated_powers, errors } = Reading::of(&source);
    match errors.into_iter().next() {
        Some(error) => Err(error),
        None => {
            let rules = rules.into_iter().map(|(_, rule)| rule).collect();
            Ok(Table { source, name, colors, assumptions, rules, negated_powers })
        }
    }
}

/// As much as can be read of a text, which may have errors.
#[derive(Clone, Debug, Default)]
pub struct Reading {
    name: Option<String>,
    /// Empty if their header is missing or wrong. No rule is read then.
    pub colors: Vec<Color>,
    assumptions: Vec<Assumption>,
    /// Each rule that could be read, after its line from 1.
    pub rules: Vec<(usize, Rule)>,
    /// Each after the index of its rule.
    negated_powers: Vec<(usize, Warning)>,
    /// The first is the one that `parse` reports.
    pub errors: Vec<ParseError>,
}

/// An entry, and the comment after it or else the one just above it.
type Commented<'a> = (Entry<'a>, Option<&'a str>);

impl Reading {
    /// `source` must have plain line feeds.
    pub fn of(source: &str) -> Self {
        let mut reading = Self::default();
        if source.len() > limits::RULE_TEXT {
            reading.errors.push(text_too_long());
            return reading;
        }
        let entries = reading.entries(source);
        reading.read_headers(&entries);
        if !reading.colors.is_empty() {
            reading.read_rules(&entries);
        }
        reading
    }

    fn note<T>(&mut self, result: Result<T, ParseError>) -> Option<T> {
        result.map_err(|error| self.errors.push(error)).ok()
    }

    fn entries<'a>(&mut self, source: &'a str) -> Vec<Commented<'a>> {
        let mut entries = Vec::new();
        let mut comment_above = None;
        for (number, text) in (1..).zip(source.split('\n')) {
            let line = Line::new(number, text);
            let comment = line.comment.and_then(|it| it.strip_prefix(['#', '＃']));
            let comment = comment.map(|it| it.trim_matches(is_blank)).filter(|it| !it.is_empty());
            match line.entry {
                None => comment_above = comment,
                Some(entry) => {
                    let comment = comment.or(comment_above.take());
                    entries.extend(self.note(entry).map(|entry| (entry, comment)));
                }
            }
        }
        entries
    }

    fn header<'a>(&mut self, entries: &'a [Commented<'a>], header: Header) -> Option<&'a Entry<'a>> {
        let mut found = entries.iter().map(|(entry, _)| entry).filter(|entry| entry.header() == Some(header));
        let first = found.next()?;
        self.errors.extend(found.map(|again| repeated("header", first, again)));
        Some(first)
    }

    fn read_headers(&mut self, entries: &[Commented<'_>]) {
        let name = self.header(entries, Header::Name).map(|entry| entry.value.trim_matches(is_blank));
        self.name = name.filter(|name| !name.is_empty()).map(String::from);
        let colors = match self.header(entries, Header::Colors) {
            Some(entry) => parse_or_suggest(entry, parse_colors, || mended_colors(entry.value)),
            None => Err(Position::START.error("found no colours, expected a line such as `colors: W R B`")),
        };
        self.colors = self.note(colors).unwrap_or_default();
        if let Some(entry) = self.header(entries, Header::Assumes) {
            self.assumptions = self.note(parse_assumptions(entry.tokens())).unwrap_or_default();
        }
    }

    fn read_rules(&mut self, entries: &[Commented<'_>]) {
        let rules: Vec<_> = entries.iter().filter(|(entry, _)| entry.header().is_none()).collect();
        for (index, (entry, comment)) in rules.iter().enumerate() {
            if index == limits::RULES {
                return self.errors.push(entry.key_at.error("there are more rules than the limit of 256"));
            }
            let parsed = match rules[..index].iter().find(|(first, _)| first.key == entry.key) {
                _ if !entry.value.chars().any(|c| matches!(fold_full_width(c), '[' | ':' | '∷')) => {
                    Err(entry.key_at.unexpected(entry.key, "`name`, `colors`, `assumes` or a whole rule"))
                }
                Some((first, _)) => Err(repeated("label", first, entry)),
                None => {
                    parse_or_suggest(entry, |it| parse_rule(it, &self.colors), || mended_rule(entry.tokens()))
                }
            };
            if let Some(Parsed { guard, action, negated_power }) = self.note(parsed) {
                let warning = |(base, count)| (index, Warning::NegatedPower(entry.key.into(), base, count));
                self.negated_powers.extend(negated_power.map(warning));
                let rule =
                    Rule { label: entry.key.into(), meaning: comment.map(String::from), guard, action };
                self.rules.push((entry.key_at.line, rule));
            }
        }
    }
}

/// If the entry is wrong and its `mended` value is right, the error shows that.
fn parse_or_suggest<T>(
    entry: &Entry<'_>,
    parse: impl Fn(Tokens<'_>) -> Result<T, ParseError>,
    mended: impl Fn() -> String,
) -> Result<T, ParseError> {
    parse(entry.tokens()).map_err(|error| {
        let mended = mended();
        match parse(Tokens::new(&mended, entry.value_at)) {
            Ok(_) if mended.len() <= LONGEST_SUGGESTION => error.with_suggestion(entry.key, &mended),
            _ => error,
        }
    })
}

fn repeated(what: &str, first: &Entry<'_>, again: &Entry<'_>) -> ParseError {
    again.key_at.error(format!("the {what} `{}` is already on line {}", again.key, first.key_at.line))
}

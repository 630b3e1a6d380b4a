//! Parses a whole table, line by line.

use alloc::{format, string::String, vec::Vec};

use super::encoding::{is_blank, text_too_long, with_plain_lines};
use super::error::{ParseError, Position};
use super::header::{Header, parse_assumptions, parse_colors};
use super::lexer::Tokens;
use super::rule::parse_rule;
use crate::algorithm::{Rule, Table};
use crate::{Color, limits};

/// A line of the form `key: value`.
struct Entry<'a> {
    key: &'a str,
    key_at: Position,
    value: &'a str,
    value_at: Position,
    comment: Option<&'a str>,
}

impl<'a> Entry<'a> {
    fn tokens(&self) -> Tokens<'a> {
        Tokens::new(self.value, self.value_at)
    }
}

pub(crate) fn parse_table(text: &str) -> Result<Table, ParseError> {
    let source = with_plain_lines(text);
    if source.len() > limits::RULE_TEXT {
        return Err(text_too_long());
    }
    let entries = entries(&source)?;
    let header = |header| {
        let mut found = entries.iter().filter(|entry| Header::from_key(entry.key) == Some(header));
        match (found.next(), found.next()) {
            (Some(first), Some(again)) => Err(repeated("header", first, again)),
            (first, _) => Ok(first),
        }
    };
    let name = header(Header::Name)?.map(|entry| entry.value.trim_matches(is_blank));
    let name = name.filter(|name| !name.is_empty()).map(String::from);
    let no_colors = || Position::START.error("found no colours, expected a line such as `colors: W R B`");
    let colors = parse_colors(header(Header::Colors)?.ok_or_else(no_colors)?.tokens())?;
    let assumptions = header(Header::Assumes)?.map(|entry| parse_assumptions(entry.tokens())).transpose()?;
    let rules = rules(&entries, &colors)?;
    Ok(Table { source, name, colors, assumptions: assumptions.unwrap_or_default(), rules })
}

fn entries(source: &str) -> Result<Vec<Entry<'_>>, ParseError> {
    let mut entries = Vec::new();
    let mut comment_above = None;
    for (index, line) in source.split('\n').enumerate() {
        let (code, comment) = line.split_once('#').unwrap_or((line, ""));
        let comment = Some(comment.trim_matches(is_blank)).filter(|comment| !comment.is_empty());
        let content = code.trim_start_matches(is_blank);
        let key_at = Position { line: index + 1, column: 1 }.after(&code[..code.len() - content.len()]);
        let content = content.trim_end_matches(is_blank);
        if content.is_empty() {
            comment_above = comment;
            continue;
        }
        let Some((key, value)) =
            content.split_once(':').filter(|(key, value)| !key.is_empty() && !value.starts_with(':'))
        else {
            return Err(
                key_at.unexpected(content, "`label: guard :: action` or a header such as `colors: W`")
            );
        };
        entries.push(Entry {
            key: key.trim_end_matches(is_blank),
            key_at,
            value,
            value_at: key_at.after(key).after(":"),
            comment: comment.or(comment_above.take()),
        });
    }
    Ok(entries)
}

fn rules(entries: &[Entry<'_>], colors: &[Color]) -> Result<Vec<Rule>, ParseError> {
    let mut rules = Vec::new();
    for entry in entries.iter().filter(|entry| Header::from_key(entry.key).is_none()) {
        if rules.len() == limits::RULES {
            return Err(entry.key_at.error("there are more rules than the limit of 256"));
        }
        if !entry.value.contains(['[', ':', '∷']) {
            return Err(entry.key_at.unexpected(entry.key, "`name`, `colors`, `assumes` or a whole rule"));
        }
        if let Some(first) =
            entries.iter().find(|first| first.key == entry.key && first.key_at != entry.key_at)
            && first.key_at.line < entry.key_at.line
        {
            return Err(repeated("label", first, entry));
        }
        let (guard, action) = parse_rule(entry.tokens(), colors)?;
        rules.push(Rule { label: entry.key.into(), meaning: entry.comment.map(String::from), guard, action });
    }
    Ok(rules)
}

fn repeated(what: &str, first: &Entry<'_>, again: &Entry<'_>) -> ParseError {
    again.key_at.error(format!("the {what} `{}` is already on line {}", again.key, first.key_at.line))
}

//! Cuts one line of a table into its key, its value and its comment: `key: value # comment`.

use super::characters::is_blank;
use super::error::{ParseError, TextPosition};
use super::header::Header;
use super::lexer::Tokens;

pub(super) struct Line<'a> {
    /// The part before the comment. `None` if the line is blank, or only a comment.
    pub entry: Option<Result<Entry<'a>, ParseError>>,
    /// The comment, from its `#` on.
    pub comment: Option<&'a str>,
}

/// A header or a rule, as `key: value`, or a definition, as `let value`. A rule's key is its label.
pub(super) struct Entry<'a> {
    pub key: &'a str,
    pub key_at: TextPosition,
    pub value: &'a str,
    pub value_at: TextPosition,
    pub is_definition: bool,
}

impl<'a> Line<'a> {
    /// Cuts up the line with this `number`, which counts from 1.
    pub fn new(number: usize, text: &'a str) -> Self {
        let (code, comment) = text.split_at(comment_start(text));
        let indent = &code[..code.len() - code.trim_start_matches(is_blank).len()];
        let at = TextPosition { line: number, column: 1 }.after(indent);
        let content = code.trim_matches(is_blank);
        Self {
            entry: if content.is_empty() { None } else { Some(Entry::new(content, at)) },
            comment: if comment.is_empty() { None } else { Some(comment) },
        }
    }
}

impl<'a> Entry<'a> {
    fn new(content: &'a str, key_at: TextPosition) -> Result<Self, ParseError> {
        // A label may begin with `let` too, but a rule has a colon.
        if let Some(value) = content
            .strip_prefix("let")
            .filter(|value| value.starts_with(is_blank) && !value.contains([':', '：']))
        {
            return Ok(Self {
                key: "let",
                key_at,
                value,
                value_at: key_at.after("let"),
                is_definition: true,
            });
        }
        let expected = "`label: guard :: action` or a header such as `colors: W`";
        let (key, value) = key_and_value(content).ok_or_else(|| key_at.unexpected(content, expected))?;
        Ok(Self {
            key: key.trim_end_matches(is_blank),
            key_at,
            value,
            value_at: key_at.after(key).after(":"),
            is_definition: false,
        })
    }

    pub fn header(&self) -> Option<Header> {
        Header::from_key(self.key)
    }

    pub fn is_rule(&self) -> bool {
        !self.is_definition && self.header().is_none()
    }

    pub fn tokens(&self) -> Tokens<'a> {
        Tokens::new(self.value, self.value_at)
    }
}

/// The value of `line`, if it is a `name:` header.
pub fn name_in(line: &str) -> Option<&str> {
    let entry = Line::new(1, line).entry?.ok()?;
    match entry.header() {
        Some(Header::Name) => Some(entry.value.trim_matches(is_blank)),
        _ => None,
    }
}

/// Cuts at the first colon, unless that is part of `::`.
///
/// A label may hold a full-width colon, so the full-width colon is only the second choice.
fn key_and_value(content: &str) -> Option<(&str, &str)> {
    for colon in [':', '：'] {
        if let Some((key, value)) = content.split_once(colon)
            && !key.is_empty()
            && !value.starts_with(colon)
        {
            return Some((key, value));
        }
    }
    None
}

/// The byte at which the comment starts, or the line's length if there is no comment.
///
/// A full-width `＃` starts a comment too, except in a label or a name.
fn comment_start(text: &str) -> usize {
    let code = text.split('#').next().unwrap_or_default();
    let search_from = match key_and_value(code) {
        Some((key, _)) if Header::from_key(key.trim_matches(is_blank)) == Some(Header::Name) => code.len(),
        Some((key, value)) if value.contains("::") || value.contains('∷') => key.len(),
        _ => 0,
    };
    code[search_from..].find('＃').map_or(code.len(), |offset| search_from + offset)
}

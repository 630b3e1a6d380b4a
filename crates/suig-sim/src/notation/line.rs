//! Splits one line of a table into its key, its value and its comment.

use super::characters::is_blank;
use super::error::{ParseError, Position};
use super::header::Header;
use super::lexer::Tokens;

pub(super) struct Line<'a> {
    /// `None` if the line is blank, or only a comment.
    pub entry: Option<Result<Entry<'a>, ParseError>>,
    /// From `#` on.
    pub comment: Option<&'a str>,
}

/// `key: value`
pub(super) struct Entry<'a> {
    pub key: &'a str,
    pub key_at: Position,
    pub value: &'a str,
    pub value_at: Position,
}

impl<'a> Line<'a> {
    /// `number` counts from 1.
    pub fn new(number: usize, text: &'a str) -> Self {
        let (code, comment) = text.split_at(comment_start(text));
        let comment = Some(comment).filter(|it| !it.is_empty());
        let content = code.trim_start_matches(is_blank);
        let at = Position { line: number, column: 1 }.after(&code[..code.len() - content.len()]);
        let content = content.trim_end_matches(is_blank);
        Self { entry: (!content.is_empty()).then(|| Entry::new(content, at)), comment }
    }
}

impl<'a> Entry<'a> {
    fn new(content: &'a str, key_at: Position) -> Result<Self, ParseError> {
        let expected = "`label: guard :: action` or a header such as `colors: W`";
        let (key, value) = key_and_value(content).ok_or_else(|| key_at.unexpected(content, expected))?;
        Ok(Self {
            key: key.trim_end_matches(is_blank),
            key_at,
            value,
            value_at: key_at.after(key).after(":"),
        })
    }

    pub fn header(&self) -> Option<Header> {
        Header::from_key(self.key)
    }

    pub fn tokens(&self) -> Tokens<'a> {
        Tokens::new(self.value, self.value_at)
    }
}

/// The value of `line`, if it is a `name:` header.
pub fn name_in(line: &str) -> Option<&str> {
    let entry = Line::new(1, line).entry?.ok()?;
    (entry.header() == Some(Header::Name)).then(|| entry.value.trim_matches(is_blank))
}

/// A label may hold a full-width colon, so that one is only the second choice.
fn key_and_value(content: &str) -> Option<(&str, &str)> {
    let split =
        |colon| content.split_once(colon).filter(|(key, value)| !key.is_empty() && !value.starts_with(colon));
    split(':').or_else(|| split('：'))
}

/// A label or a name may hold a full-width `＃`. Anywhere else it starts a comment too.
fn comment_start(text: &str) -> usize {
    let code = text.split('#').next().unwrap_or_default();
    let from = match key_and_value(code) {
        Some((key, _)) if Header::from_key(key.trim_matches(is_blank)) == Some(Header::Name) => code.len(),
        Some((key, value)) if value.contains("::") || value.contains('∷') => key.len(),
        _ => 0,
    };
    code[from..].find('＃').map_or(code.len(), |at| from + at)
}

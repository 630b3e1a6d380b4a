//! Splits one line of a table into its key, its value and its comment.

use super::encoding::is_blank;
use super::error::{ParseError, Position};
use super::header::Header;
use super::lexer::Tokens;

pub(super) struct Line<'a> {
    /// `None` if the line is blank, or only a comment.
    pub entry: Option<Result<Entry<'a>, ParseError>>,
    /// What follows `#`.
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
        let (code, comment) = text.split_once('#').map_or((text, None), |(code, rest)| (code, Some(rest)));
        let content = code.trim_start_matches(is_blank);
        let at = Position { line: number, column: 1 }.after(&code[..code.len() - content.len()]);
        let content = content.trim_end_matches(is_blank);
        Self { entry: (!content.is_empty()).then(|| Entry::new(content, at)), comment }
    }
}

impl<'a> Entry<'a> {
    fn new(content: &'a str, key_at: Position) -> Result<Self, ParseError> {
        let expected = "`label: guard :: action` or a header such as `colors: W`";
        let (key, value) = content
            .split_once(':')
            .filter(|(key, value)| !key.is_empty() && !value.starts_with(':'))
            .ok_or_else(|| key_at.unexpected(content, expected))?;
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

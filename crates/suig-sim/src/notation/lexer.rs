//! Cuts a line into tokens, reading the many spellings of a symbol as one.
//!
//! The lexer never fails: an unknown character becomes a symbol, which the parser then refuses.

use alloc::{string::String, vec::Vec};

use super::characters::{fold, is_blank};
use super::error::{ParseError, TextPosition};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Punctuation, by its plain spelling; `→`, `←` and `≥` stand for the arrows and `>=`.
    Symbol(char),
    /// One capital letter, so that `RB` is two colours.
    Capital(char),
    /// A number, or `u32::MAX` for any larger one.
    Number(u32),
    Phi,
    Stay,
    DoubleColon,
    /// Small letters, and after the first also digits and `_`, that begin with neither `phi` nor `stay`.
    Word,
    /// The end of the line.
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    /// The token as it was written.
    pub text: &'a str,
    pub at: TextPosition,
}

impl Token<'_> {
    pub fn unexpected(&self, expected: &str) -> ParseError {
        self.at.unexpected(self.text, expected)
    }
}

/// The plain spelling of a symbol that a paper or a PDF typesets differently.
fn plain_symbol(c: char) -> char {
    match c {
        '∅' | 'Ø' | 'ø' | '⌀' => '.',
        '¬' | '∼' | '˜' => '~',
        '−' | '‐'..='―' => '-',
        '⟶' | '⇒' | '➔' => '→',
        '⟵' | '⇐' => '←',
        'ˆ' => '^',
        '∧' => '&',
        '∗' => '*',
        '⩾' | '≧' => '≥',
        other => other,
    }
}

/// The kind of the first token of `text`, which starts with `first`, and the token's length in characters.
fn first_token(text: &str, first: char) -> (Kind, usize) {
    let second = text.chars().nth(1);
    match (plain_symbol(first), second.map(plain_symbol)) {
        ('-', Some('>' | '→')) => (Kind::Symbol('→'), 2),
        ('<' | '←', Some('-')) => (Kind::Symbol('←'), 2),
        ('>', Some('=')) => (Kind::Symbol('≥'), 2),
        (':', Some(':')) => (Kind::DoubleColon, 2),
        ('∷', _) => (Kind::DoubleColon, 1),
        ('φ' | 'ϕ' | 'Φ', _) => (Kind::Phi, 1),
        ('⊥' | '⟂', _) => (Kind::Stay, 1),
        ('0'..='9', _) => {
            let digits = text.bytes().take_while(u8::is_ascii_digit).count();
            (Kind::Number(text[..digits].parse().unwrap_or(u32::MAX)), digits)
        }
        _ if starts_with_keyword(text, "phi") => (Kind::Phi, "phi".len()),
        _ if starts_with_keyword(text, "stay") => (Kind::Stay, "stay".len()),
        ('A'..='Z', _) => (Kind::Capital(first), 1),
        ('a'..='z', _) => {
            (Kind::Word, text.bytes().take_while(|c| matches!(c, b'a'..=b'z' | b'0'..=b'9' | b'_')).count())
        }
        (symbol, _) => (Kind::Symbol(symbol), 1),
    }
}

/// A keyword may be in any case, as long as one of its first two letters is small: `PHI` is three colours.
fn starts_with_keyword(text: &str, keyword: &str) -> bool {
    let Some(start) = text.get(..keyword.len()) else { return false };
    start.eq_ignore_ascii_case(keyword) && start.bytes().take(2).any(|letter| letter.is_ascii_lowercase())
}

/// Cuts `text` in two after `count` characters.
fn split_after_chars(text: &str, count: usize) -> (&str, &str) {
    text.split_at(text.chars().take(count).map(char::len_utf8).sum())
}

/// A cursor over the tokens of one line. It stays on [`Kind::End`] once there.
pub(super) struct Tokens<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
}

impl<'a> Tokens<'a> {
    /// The tokens of `text`, which starts at the position `at`.
    pub fn new(text: &'a str, mut at: TextPosition) -> Self {
        // Tokens are recognized in the folded text, and quoted from the written one. Folding maps one character to
        // one character, so the two texts stay in step.
        let folded: String = text.chars().map(fold).collect();
        let mut folded = folded.as_str();
        let mut written = text;
        let mut tokens = Vec::new();
        while let Some(first) = folded.chars().next() {
            let (kind, length) = first_token(folded, first);
            let (text, rest) = split_after_chars(written, length);
            if !is_blank(first) {
                tokens.push(Token { kind, text, at });
            }
            at = at.after(text);
            written = rest;
            folded = split_after_chars(folded, length).1;
        }
        tokens.push(Token { kind: Kind::End, text: "", at });
        Self { tokens, next: 0 }
    }

    pub fn peek(&self) -> Token<'a> {
        self.tokens[self.next]
    }

    /// The tokens that are left, without the end.
    pub fn rest(&self) -> &[Token<'a>] {
        &self.tokens[self.next..self.tokens.len() - 1]
    }

    /// The kinds of the tokens that are left, with the end.
    pub fn kinds_ahead(&self) -> impl Iterator<Item = Kind> {
        self.tokens[self.next..].iter().map(|token| token.kind)
    }

    pub fn take(&mut self) -> Token<'a> {
        let token = self.peek();
        if token.kind != Kind::End {
            self.next += 1;
        }
        token
    }

    /// Takes the next token if it is of this kind, and tells whether it was.
    pub fn skip(&mut self, kind: Kind) -> bool {
        let found = self.peek().kind == kind;
        if found {
            self.take();
        }
        found
    }

    /// Takes a token of this kind, or fails with a message that asks for `expected`.
    pub fn expect(&mut self, kind: Kind, expected: &str) -> Result<(), ParseError> {
        if self.skip(kind) { Ok(()) } else { Err(self.peek().unexpected(expected)) }
    }
}

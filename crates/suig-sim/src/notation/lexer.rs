//! Splits a line into tokens, reading the many spellings of a symbol as one.

use alloc::{string::String, vec::Vec};

use super::characters::{fold_full_width, is_blank};
use super::error::{ParseError, Position};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Punctuation, by its plain spelling; `→`, `←` and `≥` stand for the arrows and `>=`.
    Symbol(char),
    Capital(char),
    Number(u32),
    Phi,
    Stay,
    /// `::`
    Then,
    /// Any other run of small letters.
    Word,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub at: Position,
}

impl Token<'_> {
    pub fn unexpected(&self, expected: &str) -> ParseError {
        self.at.unexpected(self.text, expected)
    }
}

fn plain_symbol(c: char) -> char {
    match c {
        '∅' | 'Ø' | 'ø' | '⌀' => '.',
        '¬' | '∼' | '˜' => '~',
        '−' | '‐'..='―' => '-',
        '⟶' | '⇒' | '➔' => '→',
        '⟵' | '⇐' => '←',
        'ˆ' => '^',
        '∧' => '&',
        '⩾' | '≧' => '≥',
        other => other,
    }
}

/// The first token of `text`, which starts with `first`, and its length in bytes.
fn first_token(text: &str, first: char) -> (Kind, usize) {
    let run_of = |belongs: fn(&u8) -> bool| text.bytes().take_while(belongs).count();
    let second = text.chars().nth(1);
    let pair = first.len_utf8() + second.map_or(0, char::len_utf8);
    match (plain_symbol(first), second.map(plain_symbol)) {
        ('-', Some('>' | '→')) => (Kind::Symbol('→'), pair),
        ('<' | '←', Some('-')) => (Kind::Symbol('←'), pair),
        ('>', Some('=')) => (Kind::Symbol('≥'), pair),
        (':', Some(':')) => (Kind::Then, pair),
        ('∷', _) => (Kind::Then, first.len_utf8()),
        ('φ' | 'ϕ' | 'Φ' | '𝜙' | '𝜑', _) => (Kind::Phi, first.len_utf8()),
        ('⊥' | '⟂', _) => (Kind::Stay, first.len_utf8()),
        ('0'..='9', _) => {
            let digits = run_of(u8::is_ascii_digit);
            (Kind::Number(text[..digits].parse().unwrap_or(u32::MAX)), digits)
        }
        ('a'..='z' | 'A'..='Z', _) => {
            let starts_with =
                |word: &str| text.get(..word.len()).is_some_and(|s| s.eq_ignore_ascii_case(word));
            // All in capitals, `PHI` is three colours.
            let has_small = first.is_ascii_lowercase() || second.is_some_and(|c| c.is_ascii_lowercase());
            match first {
                _ if has_small && starts_with("phi") => (Kind::Phi, 3),
                _ if has_small && starts_with("stay") => (Kind::Stay, 4),
                'A'..='Z' => (Kind::Capital(first), 1),
                _ => (Kind::Word, run_of(u8::is_ascii_lowercase)),
            }
        }
        (symbol, _) => (Kind::Symbol(symbol), first.len_utf8()),
    }
}

/// A cursor over the tokens of one line. It stays on [`Kind::End`] once there.
pub(super) struct Tokens<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(mut text: &'a str, mut at: Position) -> Self {
        let mut tokens = Vec::new();
        let folded: String = text.chars().map(fold_full_width).collect();
        let mut plain = folded.as_str();
        while let Some(first) = plain.chars().next() {
            let (kind, length) = first_token(plain, first);
            let as_written = text.chars().take(plain[..length].chars().count());
            let (token, rest) = text.split_at(as_written.map(char::len_utf8).sum());
            plain = &plain[length..];
            if !is_blank(first) {
                tokens.push(Token { kind, text: token, at });
            }
            text = rest;
            at = at.after(token);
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

    /// The kinds of the tokens that are left.
    pub fn ahead(&self) -> impl Iterator<Item = Kind> {
        self.tokens[self.next..].iter().map(|token| token.kind)
    }

    pub fn take(&mut self) -> Token<'a> {
        let token = self.peek();
        self.next += usize::from(token.kind != Kind::End);
        token
    }

    pub fn skip(&mut self, kind: Kind) -> bool {
        let found = self.peek().kind == kind;
        if found {
            self.take();
        }
        found
    }

    pub fn expect(&mut self, kind: Kind, expected: &str) -> Result<(), ParseError> {
        if self.skip(kind) { Ok(()) } else { Err(self.peek().unexpected(expected)) }
    }
}

//! Splits the text as TeX does.

use suig_sim::editing::is_invisible;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind<'a> {
    Char(char),
    /// Without its backslash.
    Command(&'a str),
    /// A command that `\let` has saved from later definitions.
    Saved(&'a str),
    Open,
    Close,
    Space,
    LineEnd,
    BlankLine,
    /// What follows `%`.
    SourceComment(&'a str),
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind<'a>,
    pub line: usize,
}

pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    for (line, mut rest) in (1..).zip(text.split('\n')) {
        let end = if rest.trim().is_empty() { Kind::BlankLine } else { Kind::LineEnd };
        while let Some(first) = rest.chars().next() {
            let kind;
            (kind, rest) = token(first, &rest[first.len_utf8()..]);
            if !is_invisible(first) {
                tokens.push(Token { kind, line });
            }
        }
        tokens.push(Token { kind: end, line });
    }
    tokens
}

/// The token that begins with `first`, and what is left of the line.
fn token(first: char, rest: &str) -> (Kind<'_>, &str) {
    match first {
        '\\' => command(rest),
        '%' => (Kind::SourceComment(rest), ""),
        '{' => (Kind::Open, rest),
        '}' => (Kind::Close, rest),
        _ if first.is_whitespace() => (Kind::Space, rest),
        _ => (Kind::Char(first), rest),
    }
}

fn command(text: &str) -> (Kind<'_>, &str) {
    let letters = text.bytes().take_while(u8::is_ascii_alphabetic).count();
    let (name, rest) = text.split_at(if letters > 0 { letters } else { text.ceil_char_boundary(1) });
    // In their arguments, `%` and braces are plain characters.
    let closer = match name {
        "verb" => rest.chars().next(),
        "url" | "href" => Some('}'),
        _ => None,
    };
    match closer {
        Some(closer) => {
            let argument = &rest[rest.ceil_char_boundary(1)..];
            (Kind::Space, argument.split_once(closer).map_or("", |(_, after)| after))
        }
        None => (Kind::Command(name), if letters > 0 { rest.trim_start() } else { rest }),
    }
}
